package io.headroom.system.dashboard;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.headroom.system.harness.Project;
import io.headroom.system.harness.Stack;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.StreamSupport;

/** A complete run with periods, failures, a plan and awkward names. */
public record SampleRun(String id, String network, JsonNode result) {
  static final Path FILE =
      Project.root().resolve("system-tests/src/test/resources/dashboard/awkward-names.yaml");
  static final String FAILURES = "links,nodes,srlgs";

  private static SampleRun shared;

  /** One for all the tests that only read. */
  public static synchronized SampleRun shared() {
    if (shared == null) {
      shared = of("O'Brien \"Øst\" " + UUID.randomUUID(), 1);
    }
    return shared;
  }

  static SampleRun of(String network, double scale) {
    Map<String, String> fields =
        Map.of("name", network, "failures", FAILURES, "scale", Double.toString(scale));
    Stack stack = Stack.shared();
    String id = stack.http().upload("/api/runs", fields, FILE).ok().json().get("id").asText();
    JsonNode run = stack.awaitRun(id);
    assertThat(run.get("status").asText()).as(run.toString()).isEqualTo("complete");
    return new SampleRun(id, network, stack.http().get("/api/runs/" + id + "/result").ok().json());
  }

  public static List<JsonNode> list(JsonNode array) {
    return StreamSupport.stream(array.spliterator(), false).toList();
  }

  /** The path with these parameters, given as name, value, name, value. */
  public static String withQuery(String path, Object... parameters) {
    StringBuilder url = new StringBuilder(path);
    for (int i = 0; i < parameters.length; i += 2) {
      url.append(i == 0 ? '?' : '&').append(parameters[i]).append('=');
      url.append(URLEncoder.encode(parameters[i + 1].toString(), UTF_8));
    }
    return url.toString();
  }

  public List<JsonNode> rows(String table) {
    return list(result.get(table));
  }

  String path(String route, Object... parameters) {
    return withQuery("/api/runs/" + id + "/" + route, parameters);
  }

  JsonNode get(String route, Object... parameters) {
    return Stack.shared().http().get(path(route, parameters)).ok().json();
  }
}
