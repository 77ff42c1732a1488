package io.headroom.system.dashboard;

import static io.headroom.system.dashboard.SampleRun.withQuery;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.headroom.events.MessageCodec;
import io.headroom.events.RunEvent;
import io.headroom.events.Topic;
import io.headroom.system.harness.Http;
import io.headroom.system.harness.Project;
import io.headroom.system.harness.Sql;
import io.headroom.system.harness.Stack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Stops the dashboard at chosen moments, by locking a table that it is about to write. */
class StoringIT {
  private static final List<String> TABLES =
      List.of("parts", "outlines", "links", "demands", "failures", "periods", "purchases");
  private static final String WAITING =
      "from pg_stat_activity where wait_event_type = 'Lock' and datname = current_database()";

  private final Stack stack = Stack.shared();
  private final Http http = stack.http();
  private final Sql sql = stack.sql();
  private final SampleRun undisturbed = SampleRun.shared();

  @Test
  void aConnectionLostHalfWayThroughTheRowsStoresThemOnce() throws SQLException {
    String id;
    try (Connection lock = lock("demands")) {
      id = submit();
      awaitWaiters(1);
      assertThat(status(id)).isEqualTo("running");
      assertThat(http.get("/api/runs/" + id + "/result").status()).isEqualTo(409);
      assertThat(rows("links", id)).isZero();
      assertThat(sql.rows("select pg_terminate_backend(pid, 60000) " + WAITING)).hasSize(1);
      lock.rollback();
    }

    assertThat(stack.awaitRun(id).get("status").asText()).isEqualTo("complete");
    assertThat(http.get("/api/runs/" + id + "/result").json()).isEqualTo(undisturbed.result());
    assertThat(rows("links", id)).isEqualTo(undisturbed.rows("links").size());
    assertThat(rows("parts", id)).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"cancelled", "failed", "deleted"})
  void resultsThatComeAfterTheEndChangeNothing(String ending) throws SQLException {
    String id;
    try (Connection lock = lock("parts")) {
      id = submit();
      awaitWaiters(1);
      UUID run = UUID.fromString(id);
      RunEvent event =
          switch (ending) {
            case "cancelled" -> new RunEvent.Cancelled(run);
            case "failed" -> new RunEvent.Failed(run, "the test said so", false);
            default -> new RunEvent.Deleted(run);
          };
      stack.kafka().send(Topic.RUNS.topicName(), id, MessageCodec.encode(event));
      awaitWaiters(2);
      lock.rollback();
    }
    repeatResults(id);

    Http.Reply run = http.get("/api/runs/" + id);
    assertThat(run.status() == 404 ? "deleted" : run.json().get("status").asText())
        .isEqualTo(ending);
    assertThat(TABLES).allSatisfy(table -> assertThat(rows(table, id)).isZero());
    // Only the dashboard was told of that ending, and the run must not stay in the backlog.
    http.delete("/api/runs/" + id).ok();
  }

  @Test
  void deletingARunRemovesItsRowsAtOnceAndForGood() {
    SampleRun run = SampleRun.of("doomed " + UUID.randomUUID(), 1);
    run.get("overview");
    assertThat(rows("purchases", run.id())).isPositive();

    http.delete("/api/runs/" + run.id()).ok();

    assertThat(http.get(run.path("overview")).status()).isEqualTo(404);
    assertThat(http.get(withQuery("/api/runs", "network", run.network())).json().get("runs"))
        .isEmpty();
    repeatResults(run.id());
    assertThat(TABLES).allSatisfy(table -> assertThat(rows(table, run.id())).isZero());
  }

  @Test
  void aResultOfManyChunksIsReadBackWhole() throws IOException {
    Path file = ring(40);
    String id = http.upload("/api/runs", Map.of(), file).ok().json().get("id").asText();
    stack.awaitRun(id);

    JsonNode stored = http.get("/api/runs/" + id + "/result").ok().json();

    assertThat(stored.get("demands")).hasSize(40 * 39 * 6);
    assertThat(stored).isEqualTo(stack.cli().run("solve", file, "--format", "json").ok().json());
    assertThat(
            http.get("/api/runs/" + id + "/export?format=csv&table=demands&sort=load")
                .body()
                .lines())
        .hasSize(1 + 40 * 39 * 6)
        .doesNotHaveDuplicates();
  }

  @Test
  void runsAreListedNewestFirst() {
    String network = "listed " + UUID.randomUUID();
    SampleRun first = SampleRun.of(network, 1);
    SampleRun second = SampleRun.of(network, 0.5);

    JsonNode all = http.get(withQuery("/api/runs", "q", network, "status", "complete")).json();
    JsonNode rest = http.get(withQuery("/api/runs", "network", network, "offset", 1)).json();

    assertThat(all.findValuesAsText("id")).containsExactly(second.id(), first.id());
    assertThat(rest.findValuesAsText("id")).containsExactly(first.id());
    assertThat(rest.get("total").asInt()).isEqualTo(2);
    assertThat(rest.at("/runs/0/verdict")).isEqualTo(first.result().get("verdict"));
    assertThat(rest.at("/runs/0/progress/done")).isEqualTo(rest.at("/runs/0/progress/total"));
  }

  private String submit() {
    Map<String, String> fields =
        Map.of("name", undisturbed.network(), "failures", SampleRun.FAILURES);
    return http.upload("/api/runs", fields, SampleRun.FILE).ok().json().get("id").asText();
  }

  private String status(String id) {
    return http.get("/api/runs/" + id).json().get("status").asText();
  }

  private long rows(String table, String id) {
    return sql.number(
        "select count(*) from results."
            + table
            + " join results.runs r on key = run_key where r.id = ?::uuid",
        id);
  }

  private Connection lock(String table) throws SQLException {
    await("an idle dashboard")
        .until(
            () ->
                sql.number(
                        "select count(*) from results.runs where status in ('QUEUED', 'RUNNING')")
                    == 0);
    Connection connection = sql.connect();
    connection.setAutoCommit(false);
    try (Statement statement = connection.createStatement()) {
      statement.execute("lock table results." + table + " in exclusive mode");
    }
    return connection;
  }

  private void awaitWaiters(int count) {
    await(count + " statements wait for a lock")
        .until(() -> sql.number("select count(*) " + WAITING) >= count);
  }

  /** Sends all of a run's results again, and returns once the dashboard has handled them. */
  private void repeatResults(String id) {
    String topic = Topic.RESULTS_SMALL.topicName();
    RecordMetadata last = null;
    for (ConsumerRecord<String, byte[]> record : stack.kafka().readAll(topic)) {
      if (id.equals(record.key())) {
        last = stack.kafka().send(topic, id, record.value());
      }
    }
    assertThat(last).isNotNull();
    TopicPartition partition = new TopicPartition(topic, last.partition());
    long offset = last.offset();
    try (Admin admin = stack.kafka().admin()) {
      await("the repeats are handled")
          .until(
              () -> {
                OffsetAndMetadata handled =
                    admin
                        .listConsumerGroupOffsets("dashboard.results.small")
                        .partitionsToOffsetAndMetadata()
                        .get()
                        .get(partition);
                return handled != null && handled.offset() > offset;
              });
    }
  }

  private static Path ring(int nodes) throws IOException {
    StringBuilder yaml = new StringBuilder("name: ring " + UUID.randomUUID() + "\nunit: Mbit/s\n");
    yaml.append("tiers: [{id: a, peak: 10, share: 0.5}, {id: b, peak: 50, share: 0.5}]\n");
    yaml.append("periods: [2027, 2028, 2029]\ngrowth: 20%\nlinks:\n");
    for (int i = 0; i < nodes; i++) {
      yaml.append("  - {from: n%d, to: n%d, capacity: 2000}\n".formatted(i, (i + 1) % nodes));
    }
    yaml.append("demands:\n");
    for (int pair = 0; pair < nodes * nodes; pair++) {
      if (pair / nodes != pair % nodes) {
        yaml.append(
            "  - {from: n%d, to: n%d, load: %d}\n"
                .formatted(pair / nodes, pair % nodes, 1 + pair % 11));
      }
    }
    return Files.writeString(Project.newFolder("ring").resolve("ring.yaml"), yaml);
  }
}
