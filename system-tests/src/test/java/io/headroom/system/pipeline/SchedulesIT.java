package io.headroom.system.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.headroom.engine.Headroom;
import io.headroom.engine.model.Change;
import io.headroom.engine.model.Scenario;
import io.headroom.system.harness.Http;
import io.headroom.system.harness.Service;
import io.headroom.system.harness.Stack;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SchedulesIT {
  private static final String TOPOLOGY = "topology-service";
  private static final Duration PERIOD = Duration.ofSeconds(2);

  private final Stack stack = Stack.shared();
  private final Http http = stack.http();
  private final Runs runs = new Runs(stack);
  private final Scenario network = Networks.triangle(Networks.unique("planned"));
  private final String name = Networks.unique("nightly");
  private final String path = "/api/plans/" + name;

  @BeforeEach
  void storeTheNetwork() {
    runs.store(network, Map.of());
  }

  @AfterEach
  void deleteThePlan() {
    Stack.shared().http().delete(path);
  }

  @Test
  void aScheduleFiresOnceWithTwoInstancesAndMakesUpAStopOnce() {
    save("*/2 * * * * ?", "ab").ok();
    Instant stopped;
    try (Service second = stack.startService(TOPOLOGY, Map.of())) {
      int before = history().size();
      await().until(() -> history().size() >= before + 3);
      assertThat(second.http().get(path).json().get("nextFiring").isTextual()).isTrue();
    }
    stack.stop(TOPOLOGY);
    stopped = Instant.now();
    await().until(() -> Instant.now().isAfter(stopped.plus(PERIOD.multipliedBy(2))));
    Instant restarted = Instant.now();
    stack.up(TOPOLOGY);
    await()
        .until(
            () ->
                history().stream().filter(firing -> time(firing, "at").isAfter(restarted)).count()
                    >= 2);
    http.post(path + "/pause").ok();

    List<JsonNode> firings = history();
    assertThat(firings).extracting(firing -> time(firing, "scheduledFor")).doesNotHaveDuplicates();
    // Two or more fell due while it was down. One run stands for them all, and the next is on time
    // again.
    List<JsonNode> after =
        firings.stream().filter(firing -> time(firing, "at").isAfter(stopped)).toList();
    JsonNode madeUp = after.get(after.size() - 1);
    assertThat(after.subList(0, after.size() - 1))
        .allMatch(firing -> time(firing, "scheduledFor").isAfter(time(madeUp, "at")));
    assertThat(Runs.rows(http.get("/api/runs?limit=1000&network=" + network.name()), "runs").size())
        .isLessThanOrEqualTo(firings.size());
    Scenario changed =
        Headroom.apply(network, List.of(new Change.SetMetric("ab", 7))).toBuilder()
            .name(name)
            .build();
    runs.assertCompletesAs(madeUp.get("runId").asText(), Runs.solve(changed, Runs.LINK_FAILURES));
  }

  @Test
  void aFiringMissedDuringAStopIsMadeUp() {
    ZonedDateTime due =
        ZonedDateTime.now(ZoneId.of("Asia/Kolkata")).plusDays(1).truncatedTo(ChronoUnit.MINUTES);
    save(due.getMinute() + " " + due.getHour() + " * * *", "ab").ok();
    assertThat(time(http.get(path).json(), "nextFiring")).isEqualTo(due.toInstant());

    // What Quartz's store holds after three days with no instance running.
    long threeDays = Duration.ofDays(3).toMillis();
    stack
        .sql()
        .update(
            "update topology.qrtz_triggers set next_fire_time = next_fire_time - ?, start_time = start_time - ? where trigger_name = ?",
            threeDays,
            threeDays,
            name);

    await()
        .until(
            () ->
                history().stream()
                    .anyMatch(firing -> firing.get("status").asText().equals("complete")));
    assertThat(history()).hasSize(1);
  }

  @Test
  void aPlanThatNoLongerFitsItsNetworkFailsInItsHistory() {
    save("* * * * * ?", "bc").ok();
    runs.store(Headroom.apply(network, List.of(new Change.RemoveLink("bc"))), Map.of());

    await().until(() -> http.get(path).json().at("/lastFiring/reason").asText().contains("'bc'"));
    await().until(() -> Runs.metric(stack.url(TOPOLOGY), "headroom_schedules_failing", "") >= 1);
  }

  @Test
  void aPausedPlanRunsOnlyByHandAndCanBeEditedAsItIsFetched() {
    save("0 3 * * MON", "ab").ok();
    JsonNode paused = http.post(path + "/pause").ok().json();
    assertThat(paused.get("nextFiring").isNull()).isTrue();
    assertThat((Object) http.put(path, paused).ok().json()).isEqualTo(paused);
    assertThat(http.post("/api/plans", paused).status()).isEqualTo(409);

    runs.assertEnds(Runs.idOf(http.post(path + "/run")), "complete");

    assertThat(history())
        .extracting(firing -> firing.get("status").asText())
        .containsExactly("complete");
    assertThat(http.post(path + "/resume").json().get("nextFiring").isTextual()).isTrue();
  }

  @Test
  void mistakesAreRefusedWhenSaved() {
    Map<String, Http.Reply> refusals =
        Map.of(
            "cron expression",
            save("0 25 * * *", "ab"),
            "never fire",
            save("0 0 30 2 *", "ab"),
            "'zz'",
            save("0 3 * * *", "zz"));

    refusals.forEach(
        (why, reply) -> {
          assertThat(reply.status()).isEqualTo(400);
          assertThat(reply.json().get("message").asText()).contains(why);
        });
    assertThat(http.get(path).status()).isEqualTo(404);
  }

  private Http.Reply save(String cron, String link) {
    String plan =
        """
        {"network": "%s", "cron": "%s", "zone": "Asia/Kolkata", "options": {"failures": ["link"]},
         "changes": [{"setMetric": {"link": "%s", "metric": 7}}]}""";
    return http.put(path, plan.formatted(network.name(), cron, link));
  }

  private List<JsonNode> history() {
    return Runs.rows(http.get(path + "/history?limit=1000"), "firings");
  }

  private static Instant time(JsonNode object, String field) {
    return Instant.parse(object.get(field).asText());
  }
}
