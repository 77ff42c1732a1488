package io.headroom.system.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Access trees, slices and sharing rules. */
@ExtendWith(Chromium.class)
class StudyPagesIT {
  private static final String TREE_WITH_NO_NODES =
      """
      unit: Mbit/s
      links: [{id: trunk, capacity: 100}, {id: east, capacity: 60}, {id: west, capacity: 60}]
      demands:
        - {id: e, route: [east, trunk], load: 30}
        - {id: w, route: [trunk, west], load: 30}
      """;

  @Test
  void linksWithNoEndsAreDrawnAsTheTreeThatTheirRoutesMake(Tab tab) throws IOException {
    tab.open(
        "/runs/" + Runs.ofScenario(TREE_WITH_NO_NODES, Map.of("name", Runs.uniqueName("tree"))));
    assertThat(tab.find(".ranking a")).hasCount(3);
    assertThat(tab.find(".map-surface")).hasAttribute("data-layout", "tree");
    assertThat(left(tab, "east")).isEqualTo(left(tab, "west")).isGreaterThan(left(tab, "trunk"));
  }

  @Test
  void aFixedSetOfFlowsFillsALinkWithoutOverloadingIt(Tab tab) throws IOException {
    String flows =
        """
        links: [{id: uplink, capacity: 100M}]
        demands: [{id: backup, route: [uplink], flows: 2}]
        """;
    tab.open(
        "/runs/" + Runs.ofScenario(flows, Map.of("name", Runs.uniqueName("flows"))) + "/links");
    assertThat(tab.rows("Links")).containsText("100%");
    assertThat(tab.find(".badge")).hasText("No target");
  }

  @Test
  void slicesShowTheRecommendedReservation(Tab tab) {
    String run = Runs.ofExample("slices.yaml", Map.of("name", Runs.uniqueName("slices")));
    JsonNode answer = Runs.get(run, "/slices");
    tab.open("/runs/" + run);

    assertThat(tab.rows("Slices")).hasCount(answer.path("slices").size());
    assertThat(tab.headline())
        .hasText(answer.at("/slicedLinks/0/recommendation/explanation").asText());
    assertThat(tab.find(".chart canvas")).hasCount(2);
  }

  @Test
  void sharingRulesAreComparedAsTheLoadRises(Tab tab) throws IOException {
    String oneLink =
        """
        unit: Mbit/s
        links: [{id: uplink, capacity: 100}]
        demands: [{id: web, route: [uplink], load: 50}]
        """;
    tab.open("/runs/" + Runs.ofScenario(oneLink, Map.of("name", Runs.uniqueName("rules"))));
    tab.link("Sharing rules").click();
    assertThat(tab.find(".chart canvas")).isVisible();
    // On one link every rule is processor sharing, where a transfer gets what is left idle.
    assertThat(tab.row("Speed by sharing rule", "90%").locator(".main").last())
        .hasText("10 Mbit/s");
  }

  private static double left(Tab tab, String label) {
    return Double.parseDouble(tab.find(".labels").getByText(label).getAttribute("x"));
  }
}
