package io.headroom.system.grafana;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.headroom.system.dashboard.SampleRun;
import io.headroom.system.harness.Sql;
import io.headroom.system.harness.Stack;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the Capacity dashboard's SQL after a real run, signed in as Grafana would be. */
class CapacityBoardIT {
  private static final Pattern FIELD_IN_LINK = Pattern.compile("__data\\.fields\\.(\\w+)");

  private final Board board = Board.named("capacity");
  private final SampleRun run = SampleRun.shared();
  private final Sql grafana =
      Stack.shared()
          .sql(
              Board.yaml("grafana/provisioning/datasources/headroom.yml")
                  .at("/datasources/0/user")
                  .asText(),
              Stack.shared().secret("HEADROOM_GRAFANA_DB_PASSWORD"));

  @Test
  void theVariablesLeadToTheRun() {
    assertThat(grafana.rows(expand(variable("run"))))
        .extracting(choice -> choice.get("__value"))
        .contains(run.id());
  }

  @TestFactory
  Stream<DynamicTest> everyPanelReturnsData() {
    return board.panels().stream()
        .map(panel -> DynamicTest.dynamicTest(panel.get("title").asText(), () -> check(panel)));
  }

  @Test
  void panelsShowTheRunsOwnFigures() {
    assertThat(onlyValue("Cost of the upgrade plan"))
        .isEqualTo(run.result().at("/plan/cost").asDouble());
    assertThat(onlyValue("Link directions missing the target"))
        .isEqualTo(run.result().at("/periods/2/linksMissingTarget").asInt());
    assertThat(onlyValue("Least headroom"))
        .isEqualTo(
            run.rows("links").stream()
                .filter(
                    link ->
                        link.get("period").asText().equals("now") && link.hasNonNull("headroom"))
                .mapToDouble(link -> link.get("headroom").asDouble())
                .min()
                .orElseThrow());
    assertThat(rows(panel("Links at risk"))).hasSize(10);
    assertThat(rows(panel("Upgrades due"))).hasSameSizeAs(run.result().at("/plan/purchases"));
  }

  @Test
  void beforeAnyRunNoPanelFails() {
    for (JsonNode panel : board.panels()) {
      String sql = panel.at("/targets/0/rawSql").asText().replaceAll("\\$\\{\\w+:sqlstring}", "''");
      assertThat(grafana.rows(expand(sql)))
          .allSatisfy(row -> assertThat(row.values()).containsOnlyNulls());
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "select * from results.runs",
        "select * from topology.flyway_schema_history",
        "delete from grafana.runs where false",
        "create table grafana.mine (x int)"
      })
  void theRoleCanDoNothingElse(String statement) throws SQLException {
    try (Connection connection = grafana.connect();
        Statement sql = connection.createStatement()) {
      // The privileges must hold by themselves, since a session can turn this default off.
      sql.execute("set default_transaction_read_only = off");
      assertThatThrownBy(() -> sql.execute(statement)).hasMessageContaining("permission denied");
    }
  }

  private void check(JsonNode panel) {
    assertThat(panel.get("targets")).hasSize(1);
    List<Map<String, Object>> rows = rows(panel);
    assertThat(rows).isNotEmpty();
    for (String column : rows.get(0).keySet()) {
      assertThat(rows).as(column).anyMatch(row -> row.get(column) != null);
    }
    assertThat(rows.get(0).keySet()).containsAll(columnsNamedBy(panel));
  }

  private static List<String> columnsNamedBy(JsonNode panel) {
    boolean series = panel.at("/targets/0/format").asText().equals("time_series");
    return Stream.of(
            panel.findValues("matcher").stream().map(matcher -> matcher.get("options").asText()),
            panel.findValuesAsText("xField").stream(),
            FIELD_IN_LINK.matcher(panel.toString()).results().map(found -> found.group(1)),
            series ? Stream.of("time") : Stream.<String>of())
        .flatMap(names -> names)
        .toList();
  }

  private Object onlyValue(String title) {
    return rows(panel(title)).get(0).values().iterator().next();
  }

  private JsonNode panel(String title) {
    return board.panels().stream()
        .filter(panel -> panel.get("title").asText().equals(title))
        .findAny()
        .orElseThrow();
  }

  private List<Map<String, Object>> rows(JsonNode panel) {
    return grafana.rows(expand(panel.at("/targets/0/rawSql").asText()));
  }

  private String variable(String name) {
    return board.variables().stream()
        .filter(variable -> variable.get("name").asText().equals(name))
        .findAny()
        .orElseThrow()
        .get("query")
        .asText();
  }

  /** As Grafana documents the sqlstring format and the PostgreSQL data source's time filter. */
  private String expand(String sql) {
    Instant now = Instant.now();
    String range = "$1 BETWEEN '" + now.minus(Duration.ofDays(90)) + "' AND '" + now + "'";
    String expanded =
        Pattern.compile("\\$\\{(network|run):sqlstring}")
            .matcher(sql)
            .replaceAll(this::quotedChoice)
            .replaceAll("\\$__timeFilter\\((\\w+)\\)", range);
    assertThat(expanded).as("a variable or macro that this test cannot expand").doesNotContain("$");
    return expanded;
  }

  private String quotedChoice(MatchResult variable) {
    Object value =
        variable.group(1).equals("run")
            ? run.id()
            : grafana.rows(variable("network")).stream()
                .filter(choice -> choice.get("__text").equals(run.network()))
                .findAny()
                .orElseThrow()
                .get("__value");
    return "'" + value.toString().replace("'", "''") + "'";
  }
}
