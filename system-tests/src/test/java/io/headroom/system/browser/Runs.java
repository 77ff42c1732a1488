package io.headroom.system.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.headroom.system.harness.Project;
import io.headroom.system.harness.Stack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.UUID;

/** Complete runs for the pages to show, made through the API. */
final class Runs {
  static final String TRIANGLE =
      """
      unit: Gbit/s
      targets: {congestion: 0.001}
      tiers: [{id: home, peak: 100M, share: 1}]
      links:
        - {id: ab, from: Aston, to: Brill, capacity: 10}
        - {id: bc, from: Brill, to: Crewe, capacity: 10}
        - {id: ca, from: Crewe, to: Aston, capacity: 10}
      demands:
        - {id: video, from: Aston, to: Brill, load: 9.5}
      """;

  private Runs() {}

  static String uniqueName(String stem) {
    return stem + "-" + UUID.randomUUID().toString().substring(0, 8);
  }

  static String ofScenario(String yaml, Map<String, String> fields) throws IOException {
    return of(fileOf(yaml), fields);
  }

  static Path fileOf(String yaml) throws IOException {
    return Files.writeString(Project.newFolder("pages-").resolve("network.yaml"), yaml);
  }

  /** Starts a run without waiting for it. */
  static String start(Path file, Map<String, String> fields) {
    return Stack.shared().http().upload("/api/runs", fields, file).ok().json().path("id").asText();
  }

  static String ofExample(String example, Map<String, String> fields) {
    return of(Project.example(example), fields);
  }

  private static String of(Path file, Map<String, String> fields) {
    String id = start(file, fields);
    assertThat(Stack.shared().awaitRun(id).path("status").asText()).isEqualTo("complete");
    return id;
  }

  static JsonNode get(String run, String part) {
    return Stack.shared().http().get("/api/runs/" + run + part).ok().json();
  }
}
