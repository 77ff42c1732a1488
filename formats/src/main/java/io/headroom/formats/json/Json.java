package io.headroom.formats.json;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The one JSON form of results, options and the engine's other records: their own field names,
 * enums by label, dates as ISO text, and null for a number that is not finite. Reading gives back
 * the same values, skips unknown fields and takes a missing list as empty, so that services of
 * different versions understand each other. Scenarios have a form of their own.
 */
public final class Json {
  private static final ObjectMapper MAPPER = newMapper();

  private Json() {}

  /** Shared: do not change its configuration. */
  public static ObjectMapper mapper() {
    return MAPPER;
  }

  /** Gives another mapper, such as a framework's, the same behaviour. */
  public static void configure(ObjectMapper mapper) {
    mapper.registerModule(new RecordsModule());
    mapper.disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
    for (Class<?> container : List.of(List.class, Set.class, Map.class)) {
      mapper
          .configOverride(container)
          .setSetterInfo(JsonSetter.Value.forValueNulls(Nulls.AS_EMPTY));
    }
  }

  /** Streams the value as one line, and leaves the stream open. */
  public static void write(Object value, OutputStream out) throws IOException {
    MAPPER.writeValue(out, value);
  }

  /** Streams the value with one field, or one row of a table, to a line. */
  public static void writeIndented(Object value, OutputStream out) throws IOException {
    try (JsonGenerator json = MAPPER.createGenerator(out)) {
      MAPPER.writeValue(json.setPrettyPrinter(new RowPerLinePrinter()), value);
      json.writeRaw('\n');
    }
  }

  public static byte[] toBytes(Object value) {
    try {
      return MAPPER.writeValueAsBytes(value);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Throws {@link UncheckedIOException} if the bytes are not such a value. */
  public static <T> T read(byte[] json, Class<T> type) {
    try {
      T value = MAPPER.readValue(json, type);
      if (value == null) {
        throw new IOException("expected a " + type.getSimpleName() + ", but found null");
      }
      return value;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static ObjectMapper newMapper() {
    ObjectMapper mapper =
        new ObjectMapper(
            JsonFactory.builder()
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
                .build());
    configure(mapper);
    return mapper;
  }
}
