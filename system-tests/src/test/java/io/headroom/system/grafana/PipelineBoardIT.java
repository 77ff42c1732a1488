package io.headroom.system.grafana;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.headroom.events.Topic;
import io.headroom.formats.json.Json;
import io.headroom.system.dashboard.SampleRun;
import io.headroom.system.harness.Cli;
import io.headroom.system.harness.Skips;
import io.headroom.system.harness.Stack;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/**
 * Runs the Pipeline dashboard's queries and the alert rules on a Prometheus that scrapes the stack.
 */
class PipelineBoardIT {
  /** What Grafana makes of it: at least four times the data source's scrape interval of 15 s. */
  private static final String RATE_INTERVAL = "1m";

  private static final Pattern LEGEND_LABEL = Pattern.compile("\\{\\{(\\w+)}}");
  private static final Pattern METRIC = Pattern.compile("\\b(headroom|process)_\\w+");

  @Test
  void promtoolAcceptsTheConfigurationAndTheRulesFireWhenTheyShould() {
    Cli promtool = Cli.of(Skips.requireProgram("promtool"));

    promtool.run("check", "config", "--syntax-only", "deploy/prometheus/prometheus.yml").ok();
    promtool.run("check", "rules", "deploy/prometheus/alerts.yml").ok();
    promtool.run("test", "rules", "deploy/prometheus/alerts.test.yml").ok();
  }

  @Test
  void everyQueryReturnsDataFromTheRealServices() throws IOException {
    Stack stack = Stack.shared();
    SampleRun sample = SampleRun.shared();
    try (Prometheus prometheus = new Prometheus(stack)) {
      // A rate needs a sample before the change, and a method's series begins with its first use.
      for (int round = 1; round <= 2; round++) {
        sendForecasts(stack, sample.network());
        String stored = "increase(headroom_run_latency_seconds_count[1m]) >= " + round / 2.0;
        await(stored).until(() -> !prometheus.query(stored).isEmpty());
      }
      for (JsonNode panel : Board.named("pipeline").panels()) {
        assertThat(panel.get("targets")).isNotEmpty();
        panel
            .get("targets")
            .forEach(target -> await().untilAsserted(() -> check(prometheus, target)));
      }
      for (String outcome : List.of("accepted", "rejected")) {
        String rose = "increase(headroom_forecast_events_total{outcome='" + outcome + "'}[5m]) > 0";
        await(rose).until(() -> !prometheus.query(rose).isEmpty());
      }
      checkAlerts(prometheus, sample.network());
    }
  }

  private static void check(Prometheus prometheus, JsonNode target) {
    String expression = target.get("expr").asText().replace("$__rate_interval", RATE_INTERVAL);
    List<JsonNode> series = prometheus.query(expression);
    assertThat(series).as(expression).isNotEmpty();
    for (JsonNode one : series) {
      assertThat(one.at("/value/1").asText()).as(expression).doesNotContain("NaN", "Inf");
      LEGEND_LABEL
          .matcher(target.get("legendFormat").asText())
          .results()
          .forEach(
              label -> assertThat(one.get("metric").has(label.group(1))).as(expression).isTrue());
    }
  }

  /** A rule on a misspelt metric passes promtool and never fires. */
  private static void checkAlerts(Prometheus prometheus, String breachedNetwork) {
    for (String rule : Board.yaml("prometheus/alerts.yml").findValuesAsText("expr")) {
      METRIC
          .matcher(rule)
          .results()
          .forEach(
              metric ->
                  await(metric.group()).until(() -> !prometheus.query(metric.group()).isEmpty()));
    }
    await()
        .untilAsserted(
            () ->
                assertThat(
                        prometheus.query("ALERTS{alertname='TargetMissed', alertstate='firing'}"))
                    .extracting(alert -> alert.at("/metric/network").asText())
                    .contains(breachedNetwork));
    await().until(() -> prometheus.query("ALERTS{alertname='ServiceMissing'}").isEmpty());
  }

  private static void sendForecasts(Stack stack, String network) {
    for (String target : List.of(network, "no such network")) {
      Map<String, Object> demand = Map.of("from", "Århus", "to", "spur", "load", "3G");
      Map<String, Object> event =
          Map.of("id", UUID.randomUUID(), "network", target, "demands", List.of(demand));
      stack.kafka().send(Topic.FORECASTS.topicName(), null, Json.toBytes(event));
    }
  }
}
