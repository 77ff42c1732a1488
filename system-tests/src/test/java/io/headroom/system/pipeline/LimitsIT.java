package io.headroom.system.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.headroom.engine.model.Scenario;
import io.headroom.system.harness.Http;
import io.headroom.system.harness.Service;
import io.headroom.system.harness.Stack;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The backlog, the run deadline, the retention and upload sizes, on an instance with tight
 * settings.
 */
class LimitsIT {
  private static Stack stack;
  private static Service strict;

  private final Runs runs = new Runs(stack);
  private final Scenario network = Networks.triangle(Networks.unique("limits"));

  @BeforeAll
  static void startAStrictInstance() {
    stack = Stack.shared();
    strict =
        stack.startService(
            "topology-service",
            Map.of(
                "HEADROOM_MAX_BACKLOG", "1",
                "HEADROOM_RETENTION_DAYS", "30",
                "HEADROOM_HOUSEKEEPING_INTERVAL", "300ms",
                "HEADROOM_MAX_FILE_SIZE", "10kB",
                "HEADROOM_MAX_UPLOAD", "100K"));
  }

  @AfterAll
  static void stopIt() {
    strict.close();
  }

  @Test
  void aFullBacklogGets429UntilTheRunThatFillsItPassesItsDeadline() {
    UUID stuck = UUID.randomUUID();
    runs.copyQuietly(runs.submit(network, Map.of()), stuck);
    Scenario other = Networks.triangle(Networks.unique("refused"));

    Http.Reply refusal = strict.http().upload("/api/runs", Map.of(), Runs.file(other));
    assertThat(refusal.status()).isEqualTo(429);
    assertThat(refusal.header("Retry-After")).isNotNull();
    assertThat(strict.http().get("/api/networks/" + other.name()).status()).isEqualTo(404);

    stack
        .sql()
        .update(
            "update topology.run set created_at = now() - interval '25 hours' where id = ?", stuck);
    assertThat(runs.assertEnds(stuck.toString(), "failed").get("reason").asText())
        .contains("HEADROOM_RUN_DEADLINE");
    await()
        .until(() -> strict.http().upload("/api/runs", Map.of(), Runs.file(other)).status() == 202);
  }

  @Test
  void retentionDeletesOldRunsAndTheVersionsThatOnlyTheyUsed() {
    List<String> ids =
        Stream.of("1", "2", "3")
            .map(scale -> runs.submit(network, Map.of("scale", scale)))
            .toList();
    ids.forEach(id -> runs.assertEnds(id, "complete"));

    stack
        .sql()
        .update(
            "update topology.network_version set created_at = now() - interval '40 days' where name = ?",
            network.name());
    stack
        .sql()
        .update(
            "update topology.run set finished_at = now() - interval '31 days' where network = ? and network_version <> 2",
            network.name());

    String versions = "/api/networks/" + network.name() + "/versions";
    await().until(() -> Runs.rows(stack.http().get(versions), "versions").size() < 3);
    assertThat(Runs.rows(stack.http().get(versions), "versions"))
        .extracting(row -> row.get("version").asInt())
        .containsExactly(3, 2);
    await()
        .until(
            () ->
                Runs.rows(stack.http().get("/api/runs?network=" + network.name()), "runs").size()
                    == 1);
    stack.http().get("/api/runs/" + ids.get(1) + "/result").ok();
  }

  @ParameterizedTest
  @ValueSource(ints = {20_000, 200_000})
  void aFileOrARequestPastItsLimitGets413(int bytes) {
    Http.Reply refusal =
        strict.http().upload("/api/runs", Map.of(), Runs.file("large.yaml", new byte[bytes]));
    assertThat(refusal.status()).isEqualTo(413);
    assertThat(refusal.json().get("message").asText()).isNotEmpty();
  }
}
