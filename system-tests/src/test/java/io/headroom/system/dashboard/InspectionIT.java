package io.headroom.system.dashboard;

import static io.headroom.system.dashboard.SampleRun.list;
import static io.headroom.system.dashboard.SampleRun.withQuery;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.headroom.system.harness.Http;
import io.headroom.system.harness.Stack;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the dashboard works out on request agrees with what the workers stored. */
class InspectionIT {
  private final Http http = Stack.shared().http();
  private final SampleRun run = SampleRun.shared();

  @Test
  void theMapHasEveryNodeAndDirection() {
    JsonNode network = run.get("network");

    assertThat(network.get("nodes")).hasSize(5);
    assertThat(network.at("/nodes/0/lat").asDouble()).isEqualTo(56.16);
    assertThat(network.get("links")).hasSize(5);
    assertThat(run.get("map").get("period").asText()).isEqualTo("now");
    assertThat(run.get("map", "period", "at last").findValues("worstLoad"))
        .isEqualTo(
            run.rows("links").subList(20, 30).stream().map(row -> row.get("worstLoad")).toList());
  }

  @Test
  void theDemandsOnEachLinkAddUpToItsLoads() {
    for (JsonNode stored : run.rows("links").subList(10, 20)) {
      JsonNode detail =
          run.get(
              "link",
              "id",
              stored.get("id").asText(),
              "from",
              stored.get("from").asText(),
              "period",
              "later");

      assertThat(detail.get("link")).isEqualTo(stored);
      assertThat(detail.get("periods")).hasSize(3);
      assertThat(load(detail.get("demands"))).isCloseTo(stored.get("load").asDouble(), within(1.0));
      if (stored.hasNonNull("worstFailure")) {
        assertThat(load(detail.get("worstDemands")))
            .isCloseTo(stored.get("worstLoad").asDouble(), within(1.0));
      }
    }
  }

  @Test
  void aLinksCurvePassesThroughItsStoredFigures() {
    JsonNode detail = run.get("link", "id", "a/b?c#d");
    JsonNode link = detail.get("link");

    assertThat(list(detail.at("/curve/points")))
        .filteredOn(point -> point.get("capacity").equals(link.get("capacity")))
        .singleElement()
        .satisfies(
            point ->
                assertThat(point.get("congestion").asDouble() / link.get("congestion").asDouble())
                    .isCloseTo(1, within(0.02)));
    assertThat(
            detail.at("/worstCurve/requiredCapacity").asDouble()
                / link.get("requiredCapacity").asDouble())
        .isCloseTo(1, within(0.01));
  }

  @Test
  void eachFailureGivesItsStoredUtilization() {
    for (JsonNode failure : run.rows("failures")) {
      JsonNode states =
          run.get(
              "link-states",
              "period",
              failure.get("period").asText(),
              "failure",
              failure.get("id").asText(),
              "kind",
              failure.get("kind").asText());

      assertThat(
              states.findValues("utilization").stream()
                  .mapToDouble(JsonNode::asDouble)
                  .max()
                  .orElseThrow())
          .as(failure.toString())
          .isCloseTo(failure.get("maxUtilization").asDouble(), within(1e-9));
    }
  }

  @Test
  void pathsSplitEvenlyAndMoveWithAFailure() {
    assertThat(shares("demand", "@video")).containsExactly(0.5, 0.5, 0.5, 0.5);
    assertThat(shares("demand", "@video", "failure", "100%", "kind", "link"))
        .containsExactly(1.0, 1.0);
    assertThat(shares("demand", "NULL", "failure", "spur", "kind", "link")).isEmpty();
  }

  @Test
  void moreLoadMakesThingsWorse() {
    String after = SampleRun.of(run.network(), 1.2).id();
    JsonNode summary = compare("", after);
    int worse = summary.at("/links/worse").asInt();

    assertThat(worse).isGreaterThan(2);
    assertThat(summary.at("/links/better").asInt()).isZero();
    JsonNode all = compare("/links", after, "trend", "worse");
    assertThat(all.get("rows")).hasSize(worse);
    assertThat(list(compare("/links", after, "offset", 1, "limit", 2).get("rows")))
        .isEqualTo(list(all.get("rows")).subList(1, 3));
    assertThat(compare("/demands", after, "q", "VIDEO").findValuesAsText("id"))
        .containsOnly("@video");
    assertThat(compare("/links", run.id()).get("total").asInt()).isZero();
  }

  @Test
  void theCalculatorGivesErlangsDelayFormula() {
    // One tier is a queue with ten servers; it is congested when more than ten flows are present.
    double erlangC = 0.4091801508;
    JsonNode answer = http.get("/api/calculator?load=800M&tier=100M:1&capacity=1G").ok().json();

    assertThat(answer.at("/installed/congestion").asDouble())
        .isCloseTo(0.8 * erlangC, within(1e-9));
    assertThat(answer.at("/curve/requiredCapacity").asDouble()).isBetween(1.8e9, 2.0e9);
  }

  @ParameterizedTest
  @CsvSource({
    "tier=1M:1, load is required",
    "load=1G, give from 1 to 32 tiers",
    "load=1G&tier=1M:0.5, add up to 1",
    "load=NaN&tier=1M:1, load",
    "load=-1G&tier=1M:1, load",
    "load=1G&tier=1M, PEAK:SHARE",
    "load=1G&tier=1M:1&target=1, less than 1"
  })
  void theCalculatorRefusesBadInput(String query, String message) {
    Http.Reply reply = http.get("/api/calculator?" + query);

    assertThat(reply.status()).isEqualTo(400);
    assertThat(reply.json().get("message").asText()).contains(message);
  }

  private List<Double> shares(Object... parameters) {
    return run.get("paths", parameters).findValues("share").stream()
        .map(JsonNode::asDouble)
        .toList();
  }

  private JsonNode compare(String route, String after, Object... parameters) {
    String path =
        withQuery("/api/comparison" + route, parameters) + (parameters.length == 0 ? "?" : "&");
    return http.get(path + "before=" + run.id() + "&after=" + after).ok().json();
  }

  private static double load(JsonNode demands) {
    return demands.findValues("load").stream().mapToDouble(JsonNode::asDouble).sum();
  }
}
