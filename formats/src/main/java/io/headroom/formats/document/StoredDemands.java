package io.headroom.formats.document;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import io.headroom.engine.model.Demand;
import io.headroom.engine.model.InvalidScenarioException;
import io.headroom.engine.model.Traffic;
import io.headroom.formats.text.Measures;
import io.headroom.formats.text.Quantity;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A short cut through the demands of stored JSON, which are nearly all of its bytes and are read by
 * several services for each run. It knows only the spelling of {@link RecordWriter#demand}, and
 * leaves a document with any other to the full reader, which can say what is wrong and where.
 */
public final class StoredDemands {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
          .disable(JsonFactory.Feature.CHARSET_DETECTION)
          .build();

  /** The demands that were read, and the document with an empty list in their place. */
  @SuppressWarnings("ArrayRecordComponent") // Opaque, and never compared.
  public record Split(List<Demand> demands, byte[] rest) {}

  private final JsonParser in;
  private final Map<String, String> sharedNames = new HashMap<>();

  private StoredDemands(JsonParser in) {
    this.in = in;
  }

  public static Split split(byte[] document) {
    try (JsonParser in = FACTORY.createParser(document)) {
      return new StoredDemands(in).takeFrom(document);
    } catch (IOException | InvalidScenarioException unusual) {
      return new Split(List.of(), document);
    }
  }

  private Split takeFrom(byte[] document) throws IOException {
    expect(in.nextToken() == JsonToken.START_OBJECT);
    boolean inBits = false;
    for (String key = in.nextFieldName(); !"demands".equals(key); key = in.nextFieldName()) {
      expect(key != null);
      in.nextToken();
      inBits |= "unit".equals(key) && in.getText().equals("bit/s");
      in.skipChildren();
    }
    expect(inBits && in.nextToken() == JsonToken.START_ARRAY);
    int start = (int) in.currentTokenLocation().getByteOffset() + 1;
    List<Demand> demands = new ArrayList<>();
    while (in.nextToken() == JsonToken.START_OBJECT) {
      demands.add(demand());
    }
    expect(in.hasToken(JsonToken.END_ARRAY));
    int end = (int) in.currentTokenLocation().getByteOffset();
    byte[] rest = Arrays.copyOf(document, start + document.length - end);
    System.arraycopy(document, end, rest, start, document.length - end);
    return new Split(demands, rest);
  }

  private Demand demand() throws IOException {
    in.nextToken();
    expect(at("id"));
    String id = text();
    String from = at("from") ? name() : null;
    String to = at("to") ? name() : null;
    List<String> route = at("route") ? names() : List.of();
    Traffic traffic = traffic();
    Double peak = at("peak") ? number() : null;
    double weight = at("weight") ? number() : 1;
    Double flowSize = at("flowSize") ? size() : null;
    expect(in.hasToken(JsonToken.END_OBJECT));
    return new Demand(id, from, to, route, traffic, peak, weight, flowSize);
  }

  private Traffic traffic() throws IOException {
    if (at("load")) {
      return new Traffic.Load(number());
    } else if (at("flows")) {
      return new Traffic.FixedFlows(count());
    }
    expect(at("users"));
    int users = count();
    expect(at("thinkTime"));
    return new Traffic.Population(users, number());
  }

  /** Moves on to the value, if this key comes next. Reading a value moves past it. */
  private boolean at(String key) throws IOException {
    return in.hasToken(JsonToken.FIELD_NAME)
        && key.equals(in.currentName())
        && in.nextToken() != null;
  }

  private String text() throws IOException {
    expect(in.hasToken(JsonToken.VALUE_STRING));
    String text = in.getText();
    in.nextToken();
    return text;
  }

  /** One copy of a name that a million demands may repeat. */
  private String name() throws IOException {
    return sharedNames.computeIfAbsent(text(), same -> same);
  }

  private List<String> names() throws IOException {
    expect(in.hasToken(JsonToken.START_ARRAY));
    List<String> names = new ArrayList<>();
    for (in.nextToken(); !in.hasToken(JsonToken.END_ARRAY); ) {
      names.add(name());
    }
    in.nextToken();
    return names;
  }

  /** The parser refuses what is no number. */
  private double number() throws IOException {
    double number = in.getDoubleValue();
    in.nextToken();
    return number + 0.0; // Turns minus zero into zero, as the full reader does.
  }

  private int count() throws IOException {
    double number = number();
    expect(number == (int) number);
    return (int) number;
  }

  private double size() throws IOException {
    Quantity size = Quantity.split(text());
    return Measures.bits(Quantity.plain(size.number()), size.unit());
  }

  private void expect(boolean usual) throws JsonParseException {
    if (!usual) {
      throw new JsonParseException(in, "not as Headroom writes it");
    }
  }
}
