package io.headroom.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.headroom.formats.json.Json;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;

/** The JSON Schemas of the native documents, each complete in itself. */
public final class Schemas {
  private static final String SCENARIO = "scenario.json";

  private Schemas() {}

  public static byte[] scenario() {
    return resource(SCENARIO);
  }

  public static byte[] forecastEvent() {
    return withDefinitions("forecast-event.json");
  }

  public static byte[] whatIf() {
    return withDefinitions("what-if.json");
  }

  /** The records are defined once, in the scenario's schema, and copied in from there. */
  private static byte[] withDefinitions(String name) {
    String local = new String(resource(name), UTF_8).replace(SCENARIO + "#", "#");
    ObjectNode schema = Json.read(local.getBytes(UTF_8), ObjectNode.class);
    schema.set("$defs", Json.read(scenario(), JsonNode.class).get("$defs"));
    return (schema.toPrettyString() + "\n").getBytes(UTF_8);
  }

  private static byte[] resource(String name) {
    try (InputStream in = Schemas.class.getResourceAsStream("schemas/" + name)) {
      return Objects.requireNonNull(in, name).readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
