package io.headroom.system.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.headroom.formats.json.Json;
import io.headroom.system.harness.Http;
import io.headroom.system.harness.Stack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Writes this release's sample for {@link CompatibilityIT}. Run it once for each release, on a new
 * stack, with {@code -Dit.test=FreezeRelease}; never change the samples of earlier ones.
 */
class FreezeRelease {
  private static final String NETWORK =
      """
      name: frozen
      unit: Gbit/s
      nodes: [{id: a, lat: 52.37, lon: 4.9}]
      links:
        - {id: ab, from: a, to: b, capacity: 10, srlg: [duct]}
        - {id: bc, from: b, to: c, capacity: 10, metric: 2}
        - {id: ca, from: c, to: a, capacity: 10}
      tiers: [{id: mobile, peak: 20M, share: 0.4}, {id: fibre, peak: 1G, share: 0.6}]
      demands: [{id: x, from: a, to: b, load: 1}]
      targets: {congestion: 0.001, throughput: 0.9}
      periods: [2027-Q1, 2028-Q1]
      growth: 30%
      modules: [{capacity: 10, cost: 5}]
      """;
  private static final String PLAN =
      """
      {"network": "frozen", "cron": "0 0 3 1 1 ? 2099", "zone": "Europe/Amsterdam",
       "changes": [{"resizeLink": {"link": "bc", "capacity": "8G"}}], "options": {"scale": 1.1}}""";
  private static final String TABLES =
      """
      select schemaname || '.' || tablename as name from pg_tables
      where schemaname in ('topology', 'results') and tablename not in
        ('flyway_schema_history', 'qrtz_locks', 'qrtz_scheduler_state', 'outbox')""";

  private final Stack stack = Stack.shared();
  private final Http http = stack.http();

  @Test
  void freeze() throws IOException {
    assertThat(Runs.rows(http.get("/api/networks"), "networks"))
        .as("the stack must be new")
        .isEmpty();
    http.upload(
            "/api/networks",
            Map.of("failures", "links"),
            Runs.file("n.yaml", NETWORK.getBytes(UTF_8)))
        .ok();
    byte[] forecast = "demands: [{id: x, from: a, to: b, load: 6G}]".getBytes(UTF_8);
    http.upload("/api/networks/frozen/forecasts", Map.of(), Runs.file("f.yaml", forecast)).ok();
    http.put("/api/plans/frozen", PLAN).ok();
    String run = Runs.idOf(http.post("/api/plans/frozen/run"));
    new Runs(stack).assertEnds(run, "complete");
    stack.kafka().send("headroom.forecasts", "key", "{\"id\": \"bad\"}");
    await().until(() -> Runs.rows(http.get("/api/rejected-events"), "events").size() == 1);

    Path file =
        Files.createDirectories(Release.FOLDER)
            .resolve(System.getProperty("headroom.version") + ".json");
    Json.mapper()
        .writerWithDefaultPrettyPrinter()
        .writeValue(file.toFile(), new Release(migrations(), tables(), answers(run)));
  }

  private Map<String, Integer> migrations() {
    Map<String, Integer> versions = new TreeMap<>();
    Release.SCHEMAS.forEach(
        (service, schema) ->
            versions.put(
                service,
                (int)
                    stack
                        .sql()
                        .number(
                            "select max(version::int) from " + schema + ".flyway_schema_history")));
    return versions;
  }

  private Map<String, JsonNode> tables() {
    Map<String, JsonNode> tables = new TreeMap<>();
    for (Map<String, Object> table : stack.sql().rows(TABLES)) {
      String name = (String) table.get("name");
      Object rows =
          stack
              .sql()
              .rows("select json_agg(t)::text as rows from " + name + " t")
              .get(0)
              .get("rows");
      if (rows != null) {
        tables.put(name, Json.read(rows.toString().getBytes(UTF_8), JsonNode.class));
      }
    }
    return tables;
  }

  private Map<String, JsonNode> answers(String run) {
    Stream<String> ofRun =
        Stream.of(
                "",
                "/result",
                "/scenario",
                "/network",
                "/plan",
                "/links?limit=1",
                "/demands?limit=1",
                "/failures?limit=1")
            .map(suffix -> "/api/runs/" + run + suffix);
    Stream<String> others =
        Stream.of(
                "runs",
                "submissions/" + run,
                "networks",
                "networks/frozen/scenario",
                "networks/frozen/forecasts",
                "plans",
                "plans/frozen/history",
                "rejected-events")
            .map(path -> "/api/" + path);
    Map<String, JsonNode> answers = new TreeMap<>();
    Stream.concat(ofRun, others).forEach(path -> answers.put(path, http.get(path).ok().json()));
    return answers;
  }
}
