package io.headroom.system.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.Locator;
import io.headroom.system.harness.Project;
import java.io.IOException;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.assertj.core.api.ThrowingConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** From a planner's own files to a plan, and on to a what-if, without the command line. */
@ExtendWith(Chromium.class)
class PlanningPagesIT {
  private static final String LINKS =
      """
      From;To;Capacity (Gbit/s)
      Aston;Brill;10
      Brill;Crewe;%s
      Crewe;Aston;10
      """;

  private static final String GRAPH_WITH_NO_SPEEDS =
      """
      <?xml version="1.0" encoding="utf-8"?>
      <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
        <key attr.name="label" attr.type="string" for="node" id="d0"/>
        <graph edgedefault="undirected">
          <node id="0"><data key="d0">Aston</data></node>
          <node id="1"><data key="d0">Brill</data></node>
          <edge source="0" target="1"/>
        </graph>
      </graphml>
      """;

  @Test
  void aBareSpreadsheetBecomesAnUpgradePlanOnceItsErrorIsMended(Tab tab) {
    tab.expectRefusal(400);
    tab.open("/upload");
    tab.chooseFile("links.csv", LINKS.formatted("plenty"));
    assertThat(tab.find(".problems")).containsText("links.csv, line 3");
    assertThat(tab.find(".at-fault code")).hasText("Brill;Crewe;plenty");

    tab.chooseFile("links.csv", LINKS.formatted("10"));
    assertThat(tab.find(".notice.good")).hasText("Found 3 nodes and 3 links.");
    tab.field("Total busy-hour traffic").fill("30G");
    tab.field("Number of periods").fill("3");
    tab.field("Name of the network").fill(Runs.uniqueName("bare"));
    tab.button("Work out the plan").click();

    assertThat(tab.find(".map-surface")).hasAttribute("data-layout", "mesh");
    assertThat(tab.find(".notice.warn")).containsText("synthetic");
    assertThat(tab.find(".notice.warn")).containsText("sample access speeds and prices");
    tab.link("Upgrade plan").click();
    assertThat(tab.headline()).containsText(Pattern.compile("Buy \\d+ upgrades.*target holds"));
    assertThat(tab.find(".timeline > li")).hasCount(3);
  }

  @Test
  void aWorkbookGoesInAndAnotherComesOut(Tab tab) throws IOException {
    tab.open("/upload");
    tab.field("Files")
        .setInputFiles(Project.root().resolve("formats/src/test/resources/samples/book.xlsx"));
    assertThat(tab.find(".notice.good")).containsText("3 links");
    tab.field("Name of the network").fill(Runs.uniqueName("book"));
    tab.button("Work out the plan").click();
    tab.find("summary").getByText("Export").click();

    Download download = tab.page().waitForDownload(tab.link("Workbook (XLSX)")::click);

    assertThat(download.suggestedFilename()).endsWith(".xlsx");
    try (ZipFile workbook = new ZipFile(download.path().toFile())) {
      assertThat(workbook.stream())
          .anySatisfy(
              (ThrowingConsumer<ZipEntry>)
                  part ->
                      assertThat(new String(workbook.getInputStream(part).readAllBytes(), UTF_8))
                          .contains("Lyon-007"));
    }
  }

  @Test
  void aRefusalOpensTheOptionThatSettlesIt(Tab tab) {
    tab.expectRefusal(400);
    tab.open("/upload");
    tab.chooseFile("zoo.graphml", GRAPH_WITH_NO_SPEEDS);
    Locator option = tab.find(".field.sought input");
    assertThat(option).hasAccessibleName("Capacity of links with none");
    option.fill("10G");
    option.press("Tab");
    assertThat(tab.find(".notice.good")).hasText("Found 2 nodes and 1 link.");
  }

  @Test
  void aWhatIfIsCheckedAndThenComparedWithItsRun(Tab tab) throws IOException {
    String run = Runs.ofScenario(Runs.TRIANGLE, Map.of("name", Runs.uniqueName("what-if")));
    tab.expectRefusal(400);
    tab.open("/runs/" + run);
    tab.link("What if…").click();
    tab.button("Resize a link").click();
    tab.field("Link").fill("abc");
    tab.field("New capacity").fill("40G");
    tab.button("Run the what-if").click();
    assertThat(tab.find("[role=alert]")).containsText("abc");

    tab.field("Link").fill("ab");
    tab.button("Run the what-if").click();
    assertThat(tab.row("Links that changed", "Aston → Brill")).containsText("Better");
    assertThat(tab.find(".map-surface")).hasCount(2);
    tab.button("Swap").click();
    assertThat(tab.row("Links that changed", "Aston → Brill")).containsText("Worse");
    tab.field("Demands").check();
    assertThat(tab.row("Demands that changed", "video")).containsText("Worse");
  }

  @Test
  void theCalculatorSizesOneLink(Tab tab) {
    tab.open("/calculator");
    tab.field("Busy-hour load").fill("8G");
    tab.field("Installed capacity").fill("10G");
    tab.button("Calculate").click();
    assertThat(tab.find(".verdict")).containsText("installed is not enough");
    assertThat(tab.find(".chart canvas")).isVisible();

    tab.page().reload();
    assertThat(tab.field("Busy-hour load")).hasValue("8G");
    tab.field("Installed capacity").fill("40G");
    tab.button("Calculate").click();
    assertThat(tab.find(".verdict")).containsText("installed is enough");
  }
}
