package io.headroom.system.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.headroom.engine.model.Forecast;
import io.headroom.engine.model.RunOptions;
import io.headroom.engine.model.Scenario;
import io.headroom.formats.DemandForecast;
import io.headroom.formats.ForecastEvent;
import io.headroom.system.harness.Http;
import io.headroom.system.harness.Stack;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each process is killed in the middle of a failure sweep, and only that one is started again. */
class KillIT {
  static final List<String> PROCESSES =
      List.of(
          "topology-service",
          "solver-service",
          "congestion-service",
          "dashboard",
          "kafka",
          "postgres");

  private final Stack stack = Stack.shared();
  private final Sweep sweep = new Sweep(stack);
  private final Runs runs = new Runs(stack);
  private final Scenario small = Networks.triangle(Networks.unique("outage"));

  @ParameterizedTest
  @ValueSource(strings = {"topology-service", "solver-service", "congestion-service", "dashboard"})
  void aRunOutlivesAService(String service) {
    killDuringASweep(service, () -> {});
  }

  @Test
  void whileTheBrokerIsDownRunsAreAcceptedForLater() {
    List<String> accepted = new ArrayList<>();
    killDuringASweep(
        "kafka",
        () -> {
          accepted.add(runs.submit(small, Map.of()));
          assertThat(stack.http().get("/api/runs/" + accepted.get(0)).json().get("status").asText())
              .isEqualTo("queued");
        });

    runs.assertCompletesAs(accepted.get(0), Runs.solve(small, RunOptions.DEFAULT));
    await("the outbox empties")
        .until(() -> stack.sql().number("select count(*) from topology.outbox") == 0);
  }

  @Test
  void whileTheDatabaseIsDownSubmissionsAreRefusedAndEventsWait() {
    runs.store(small, Map.of());
    String event =
        new String(
            new ForecastEvent(
                    small.name(),
                    small.name(),
                    new DemandForecast(small.demands(), Forecast.NONE, List.of()))
                .toBytes(),
            UTF_8);

    killDuringASweep(
        "postgres",
        () -> {
          stack.kafka().send("headroom.forecasts", null, event);
          Http.Reply refusal = stack.http().upload("/api/runs", Map.of(), Runs.file(small));
          assertThat(refusal.status()).as(refusal.body()).isEqualTo(503);
          assertThat(refusal.header("Retry-After")).isNotNull();
        });

    await()
        .until(
            () ->
                stack
                        .http()
                        .get("/api/runs?status=complete&network=" + small.name())
                        .json()
                        .path("total")
                        .asInt()
                    == 1);
  }

  private void killDuringASweep(String victim, Runnable whileDown) {
    List<String> others = PROCESSES.stream().filter(process -> !process.equals(victim)).toList();
    List<Long> pids = others.stream().map(stack::pid).toList();
    int deadLetters = stack.kafka().readAll("headroom.dead-letters").size();
    String id = sweep.underway();

    stack.kill(victim);
    whileDown.run();
    stack.up(victim);

    sweep.assertUnharmed(id);
    assertThat(others.stream().map(stack::pid)).isEqualTo(pids);
    assertThat(stack.kafka().readAll("headroom.dead-letters")).hasSize(deadLetters);
  }
}
