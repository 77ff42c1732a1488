package io.headroom.events;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.EnumNamingStrategies;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.cfg.MapperBuilder;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.dataformat.cbor.databind.CBORMapper;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import io.headroom.engine.run.LinkFigures;
import io.headroom.engine.run.LinkLoads;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;

/** The two spellings of one data model: JSON where people may read it, CBOR for bulk. */
enum Encoding {
  JSON(configured(JsonMapper.builder())),
  CBOR(configured(CBORMapper.builder()));

  @SuppressWarnings("ImmutableEnumChecker") // Never reconfigured once built.
  private final ObjectMapper mapper;

  Encoding(ObjectMapper mapper) {
    this.mapper = mapper;
  }

  /** A CBOR map starts with a byte from 0xA0 to 0xBF, which no JSON text does. */
  static Encoding of(byte[] bytes) {
    return (bytes[0] & 0xE0) == 0xA0 ? CBOR : JSON;
  }

  byte[] write(Object value) {
    try {
      return mapper.writeValueAsBytes(value);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  <T> T read(byte[] bytes, Class<T> type) throws IOException {
    return mapper.readValue(bytes, type);
  }

  JsonParser parser(byte[] bytes) throws IOException {
    return mapper.createParser(bytes);
  }

  /** What was wrong, without Jackson's account of where it had got to. */
  static String cause(IOException failure) {
    if (failure.getCause() instanceof RuntimeException refusal) {
      return Objects.requireNonNullElse(refusal.getMessage(), refusal.toString());
    }
    return failure instanceof JsonProcessingException json
        ? json.getOriginalMessage()
        : failure.toString();
  }

  private static ObjectMapper configured(MapperBuilder<?, ?> builder) {
    return builder
        .addModules(new JavaTimeModule(), PackedArrays.module())
        .addMixIn(LinkLoads.class, LoadColumns.InLinkLoads.class)
        .addMixIn(LinkFigures.class, FigureColumns.InLinkFigures.class)
        .enumNamingStrategy(EnumNamingStrategies.KEBAB_CASE)
        .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
        .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
        .build();
  }
}
