package io.headroom.system.scale;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.headroom.system.harness.Http;
import io.headroom.system.harness.Stack;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The stack and the two networks, with what every part does to them. */
record Bench(Stack stack, Workload large, Workload small) {

  /** A sweep is timed so often and the quickest counts, since a shared machine only adds time. */
  static final int ROUNDS = 3;

  /** Starts a sweep of the large network's circuits, and gives the run's id. */
  String startSweep() {
    return submitSweep(stack.http()).get("id").asText();
  }

  /** The same through any service that takes runs, giving the run as it was accepted. */
  JsonNode submitSweep(Http service) {
    return upload(service, "/api/runs", large, "links");
  }

  /** Stores the small network, so that forecast events can name it. */
  void storeSmallNetwork() {
    upload(stack.http(), "/api/networks", small, "");
  }

  /** The newest complete run of a network, or else a new one. */
  String completeRun(Workload workload) {
    JsonNode runs =
        stack
            .http()
            .get("/api/runs?status=complete&network=" + workload.name())
            .ok()
            .json()
            .get("runs");
    return (runs.isEmpty()
            ? awaitComplete(upload(stack.http(), "/api/runs", workload, "").get("id").asText())
            : runs.get(0))
        .get("id")
        .asText();
  }

  JsonNode awaitComplete(String id) {
    JsonNode run = stack.awaitRun(id);
    assertThat(run.get("status").asText()).as(run.toString()).isEqualTo("complete");
    return run;
  }

  /** From when a run was accepted to when it was stored. */
  static double seconds(JsonNode run) {
    Instant created = Instant.parse(run.get("createdAt").asText());
    return Duration.between(created, Instant.parse(run.get("finishedAt").asText())).toNanos() / 1e9;
  }

  static double secondsSince(long nanoTime) {
    return (System.nanoTime() - nanoTime) / 1e9;
  }

  /** The least value that so large a share of the values does not exceed. */
  static double quantile(List<Double> values, double share) {
    return values.stream().sorted().toList().get((int) Math.ceil(share * values.size()) - 1);
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation's library is not on the class path.
  static void print(String format, Object... arguments) {
    System.out.println(String.format(Locale.ROOT, format, arguments));
  }

  private static JsonNode upload(Http service, String path, Workload workload, String failures) {
    Map<String, String> fields =
        Map.of(
            "name",
            workload.name(),
            "scale",
            Double.toString(workload.scale()),
            "failures",
            failures);
    return service.upload(path, fields, workload.files().toArray(Path[]::new)).ok().json();
  }
}
