package io.headroom.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** `papers`, which is also the test of the papers' tables and formulas, and `approximations`. */
class PaperCommandsTest {
  private static final String EXAMPLE = "../examples/fibre-access.yaml";

  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  @Test
  void everyPublishedFigureIsReproducedAndOnlyTheMisprintsDiffer() throws IOException {
    assertThat(run("papers", "--format", "json")).isZero();

    List<JsonNode> figures = json().findParents("published");
    assertThat(figures).hasSize(120);
    for (JsonNode figure : figures) {
      double error =
          Math.abs(figure.get("computed").asDouble() / figure.get("published").asDouble() - 1);
      double tolerance = figure.get("digits").asInt() == 3 ? 0.005 : 1e-10;
      assertThat(error < tolerance).as("%s", figure).isEqualTo(figure.get("corrected").isNull());
    }
  }

  @Test
  void theTablesMarkAMisprint() {
    run("papers");

    assertThat(out.toString(UTF_8))
        .containsPattern("N = 30, exact +1.43e-01 \\* +1.47e-01")
        .contains("120 of 120 figures agree");
  }

  @Test
  void theExampleIsExactAndLiesBetweenTheApproximations() throws IOException {
    assertThat(run("approximations", EXAMPLE, "--demand", "dunmore-3", "--format", "json"))
        .isZero();

    List<JsonNode> tiers = json().findValues("throughputs");
    assertThat(tiers).hasSize(3);
    for (JsonNode tier : tiers) {
      List<Double> leftToRight = tier.valueStream().map(JsonNode::doubleValue).toList();
      assertThat(leftToRight).hasSize(6).isSorted().doesNotContain(0.0);
    }
  }

  @Test
  void theTableNamesItsConjecturesAndWhatItLeftOut() {
    run("approximations", EXAMPLE, "--limit", "2");

    assertThat(out.toString(UTF_8))
        .contains("Parking lot*", "* A conjecture")
        .doesNotContain("gigabit");
    assertThat(err.toString(UTF_8)).contains("the first 2 rows of 114");
  }

  @Test
  void anUnknownDemandAndAnOverloadAreRefused() {
    assertThat(run("approximations", EXAMPLE, "--demand", "nowhere")).isEqualTo(ExitCode.BAD_INPUT);
    assertThat(run("approximations", EXAMPLE, "--scale", "3")).isEqualTo(ExitCode.BAD_INPUT);

    assertThat(err.toString(UTF_8)).contains("no demand 'nowhere'", "is overloaded");
  }

  private int run(String... arguments) {
    return HeadroomCommand.run(out, err, Map.of(), arguments);
  }

  private JsonNode json() throws IOException {
    return new ObjectMapper().readTree(out.toByteArray());
  }
}
