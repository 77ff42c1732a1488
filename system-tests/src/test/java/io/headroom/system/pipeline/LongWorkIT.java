package io.headroom.system.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.headroom.engine.model.RunOptions;
import io.headroom.engine.model.Scenario;
import io.headroom.engine.run.Run;
import io.headroom.engine.run.WorkUnit;
import io.headroom.events.Lane;
import io.headroom.events.MessageCodec;
import io.headroom.events.Topic;
import io.headroom.events.WorkAssigned;
import io.headroom.system.harness.Offsets;
import io.headroom.system.harness.Stack;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Work that is long, too long, unwanted or deadly, on a solver with short time-outs. */
class LongWorkIT {
  private static final String SOLVER = "solver-service";
  private static final Duration DEADLINE = Duration.ofSeconds(8);
  private static final Map<String, String> ENDLESS = Networks.simulating(1_000_000_000_000L);
  private static final Map<String, String> IMPATIENT =
      Map.of(
          "HEADROOM_UNIT_DEADLINE", DEADLINE.toSeconds() + "s",
          "HEADROOM_MAX_CRASHES", "1",
          "HEADROOM_SESSION_TIMEOUT_MS", "3000",
          "KAFKA_MAX_POLL_INTERVAL_MS", "3000");

  private final Stack stack = Stack.shared();
  private final Runs runs = new Runs(stack);
  private final Scenario network = Networks.triangle(Networks.unique("long"));

  @BeforeAll
  static void makeTheSolverImpatient() {
    Stack.shared().restart(SOLVER, IMPATIENT);
  }

  @AfterAll
  static void putItBack() {
    Stack.shared().restart(SOLVER, Map.of());
  }

  @Test
  void aUnitPastItsDeadlineFailsItsRunAndSparesTheOthers() {
    String endless = underway();
    runs.assertCompletesAs(runs.submit(network, Map.of()), Runs.solve(network, RunOptions.DEFAULT));

    JsonNode failed = runs.assertEnds(endless, "failed");

    assertThat(failed.get("reason").asText()).contains("deadline of 8 s");
    Offsets.awaitConsumed(stack, Topic.WORK_LARGE);
  }

  @Test
  void aUnitThatOutlastsThePollTimeOutFinishesOnce() {
    // Its scenario cannot be fetched while this lock is held, however fast the machine is.
    String original = runs.submit(network, Map.of());
    runs.assertEnds(original, "complete");
    UUID id = UUID.randomUUID();
    runs.copyQuietly(original, id);
    List<WorkUnit> units = Run.of(network, RunOptions.DEFAULT).units();
    double before = workDone();

    try (Connection held = stack.sql().connect();
        Statement statement = held.createStatement()) {
      held.setAutoCommit(false);
      statement.execute("lock table topology.run");
      for (WorkUnit unit : units) {
        stack
            .kafka()
            .send(
                "headroom.work.small",
                id.toString(),
                MessageCodec.encode(new WorkAssigned(id, Lane.SMALL, units.size(), unit)));
      }
      statement.execute("select pg_sleep(5)");
    } catch (SQLException e) {
      throw new AssertionError(e);
    }

    Offsets.awaitConsumed(stack, Topic.WORK_SMALL);
    assertThat(workDone() - before).isEqualTo(units.size());
    assertThat(stack.kafka().readAll("headroom.loads.small"))
        .filteredOn(record -> id.toString().equals(record.key()))
        .hasSize(units.size());
    assertThat(stack.log(SOLVER)).doesNotContain("poll timeout has expired");
    stack.http().delete("/api/runs/" + id).ok();
  }

  @Test
  void cancellingStopsTheWorkInHand() {
    String id = underway();

    stack.http().post("/api/runs/" + id + "/cancel").ok();

    runs.assertEnds(id, "cancelled");
    Offsets.awaitConsumed(stack, Topic.WORK_LARGE);
    assertThat(stack.log(SOLVER))
        .as("it never reached its deadline")
        .doesNotContain("Run " + id + " fails");
  }

  @Test
  void aUnitOnWhichTheWorkerKeepsDyingFailsItsRun() {
    String id = underway();

    stack.kill(SOLVER);
    stack.restart(SOLVER, IMPATIENT);

    assertThat(runs.assertEnds(id, "failed").get("reason").asText())
        .contains("solver-service died");
    await().until(() -> stack.http().get("/api/dead-letters").body().contains(id));
    Offsets.awaitConsumed(stack, Topic.WORK_LARGE);
  }

  private String underway() {
    String id = runs.submit(network, ENDLESS);
    await()
        .until(
            () ->
                stack
                    .http()
                    .get("/api/runs/" + id)
                    .json()
                    .path("status")
                    .asText()
                    .equals("running"));
    return id;
  }

  private double workDone() {
    return Runs.metric(stack.url(SOLVER), "headroom_work_seconds_count", "");
  }
}
