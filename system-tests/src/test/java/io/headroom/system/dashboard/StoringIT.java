package io.headroom.system.dashboard;

import static io.headroom.system.dashboard.SampleRun.withQuery;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.headroom.events.Topic;
import io.headroom.system.harness.Http;
import io.headroom.system.harness.Offsets;
import io.headroom.system.harness.Project;
import io.headroom.system.harness.ResultRows;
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
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.junit.jupiter.api.Test;

/** A run's rows are stored whole or not at all, and are removed whole. */
class StoringIT {
  // By the table's name, since a run's parts also queue for a moment on that run's row.
  private static final String WAITING_FOR_DEMANDS =
      "from pg_locks where not granted and relation = 'results.demands'::regclass";

  private final Stack stack = Stack.shared();
  private final Http http = stack.http();
  private final Sql sql = stack.sql();
  private final SampleRun undisturbed = SampleRun.shared();

  @Test
  void aConnectionLostHalfWayThroughTheRowsStoresThemOnce() throws SQLException {
    String id;
    try (Connection lock = lockDemands()) {
      id = submit();
      await("the dashboard comes to the demands' rows")
          .until(() -> sql.number("select count(*) " + WAITING_FOR_DEMANDS) > 0);
      assertThat(status(id)).isEqualTo("running");
      assertThat(http.get("/api/runs/" + id + "/result").status()).isEqualTo(409);
      assertThat(rows("links", id)).isZero();
      assertThat(sql.rows("select pg_terminate_backend(pid, 60000) " + WAITING_FOR_DEMANDS))
          .hasSize(1);
      lock.rollback();
    }

    assertThat(stack.awaitRun(id).get("status").asText()).isEqualTo("complete");
    assertThat(http.get("/api/runs/" + id + "/result").json()).isEqualTo(undisturbed.result());
    assertThat(rows("links", id)).isEqualTo(undisturbed.rows("links").size());
    assertThat(rows("parts", id)).isZero();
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
    assertThat(ResultRows.TABLES).allSatisfy(table -> assertThat(rows(table, run.id())).isZero());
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
    return ResultRows.count(stack, table, id);
  }

  private Connection lockDemands() throws SQLException {
    await("an idle dashboard")
        .until(
            () ->
                sql.number(
                        "select count(*) from results.runs where status in ('QUEUED', 'RUNNING')")
                    == 0);
    Connection connection = sql.connect();
    connection.setAutoCommit(false);
    try (Statement statement = connection.createStatement()) {
      statement.execute("lock table results.demands in exclusive mode");
    }
    return connection;
  }

  /** Sends all of a run's results again, and returns once the dashboard has handled them. */
  private void repeatResults(String id) {
    String topic = Topic.RESULTS_SMALL.topicName();
    List<ConsumerRecord<String, byte[]>> results =
        stack.kafka().readAll(topic).stream().filter(record -> id.equals(record.key())).toList();
    assertThat(results).isNotEmpty();
    results.forEach(record -> stack.kafka().send(topic, id, record.value()));
    Offsets.awaitConsumed(stack, Topic.RESULTS_SMALL);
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
