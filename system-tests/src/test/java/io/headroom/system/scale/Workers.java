package io.headroom.system.scale;

import static io.headroom.system.scale.Bench.print;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.headroom.events.Topic;
import io.headroom.system.harness.Offsets;
import io.headroom.system.harness.Stack;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;

/**
 * A failure sweep of the large network by two single-threaded solvers, against one. On a small
 * machine the services after the solvers compete with them for cores, which in a cluster they do
 * not. So the sweep is timed both with those services and while they are stopped.
 */
final class Workers {
  private static final String[] DOWNSTREAM = {"congestion-service", "dashboard"};
  private static final Duration LOOK_EVERY = Duration.ofSeconds(1);

  private final Bench bench;
  private final Stack stack;
  private final List<String> awaitingDownstream = new ArrayList<>();

  private Workers(Bench bench) {
    this.bench = bench;
    this.stack = bench.stack();
  }

  static void twoAgainstOne(Bench bench) throws ExecutionException, InterruptedException {
    print("%nworkers: two single-threaded solvers against one (goal: at least 1.5)");
    new Workers(bench).compare();
  }

  private void compare() throws ExecutionException, InterruptedException {
    stack.stop("solver-service");
    stack.cli().with("HEADROOM_THREADS", "1").run("up", "--solvers", 2).ok();
    untilStored(); // Warms up: each solver compiles the same code for itself.
    double twoStored = untilStored();
    stack.stop(DOWNSTREAM);
    double twoSolved = untilSolved();
    stack.stop("solver-service-2");
    double oneSolved = untilSolved();
    stack.up(DOWNSTREAM);
    awaitingDownstream.forEach(bench::awaitComplete);
    double oneStored = untilStored();
    report("until solved, the solvers having the cores", oneSolved, twoSolved);
    report("until stored, all services sharing them", oneStored, twoStored);
  }

  private double untilStored() {
    double least = Double.POSITIVE_INFINITY;
    for (int round = 0; round < Bench.ROUNDS; round++) {
      least = Math.min(least, Bench.seconds(bench.awaitComplete(bench.startSweep())));
    }
    return least;
  }

  /** From a run's acceptance until the last of its figures is sent to the broker. */
  private double untilSolved() throws ExecutionException, InterruptedException {
    double least = Double.POSITIVE_INFINITY;
    try (Admin admin = stack.kafka().admin()) {
      for (int round = 0; round < Bench.ROUNDS; round++) {
        JsonNode run = bench.submitSweep(stack.http("topology-service"));
        awaitingDownstream.add(run.get("id").asText());
        long accepted = Instant.parse(run.get("createdAt").asText()).toEpochMilli();
        await("the solvers finish")
            .atMost(Stack.PATIENCE)
            .pollInterval(LOOK_EVERY)
            .until(
                () ->
                    Offsets.lastSent(admin, Topic.WORK_LARGE) >= accepted
                        && Offsets.isConsumed(admin, Topic.WORK_LARGE));
        least = Math.min(least, (Offsets.lastSent(admin, Topic.RESULTS_LARGE) - accepted) / 1e3);
      }
    }
    return least;
  }

  private static void report(String label, double one, double two) {
    print("  %-44s one %.1f s, two %.1f s: %.2f times as fast", label, one, two, one / two);
  }
}
