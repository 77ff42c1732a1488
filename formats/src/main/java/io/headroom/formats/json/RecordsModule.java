package io.headroom.formats.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.deser.Deserializers;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import io.headroom.engine.model.Labelled;
import java.io.IOException;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Teaches Jackson the engine's labels, dates and figures that do not apply. */
final class RecordsModule extends SimpleModule {
  private static final long serialVersionUID = 1L;

  RecordsModule() {
    super("headroom");
    addSerializer(Labelled.class, new LabelWriter());
    addSerializer(LocalDate.class, ToStringSerializer.instance);
    addSerializer(Instant.class, ToStringSerializer.instance);
    addSerializer(Double.class, new FigureWriter());
    addSerializer(double.class, new FigureWriter());
    addSerializer(double[].class, new FiguresWriter());
    addDeserializer(LocalDate.class, new TextReader<>(LocalDate.class, LocalDate::parse));
    addDeserializer(Instant.class, new TextReader<>(Instant.class, Instant::parse));
    addDeserializer(double.class, new FigureReader());
    addDeserializer(double[].class, new FiguresReader());
  }

  @Override
  public void setupModule(SetupContext context) {
    super.setupModule(context);
    context.addDeserializers(
        new Deserializers.Base() {
          @Override
          public @Nullable JsonDeserializer<?> findEnumDeserializer(
              Class<?> type, DeserializationConfig config, BeanDescription description) {
            return Labelled.class.isAssignableFrom(type) ? labelReader(type) : null;
          }
        });
  }

  private static <T> JsonDeserializer<T> labelReader(Class<T> type) {
    Map<String, T> byLabel = new LinkedHashMap<>();
    for (T constant : type.getEnumConstants()) {
      byLabel.put(((Labelled) constant).label(), constant);
    }
    return new TextReader<>(
        type,
        label -> {
          T constant = byLabel.get(label);
          if (constant == null) {
            throw new IllegalArgumentException("choose one of " + byLabel.keySet());
          }
          return constant;
        });
  }

  private static final class LabelWriter extends JsonSerializer<Labelled> {
    @Override
    public void serialize(Labelled value, JsonGenerator json, SerializerProvider provider)
        throws IOException {
      json.writeString(value.label());
    }
  }

  private static final class FigureWriter extends JsonSerializer<Double> {
    @Override
    public void serialize(Double value, JsonGenerator json, SerializerProvider provider)
        throws IOException {
      if (Double.isFinite(value)) {
        json.writeNumber(value);
      } else {
        json.writeNull();
      }
    }
  }

  /** Packed arrays pass between services only, so an infinity is kept, as text. */
  private static final class FiguresWriter extends JsonSerializer<double[]> {
    @Override
    public void serialize(double[] values, JsonGenerator json, SerializerProvider provider)
        throws IOException {
      json.writeStartArray();
      for (double value : values) {
        if (Double.isNaN(value)) {
          json.writeNull();
        } else {
          json.writeNumber(value);
        }
      }
      json.writeEndArray();
    }
  }

  /** A figure that is null or missing must not turn into zero. */
  private static final class FigureReader extends JsonDeserializer<Double> {
    @Override
    public Double deserialize(JsonParser json, DeserializationContext context) throws IOException {
      return json.getDoubleValue();
    }

    @Override
    public Double getNullValue(DeserializationContext context) {
      return Double.NaN;
    }
  }

  private static final class FiguresReader extends JsonDeserializer<double[]> {
    @Override
    public double[] deserialize(JsonParser json, DeserializationContext context)
        throws IOException {
      if (!json.isExpectedStartArrayToken()) {
        return (double[]) context.handleUnexpectedToken(double[].class, json);
      }
      double[] values = new double[16];
      int size = 0;
      while (json.nextToken() != JsonToken.END_ARRAY) {
        if (size == values.length) {
          values = Arrays.copyOf(values, 2 * size);
        }
        values[size++] = figure(json);
      }
      return Arrays.copyOf(values, size);
    }

    private static double figure(JsonParser json) throws IOException {
      if (json.hasToken(JsonToken.VALUE_STRING) && json.getText().endsWith("Infinity")) {
        return json.getText().startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
      }
      return json.hasToken(JsonToken.VALUE_NULL) ? Double.NaN : json.getDoubleValue();
    }
  }

  private static final class TextReader<T> extends JsonDeserializer<T> {
    private final Class<T> type;
    private final Function<String, T> parser;

    TextReader(Class<T> type, Function<String, T> parser) {
      this.type = type;
      this.parser = parser;
    }

    @Override
    public T deserialize(JsonParser json, DeserializationContext context) throws IOException {
      try {
        return parser.apply(json.getText());
      } catch (IllegalArgumentException | DateTimeException e) {
        throw context.weirdStringException(json.getText(), type, e.getMessage());
      }
    }
  }
}
