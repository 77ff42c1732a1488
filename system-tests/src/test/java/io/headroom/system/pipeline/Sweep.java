package io.headroom.system.pipeline;

import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.headroom.engine.model.Scenario;
import io.headroom.system.harness.Stack;
import java.time.Duration;
import java.util.Map;

/** A failure sweep to disturb, and the answer that it must still give. */
final class Sweep {
  private static final Scenario NETWORK = Networks.mesh(Networks.unique("sweep"), 50, 3);
  private static final JsonNode UNDISTURBED = Runs.solve(NETWORK, Runs.LINK_FAILURES);
  private static final int ATTEMPTS = 10;

  private final Stack stack;
  private final Runs runs;

  Sweep(Stack stack) {
    this.stack = stack;
    this.runs = new Runs(stack);
  }

  String submit() {
    return runs.submit(NETWORK, Map.of("failures", "links"));
  }

  /** A run with some results stored and more to come. */
  String underway() {
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      String id = submit();
      JsonNode run =
          await()
              .pollInterval(Duration.ofMillis(20))
              .until(
                  () -> stack.http().get("/api/runs/" + id).json(),
                  now -> !now.path("status").asText().equals("queued"));
      if (run.get("status").asText().equals("running")) {
        return id;
      }
    }
    throw new AssertionError("The sweep is too quick to be caught in the middle");
  }

  void assertUnharmed(String id) {
    runs.assertCompletesAs(id, UNDISTURBED);
    stack.http().delete("/api/runs/" + id).ok();
  }
}
