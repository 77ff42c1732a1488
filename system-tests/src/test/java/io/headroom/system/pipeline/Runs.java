package io.headroom.system.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.headroom.engine.Headroom;
import io.headroom.engine.model.FailureKind;
import io.headroom.engine.model.RunOptions;
import io.headroom.engine.model.Scenario;
import io.headroom.formats.ScenarioWriter;
import io.headroom.formats.Syntax;
import io.headroom.formats.json.Json;
import io.headroom.system.harness.Http;
import io.headroom.system.harness.Project;
import io.headroom.system.harness.Stack;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** Submits runs, and holds their results against the engine's own answer in this process. */
final class Runs {
  static final RunOptions LINK_FAILURES = RunOptions.DEFAULT.withFailures(FailureKind.LINK);

  private final Stack stack;

  Runs(Stack stack) {
    this.stack = stack;
  }

  static Path file(Scenario scenario) {
    return file("network.json", ScenarioWriter.toBytes(scenario, Syntax.JSON));
  }

  static Path file(String name, byte[] content) {
    try {
      return Files.write(Project.newFolder("upload").resolve(name), content);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String idOf(Http.Reply accepted) {
    return accepted.ok().json().get("id").asText();
  }

  static List<JsonNode> rows(Http.Reply list, String key) {
    return list.ok().json().get(key).valueStream().toList();
  }

  static JsonNode solve(Scenario scenario, RunOptions options) {
    return Json.read(Json.toBytes(Headroom.solve(scenario, options)), JsonNode.class);
  }

  String submit(Scenario scenario, Map<String, String> fields) {
    return idOf(stack.http().upload("/api/runs", fields, file(scenario)));
  }

  void store(Scenario scenario, Map<String, String> fields) {
    stack.http().upload("/api/networks", fields, file(scenario)).ok();
  }

  JsonNode assertEnds(String id, String status) {
    JsonNode run = stack.awaitRun(id);
    assertThat(run.get("status").asText()).as("%s", run).isEqualTo(status);
    await("topology-service hears of it")
        .until(
            () ->
                stack
                    .http()
                    .get("/api/submissions/" + id)
                    .json()
                    .path("status")
                    .asText()
                    .equals(status));
    return run;
  }

  /** Every field of every row must be the same, to the last digit. */
  void assertCompletesAs(String id, JsonNode expected) {
    assertEnds(id, "complete");
    JsonNode result =
        Json.read(stack.http().get("/api/runs/" + id + "/result").ok().bytes(), JsonNode.class);
    assertThat(result.size()).isEqualTo(expected.size());
    for (Map.Entry<String, JsonNode> field : expected.properties()) {
      JsonNode want = field.getValue();
      JsonNode got = result.path(field.getKey());
      if (want.isArray()) {
        assertThat(got.size()).as(field.getKey()).isEqualTo(want.size());
        for (int row = 0; row < want.size(); row++) {
          assertThat((Object) got.get(row)).as(field.getKey()).isEqualTo(want.get(row));
        }
      } else {
        assertThat((Object) got).as(field.getKey()).isEqualTo(want);
      }
    }
  }

  /**
   * A copy of a run that topology-service knows but has sent no message for, so that a test can.
   */
  void copyQuietly(String original, UUID copy) {
    String columns =
        "name, network, network_version, trigger, changes, options, units, product_version, scenario";
    stack
        .sql()
        .update(
            "insert into topology.run (id, status, created_at, %s) select ?, 'QUEUED', now(), %s from topology.run where id = ?"
                .formatted(columns, columns),
            copy,
            UUID.fromString(original));
  }

  /** The value of a series in a service's metrics, summed over those whose line has this text. */
  static double metric(String url, String name, String labels) {
    return new Http(url)
        .get("/q/metrics")
        .ok()
        .body()
        .lines()
        .filter(line -> line.startsWith(name + "{") && line.contains(labels))
        .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' ') + 1)))
        .sum();
  }
}
