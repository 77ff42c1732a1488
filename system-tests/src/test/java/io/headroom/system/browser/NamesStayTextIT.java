package io.headroom.system.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Names that look like markup or formulas stay text wherever they are shown. */
@ExtendWith(Chromium.class)
class NamesStayTextIT {
  private static final String MARKUP = "<img src=x onerror=alert(1)>";
  private static final String FORMULA = "=1+1";

  private static final String SCENARIO =
      """
      unit: Gbit/s
      targets: {congestion: 0.001, throughput: 0.95}
      tiers: [{id: "MARKUP", peak: 100M, share: 1}]
      modules: [{capacity: 10G, cost: 1}]
      periods: [{id: "MARKUP", date: 2027-01-01}, {id: "FORMULA", date: 2028-01-01}]
      links:
        - {id: "MARKUP/?#&", from: "MARKUP", to: "FORMULA", capacity: 10}
        - {id: b, from: "FORMULA", to: c, capacity: 10}
        - {id: c, from: c, to: "MARKUP", capacity: 40}
      demands:
        - {id: "FORMULA", from: "MARKUP", to: "FORMULA", load: 9.8}
      """
          .replace("MARKUP", MARKUP)
          .replace("FORMULA", FORMULA);

  @Test
  void inPagesTooltipsAndExports(Tab tab) throws IOException {
    String direction = MARKUP + " → " + FORMULA;
    String name = Runs.uniqueName(MARKUP);
    tab.open("/runs/" + Runs.ofScenario(SCENARIO, Map.of("name", name, "failures", "links")));
    assertThat(tab.find("h1")).hasText(name);
    assertThat(tab.find(".labels").getByText(FORMULA)).isVisible();
    tab.find(".ranking a").first().hover();
    assertThat(tab.find(".map-tooltip strong")).hasText(direction);
    assertNoImages(tab);

    tab.find(".ranking a").first().click();
    assertThat(tab.headline()).containsText(direction);
    Locator overTime = tab.find(".chart canvas").nth(1);
    overTime.hover(new Locator.HoverOptions().setPosition(150, 120));
    assertThat(tab.find(".chart-tooltip strong")).hasText(MARKUP);
    assertNoImages(tab);

    for (String table : List.of("Links", "Demands", "Failures")) {
      tab.link(table).click();
      assertThat(tab.row(table, MARKUP).first()).containsText(FORMULA);
      assertNoImages(tab);
      String csv = tab.download(tab.find("a[download][aria-label]"));
      assertThat(csv).contains(MARKUP).doesNotContainPattern("(?m)(^|,)\"?=");
    }

    tab.link("Upgrade plan").click();
    assertThat(tab.find(".timeline")).containsText(MARKUP + " – " + FORMULA);
    assertNoImages(tab);
  }

  @Test
  void inTheLinesQuotedFromARefusedFile(Tab tab) {
    tab.expectRefusal(400);
    tab.open("/upload");
    tab.chooseFile("links.csv", "from,to,capacity\na,b," + MARKUP + "\n");
    assertThat(tab.find(".at-fault")).containsText(MARKUP);
    assertNoImages(tab);
  }

  private static void assertNoImages(Tab tab) {
    assertThat(tab.find("main img").count()).isZero();
  }
}
