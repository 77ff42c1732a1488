package io.headroom.system.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.ColorScheme;
import io.headroom.system.harness.Project;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Reading the results of the example backbone. */
@ExtendWith(Chromium.class)
class RunPagesIT {
  private static String backbone;

  private static String backbone() {
    if (backbone == null) {
      backbone =
          Runs.ofExample(
              "backbone.yaml", Map.of("name", Runs.uniqueName("backbone"), "failures", "links"));
    }
    return backbone;
  }

  @Test
  void aRunOpensOnItsVerdictAndAMapThatFollowsPeriodFailureAndDemand(Tab tab) {
    JsonNode overview = Runs.get(backbone(), "/overview");
    tab.open("/runs?q=" + overview.path("run").path("name").asText());
    tab.rows("Runs").getByRole(AriaRole.LINK).click();
    assertThat(tab.headline()).hasText(overview.path("verdict").asText());
    assertThat(tab.find(".map-surface")).hasAttribute("data-layout", "geographic");
    assertThat(tab.find(".labels").getByText("Lisbon")).isVisible();

    JsonNode last = overview.path("periods").get(overview.path("periods").size() - 1);
    tab.find(".periods input").last().check();
    assertThat(tab.find(".stats .value").first()).hasText(last.path("linksMissingTarget").asText());

    tab.pick("Failure", "London Dublin");
    assertThat(tab.find(".map-panel")).containsText("Where the traffic goes");
    assertThat(tab.find(".ranking")).containsText("Amsterdam → Dublin");

    tab.pick("Demand", "Dublin");
    assertThat(tab.find(".map-panel")).containsText("without London – Dublin");
    String panel = tab.find(".map-panel").textContent();
    assertThat(tab.page().url())
        .contains("period=" + last.path("id").asText(), "failure=lon-dub", "demand=");
    tab.page().reload();
    assertThat(tab.find(".map-panel")).hasText(panel);
    tab.page().goBack();
    assertThat(tab.find(".map-panel")).containsText("Where the traffic goes");
  }

  @Test
  void theKeyboardLeadsFromTheMapToTheWorstLink(Tab tab) {
    tab.open("/runs/" + backbone());
    String worst = tab.find(".ranking a span").first().textContent();
    tab.find(".map-surface").press("+");
    assertThat(tab.find(".map-surface")).containsClass("zoomed");
    tab.page().keyboard().press("n");
    assertThat(tab.find(".map-tooltip strong")).hasText(worst);
    tab.page().keyboard().press("Enter");

    assertThat(tab.headline()).containsText(worst);
    assertThat(tab.find(".chart canvas")).hasCount(2);
    assertThat(tab.rows("What fills it").first()).isVisible();
  }

  @Test
  void tablesSortFilterPageAndExportOnTheServer(Tab tab) throws IOException {
    tab.open("/runs/" + backbone() + "/demands?period=2027-Q1");
    assertThat(tab.rows("Demands")).hasCount(25);
    tab.button("Next page").click();
    assertThat(tab.find(".pager")).containsText("26–50 of");
    assertThat(tab.button("Next page")).isFocused();

    tab.field("Tier").selectOption("fibre");
    tab.field("Search demands and nodes").fill("Lisbon");
    String query = "/demands?period=2027-Q1&tier=fibre&q=Lisbon&sort=load&order=desc";
    JsonNode expected = Runs.get(backbone(), query);
    assertThat(tab.rows("Demands")).hasCount(expected.path("total").asInt());
    tab.button("Load").click();
    assertThat(tab.find("th[aria-sort=descending]")).hasText("Load");
    JsonNode largest = expected.path("rows").get(0);
    assertThat(tab.rows("Demands").first())
        .containsText(largest.path("from").asText() + " → " + largest.path("to").asText());

    List<String> csv = tab.download(tab.link("Export demands as CSV")).lines().toList();
    assertThat(csv).hasSize(1 + expected.path("total").asInt());
    assertThat(csv.get(1)).contains(largest.path("id").asText());
    assertThat(tab.requests())
        .filteredOn(url -> url.contains("/demands?"))
        .isNotEmpty()
        .allMatch(url -> url.contains("limit=25"));

    tab.field("Search demands and nodes").fill("Atlantis");
    assertThat(tab.find(".state")).containsText("Nothing matches");
  }

  @Test
  void thePlanIsATimelineBesideTheRuleOfThumb(Tab tab) {
    JsonNode plan = Runs.get(backbone(), "/plan").path("plan");
    tab.open("/runs/" + backbone() + "/plan");
    assertThat(tab.headline()).containsText("Buy " + plan.path("purchases").size() + " upgrades");
    assertThat(tab.find(".timeline > li")).hasCount(plan.path("proof").size());
    assertThat(tab.find(".stats .value").first().textContent().replace(",", ""))
        .isEqualTo(String.valueOf(plan.path("cost").asLong()));

    assertThat(tab.find(".purchase").first()).hasAttribute("title", Pattern.compile("target"));
    tab.field("50% rule").check();
    assertThat(tab.find(".purchase").first()).hasAttribute("title", Pattern.compile("rule"));
  }

  @Test
  void everyViewFitsAPhoneInTheDark(Tab tab) {
    tab.page().setViewportSize(390, 800);
    tab.page().emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.DARK));
    String run = "/runs/" + backbone();
    Map<String, String> lastToAppear =
        Map.of(
            run,
            ".ranking",
            run + "/links",
            "[aria-label=Links] tbody",
            run + "/failures",
            "[aria-label=Failures] tbody",
            run + "/plan",
            ".timeline",
            "/networks",
            "[aria-label=Networks] tbody",
            "/calculator",
            ".rows-editor",
            "/methods?topic=saddlepoint",
            ".sought");
    lastToAppear.forEach(
        (view, selector) -> {
          tab.open(view);
          tab.find(selector).waitFor();
          assertThat((Integer) tab.page().evaluate("document.documentElement.scrollWidth"))
              .as("the width of %s", view)
              .isLessThanOrEqualTo(390);
        });

    assertThat(tab.find("html")).hasAttribute("data-theme", "dark");
    tab.button("Switch between light and dark").click();
    tab.page().reload();
    assertThat(tab.find("html")).hasAttribute("data-theme", "light");
  }

  @Test
  void aFailedRunGivesItsReason(Tab tab) {
    tab.open("/upload");
    tab.field("Files").setInputFiles(Project.example("backbone.yaml"));
    tab.field("Name of the network").fill(Runs.uniqueName("too-large"));
    tab.field("Each circuit").uncheck();
    tab.page().getByText("More options").click();
    tab.field("Method").selectOption("Exact only");
    tab.button("Work out the plan").click();
    assertThat(tab.headline()).hasText("This run could not be finished.");
    assertThat(tab.find(".verdict .reason")).containsText("exact");
  }

  @Test
  void aWrongAddressSaysSo(Tab tab) {
    tab.expectRefusal(404);
    tab.open("/nowhere");
    assertThat(tab.find(".state")).containsText("There is no such page");
    tab.open("/runs/" + backbone() + "/link?id=no-such-link");
    assertThat(tab.find("[role=alert]")).containsText("no-such-link");
  }
}
