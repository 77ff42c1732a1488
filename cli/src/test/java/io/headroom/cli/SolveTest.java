package io.headroom.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands that need no services. */
class SolveTest {
  private static final String ONE_LINK =
      """
      name: one link
      unit: Mbit/s
      links: [{id: uplink, capacity: 100}]
      demands: [{id: web, route: [uplink], load: 60}]
      """;

  private static final String RING =
      """
      name: ring
      unit: Gbit/s
      links:
        - {id: ab, from: a, to: b, capacity: 10}
        - {id: bc, from: b, to: c, capacity: 10}
        - {id: ca, from: c, to: a, capacity: 10}
      tiers: [{id: fibre, peak: 100M, share: 1}]
      demands:
        - {id: video, from: a, to: b, load: 4}
        - {id: backup, from: c, to: b, load: 3}
      targets: {congestion: 0.001, throughput: 0.95}
      modules: [{capacity: 10G, cost: 1250.5}]
      growth: 50%
      periods: [2027-Q1, 2028-Q1]
      """;

  @TempDir Path folder;
  Path oneLink;
  Path ring;

  @BeforeEach
  void writeScenarios() throws IOException {
    oneLink = write("one link.yaml", ONE_LINK);
    ring = write("ring.yaml", RING);
  }

  @Test
  void jsonIsInBitsPerSecondAndAloneOnStandardOutput() {
    Invocation solve = Invocation.of("solve", oneLink, "--format", "json", "--scale", "0.5");

    // Processor sharing: a flow gets the capacity less the load.
    assertThat(solve.json().at("/demands/0/throughput").asDouble()).isCloseTo(70e6, within(1.0));
    assertThat(solve.exit()).isZero();
    assertThat(solve.err()).isEmpty();
  }

  @Test
  void theTableHasReadableUnitsAndNamesTheAccuracy() {
    assertThat(Invocation.of("solve", oneLink).out())
        .startsWith("one link: ")
        .containsPattern("uplink +100 Mbit/s +60 Mbit/s +60%")
        .containsPattern("web +40 Mbit/s +exact")
        .doesNotContain("Tier", "Period", "Upgrade plan");
  }

  @Test
  void theTableEndsWithTheDatedPlanAndBothCosts() {
    Invocation solve = Invocation.of("solve", ring, "--failures", "links");

    // 7 Gbit/s share a link after a cut, and 10.5 a year later.
    assertThat(solve.out())
        .containsSubsequence(
            "ring: ", "Links", "Slowest demands", "Targets missed", "Failures", "Upgrade plan")
        .containsPattern("2028-01-01 +2028-Q1 +ab +1 x 10 Gbit/s +10 Gbit/s +20 Gbit/s +1,250.5")
        .containsPattern("This plan +2 +2,501\n +Rule of thumb: upgrade at 50% used .*\n$");
  }

  @Test
  void theWorstLinkComesFirstAndOnlyInItsWorstPeriod() {
    assertThat(Invocation.of("solve", ring, "--top", 2).out())
        .containsPattern("Accuracy\n +ab +a > b +2028-Q1 .*\n +bc +c > b +2028-Q1 .*\n\n");
  }

  @Test
  void aBreachIsAnAnswerUnlessAskedToFail() {
    assertThat(Invocation.of("solve", oneLink, "--scale", 2).exit()).isZero();
    assertThat(Invocation.of("solve", oneLink, "--fail-on-breach").exit()).isZero();

    Invocation breach = Invocation.of("solve", oneLink, "--scale", 2, "--fail-on-breach");
    assertThat(breach.exit()).isEqualTo(1);
    assertThat(breach.out()).containsPattern("web +overloaded");
  }

  @Test
  void usersTextCannotDriveTheTerminal() throws IOException {
    String name = "\"Zürich\\e[2J\\u202e\"";
    Path hostile = write("a.yaml", ONE_LINK.replace("uplink", name));
    Path broken = write("b.yaml", ONE_LINK.replace("[uplink]", "[" + name + "]"));

    for (Path file : new Path[] {hostile, broken}) {
      Invocation solve = Invocation.of("solve", file);
      assertThat(solve.out() + solve.err())
          .contains("Zürich")
          .doesNotContain(Character.toString(0x1b), Character.toString(0x202e));
    }
  }

  @Test
  void csvHoldsTheTableAskedFor() {
    assertThat(Invocation.of("solve", oneLink, "--format", "csv").out().lines())
        .hasSize(2)
        .last()
        .asString()
        .contains("uplink");
    assertThat(Invocation.of("solve", oneLink, "--format", "csv", "--table", "demands").out())
        .contains("web");
  }

  @Test
  void theExtensionOfTheOutputPicksItsFormat() throws IOException {
    Path workbook = folder.resolve("plan.xlsx");

    Invocation solve = Invocation.of("solve", ring, "--output", workbook);

    assertThat(solve.out()).isEmpty();
    try (ZipFile zip = new ZipFile(workbook.toFile())) {
      assertThat(zip.getEntry("xl/workbook.xml")).isNotNull();
    }
  }

  @Test
  void anInputIsNeverOverwritten() {
    assertThat(Invocation.of("convert", ring, "--output", ring).exit()).isEqualTo(2);
    assertThat(ring).hasContent(RING);
  }

  @ParameterizedTest
  @CsvSource({
    "--scale=-1, scale",
    "--scale=NaN, scale",
    "--scale=much, --scale",
    "--failures=cables, 'link, node, srlg'",
    "--method=best, large-deviation",
    "--format=xlsx, --output",
    "--table=links, --format csv",
    "--output=/no/such/folder/plan.csv, no folder",
    "--top=0, --top",
    "--unit=furlongs, furlongs",
    "--max-links=2, max-links",
    "--falures=links, --failures",
    "missing.yaml, missing.yaml",
  })
  void badInputExitsWithTwoAndSaysWhatToChange(String argument, String advice) {
    Invocation solve = Invocation.of("solve", ring, argument);

    assertThat(solve.exit()).isEqualTo(2);
    assertThat(solve.out()).isEmpty();
    assertThat(solve.err()).contains(advice).doesNotContain("\tat ", "Exception");
  }

  @Test
  void anAnswerThatCannotBeWrittenIsAFault() {
    OutputStream full =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException("No space left on device");
          }
        };

    for (String command : new String[] {"solve", "validate", "convert"}) {
      int exit =
          HeadroomCommand.run(
              full, new ByteArrayOutputStream(), Map.of(), command, ring.toString());
      assertThat(exit).as(command).isEqualTo(3);
    }
  }

  @Test
  void aConvertedScenarioSolvesToTheSameResult() {
    Path converted = folder.resolve("converted.json");

    Invocation.of("convert", ring, "--output", converted);

    assertThat(converted).content().startsWith("{");
    assertThat(Invocation.of("solve", converted, "--format", "json").json())
        .isEqualTo(Invocation.of("solve", ring, "--format", "json").json());
  }

  @Test
  void validateListsEveryProblem() throws IOException {
    Path bad = write("bad.yaml", RING.replace("load: 4", "load: -4").replace("load: 3", "lod: 3"));

    Invocation validate = Invocation.of("validate", bad, "--format", "json");

    assertThat(validate.exit()).isEqualTo(2);
    assertThat(validate.err()).contains("line 9", "line 10");
    assertThat(validate.json().path("problems").findValuesAsText("line")).contains("9", "10");
    assertThat(Invocation.of("validate", ring).out()).contains("valid: 3 links, 2 demands");
  }

  @Test
  void aWhatIfIsComparedWithTheScenarioAsItIs() throws IOException {
    Path wider = write("wider.yaml", "changes: [{resizeLink: {link: uplink, capacity: 1G}}]");
    Path before = folder.resolve("before.json");
    Path after = folder.resolve("after.json");
    Invocation.of("solve", oneLink, "--output", before);
    Invocation.of("solve", oneLink, "--what-if", wider, "--output", after);

    JsonNode direct =
        Invocation.of("compare", oneLink, "--what-if", wider, "--format", "json").json();

    assertThat(Invocation.of("compare", before, after, "--format", "json").json())
        .isEqualTo(direct);
    assertThat(Invocation.of("compare", before, after).out())
        .containsPattern("(?s)demands: better.*web +40 Mbit/s +940 Mbit/s");
    assertThat(Invocation.of("compare", before, after, "--scale", 2).exit()).isEqualTo(2);
  }

  @Test
  void aWhatIfThatNamesAnUnknownLinkIsRefused() throws IOException {
    Path typo = write("typo.yaml", "changes: [{removeLink: uplnk}]");

    Invocation solve = Invocation.of("solve", oneLink, "--what-if", typo);

    assertThat(solve.exit()).isEqualTo(2);
    assertThat(solve.err()).contains("typo.yaml", "uplnk");
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
