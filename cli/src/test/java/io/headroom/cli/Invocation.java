package io.headroom.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.headroom.formats.json.Json;
import java.io.ByteArrayOutputStream;
import java.util.Map;
import java.util.stream.Stream;

/** One run of the command in this JVM, with all that it gave. */
public record Invocation(int exit, String out, String err) {
  public static Invocation of(Object... arguments) {
    return in(Map.of(), arguments);
  }

  public static Invocation in(Map<String, String> environment, Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    String[] words = Stream.of(arguments).map(Object::toString).toArray(String[]::new);
    int exit = HeadroomCommand.run(out, err, environment, words);
    return new Invocation(exit, out.toString(UTF_8), err.toString(UTF_8));
  }

  public JsonNode json() {
    return Json.read(out.getBytes(UTF_8), JsonNode.class);
  }
}
