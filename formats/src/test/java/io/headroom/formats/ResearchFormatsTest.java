package io.headroom.formats;

import static io.headroom.formats.Inputs.loads;
import static io.headroom.formats.Inputs.options;
import static io.headroom.formats.Inputs.problem;
import static io.headroom.formats.Inputs.read;
import static io.headroom.formats.Inputs.refusal;
import static io.headroom.formats.Inputs.sample;
import static io.headroom.formats.Inputs.sampleText;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.tuple;

import io.headroom.engine.model.CapacityModule;
import io.headroom.engine.model.Link;
import io.headroom.engine.model.Node;
import io.headroom.engine.model.Scenario;
import io.headroom.formats.input.ReadOptions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResearchFormatsTest {
  private static final ReadOptions MEGABITS = options("unit", "Mbit/s");

  @Test
  void repetitaPairsEachEdgeWithTheFirstUnpairedOneRunningBack() {
    Scenario scenario = read(MEGABITS, sample("line.demands"), sample("line.graph"));

    assertThat(scenario.nodes()).contains(new Node("Köln", 50.94, 6.96), Node.named("Bern"));
    assertThat(scenario.links())
        .allMatch(Link::oneWay)
        .extracting(Link::id, Link::circuit, Link::capacity)
        .containsExactly(
            tuple("e0", "e0", 10e9),
            tuple("e1", null, 2.5e9),
            tuple("e2", "e0", 9e9),
            tuple("e3", "e3", 1e9),
            tuple("e4", "e3", 1e9));
    assertThat(loads(scenario)).containsOnly(entry("d0", 500.4), entry("d2", 1.25));
    assertThat(scenario.warnings())
        .singleElement()
        .asString()
        .contains("to itself", "1 in line.demands");
  }

  @Test
  void repetitaRefusesWhatIsCutShortOrOutOfRange() {
    String graph = sampleText("line.graph");
    String demands = sampleText("line.demands");

    assertThat(problem(graph, demands.replace("d2 2 0 1250\n", "")))
        .contains("promises 3 rows, but 2 follow");
    assertThat(problem(graph, demands.replace("d2 2", "d2 3")))
        .contains("f1, line 5", "from 0 to 2");
    assertThat(problem(demands)).contains(".graph file");
  }

  @ParameterizedTest
  @ValueSource(strings = {"triangle.txt", "triangle.xml"})
  void sndlibGivesModulesAndSizesFromZero(String name) {
    Scenario scenario = read(options("unit", "kbit/s"), sample(name));

    assertThat(scenario.nodes()).contains(new Node("Bern", 46.95, 7.45));
    assertThat(scenario.links())
        .extracting(Link::id, Link::capacity, Link::metric, Link::modules)
        .containsExactly(
            tuple(
                "L1",
                10e9,
                2.0,
                List.of(new CapacityModule(10e9, 300), new CapacityModule(40e9, 900))),
            tuple("L2", 2.5e9, 1.0, List.of()),
            tuple("L3", 0.0, 5.0, List.of(new CapacityModule(10e9, 250))));
    assertThat(loads(scenario)).containsOnly(entry("D1", 500.4), entry("D2", 20.0));
    assertThat(scenario.warnings()).singleElement().asString().contains("nothing installed");
  }

  @Test
  void sndlibNamesWhatItCannotHonour() {
    String file =
        sampleText("triangle.txt")
            .replace("1 20.00 UNLIMITED", "2 20.00 3")
            .replace("2500.00 0.00 1.00 0.00", "2500.00 0.00 0.00 99.00")
            .replace("ADMISSIBLE_PATHS (", "ADMISSIBLE_PATHS (\n D1 (\n  P1 ( L1 L2 )\n )");

    Scenario scenario = read(file);

    assertThat(loads(scenario)).containsEntry("D2", 40.0);
    assertThat(scenario.links()).extracting(Link::metric).containsOnly(1.0);
    assertThat(String.join(" ", scenario.warnings()))
        .contains("setup costs", "hop limits", "routing unit", "admissible paths", "count hops");
    assertThat(problem(file.replace("unit = MBITPERSEC", ""))).contains("--unit");
  }

  @Test
  void pyNtmRiskGroupsCoverWholeCircuits() {
    Scenario scenario = read(MEGABITS, sample("pyntm.csv"));

    assertThat(scenario.links())
        .extracting(Link::id, Link::circuit, Link::srlgs, Link::metric)
        .containsExactly(
            tuple("Köln:eth0", "1", List.of("duct"), 10.0),
            tuple("Lyon:eth0", "1", List.of("duct"), 10.0),
            tuple("eth1", "2", List.of("flood"), 20.0),
            tuple("to-lyon", "2", List.of("flood"), 20.0));
    assertThat(loads(scenario)).containsOnly(entry("web", 500.4), entry("web (2)", 1250.0));
    assertThat(scenario.warnings()).isEmpty();
  }

  @Test
  void pyNtmReadsTheSameAfterASpreadsheetOrAnEditor() {
    String model = sampleText("pyntm.csv");

    assertThat(
            read(
                MEGABITS,
                model.replace('\t', ';').replace('.', ',').replace("_TABLE", "_TABLE;;;")))
        .isEqualTo(read(MEGABITS, model));
    assertThat(read(MEGABITS, model.replace("\t", "    "))).isEqualTo(read(MEGABITS, model));
  }

  @Test
  void pyNtmRefusesTunnelsByNameAndTakesASketchForNoCoordinates() {
    String model = sampleText("pyntm.csv");
    String tunnels = "\nRSVP_LSP_TABLE\nsource\tdest\tname\n";

    assertThat(refusal(() -> read(MEGABITS, model + tunnels + "Köln\tBern\tlsp1")))
        .hasMessageContaining("RSVP tunnels");
    assertThat(read(MEGABITS, model.replace("46.95", "177") + tunnels).nodes())
        .containsExactly(Node.named("Köln"), Node.named("Bern"));
  }
}
