package io.headroom.topology.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.headroom.formats.json.Json;
import java.time.Instant;
import java.time.temporal.ChronoUnit;

/** Fits values to their columns. */
public final class Columns {
  private Columns() {}

  /** The time as PostgreSQL will give it back. */
  public static Instant now() {
    return Instant.now().truncatedTo(ChronoUnit.MICROS);
  }

  public static String toJson(Object value) {
    return new String(Json.toBytes(value), UTF_8);
  }

  public static <T> T fromJson(String json, Class<T> type) {
    return Json.read(json.getBytes(UTF_8), type);
  }

  /** Text from outside, cut to a length and without the one character that PostgreSQL refuses. */
  public static String text(String text, int maxLength) {
    return text.substring(0, Math.min(text.length(), maxLength)).replace('\0', '\uFFFD');
  }
}
