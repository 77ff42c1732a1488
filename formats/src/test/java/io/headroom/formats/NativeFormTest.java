package io.headroom.formats;

import static io.headroom.formats.Inputs.loads;
import static io.headroom.formats.Inputs.options;
import static io.headroom.formats.Inputs.problem;
import static io.headroom.formats.Inputs.problems;
import static io.headroom.formats.Inputs.read;
import static io.headroom.formats.Inputs.refusal;
import static io.headroom.formats.Inputs.sample;
import static io.headroom.formats.Inputs.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.headroom.engine.model.CapacityModule;
import io.headroom.engine.model.Demand;
import io.headroom.engine.model.FailureKind;
import io.headroom.engine.model.Growth;
import io.headroom.engine.model.Link;
import io.headroom.engine.model.Node;
import io.headroom.engine.model.Outage;
import io.headroom.engine.model.Period;
import io.headroom.engine.model.Purchasing;
import io.headroom.engine.model.Scenario;
import io.headroom.engine.model.Sharing;
import io.headroom.engine.model.Slice;
import io.headroom.engine.model.Slicing;
import io.headroom.engine.model.Targets;
import io.headroom.engine.model.Tier;
import io.headroom.engine.model.Traffic;
import io.headroom.formats.input.InputFile;
import io.headroom.formats.input.ReadOptions;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NativeFormTest {
  private static final String NETWORK =
      "unit: Mbit/s\nlinks: [{id: l, from: a, to: b, capacity: 10}]\n";

  @Test
  void readsEveryPartOfAScenario() {
    Scenario scenario = read(ReadOptions.DEFAULT, sample("everything.yaml"));

    assertThat(scenario.nodes())
        .containsExactly(new Node("Köln", 50.94, 6.96), Node.named("island"));
    assertThat(scenario.links().subList(1, 4))
        .containsExactly(
            new Link("south", "Lyon", "Köln", 2_488_320_000.0, 1, true, "c1", List.of(), List.of()),
            new Link(
                "Lyon-NO",
                "Lyon",
                "NO",
                40e9,
                2.5,
                false,
                null,
                List.of(),
                List.of(new CapacityModule(100e9, 30))),
            Link.resource("leased", 1e9));
    assertThat(scenario.demands())
        .containsExactly(
            Demand.between("Köln->Lyon", "Köln", "Lyon", 1250.5e6),
            new Demand(
                "video",
                null,
                null,
                List.of("north", "Lyon-NO"),
                new Traffic.Load(2e9),
                50e6,
                2,
                40e6),
            new Demand(
                "office", "Lyon", "NO", List.of(), new Traffic.Population(40, 120), null, 1, 30e6));
    assertThat(scenario.slicing())
        .isEqualTo(
            new Slicing(
                List.of(new Slice("bank", "leased", 400e6, 10e6, 0.5, 60, 20e6)),
                Slicing.Admission.FAIR_SHARE,
                0.02));
    assertThat(scenario.targets()).isEqualTo(new Targets(0.001, 0.95));
    assertThat(scenario.sharing()).isEqualTo(new Sharing.AlphaFair(2));
    assertThat(scenario.purchasing())
        .isEqualTo(new Purchasing(List.of(new CapacityModule(10e9, 5)), 0.8));
    assertThat(scenario.outages()).containsExactly(new Outage(FailureKind.SRLG, "duct"));
    assertThat(scenario.forecast().growth())
        .isEqualTo(new Growth(0.3, Map.of("Lyon", 1.5), Map.of("video", 0.8)));
    assertThat(scenario.forecast().periods().get(1))
        .isEqualTo(
            new Period(
                "launch",
                LocalDate.of(2027, 7, 1),
                Map.of("video", 12e9),
                List.of(new Tier("mobile", 20e6, 0.2), new Tier("fibre", 1e9, 0.8))));
  }

  @Test
  void namesStayAsTyped() {
    Link link =
        read("links: [{id: 007, from: NO, to: null, capacity: 1G, circuit: null, srlg: [1.10, on]}]")
            .links()
            .get(0);

    assertThat(link)
        .isEqualTo(
            new Link("007", "NO", "null", 1e9, 1, false, null, List.of("1.10", "on"), List.of()));
  }

  @Test
  void aUnitMayFollowItsNumbersAndBeatsTheOption() {
    String json = "{\"links\": [{\"id\": \"l\", \"capacity\": 2.5}], \"unit\": \"Gbit/s\"}";

    assertThat(read(options("unit", "kbit/s"), json).links())
        .containsExactly(Link.resource("l", 2.5e9));
    assertThat(read(options("unit", "kbit/s"), "links: [{id: l, capacity: 2.5}]").links())
        .containsExactly(Link.resource("l", 2500));
  }

  @Test
  void followsAnchorsAndMerges() {
    Scenario scenario =
        read("links:\n- &core {id: a, capacity: 100G, metric: 5}\n- {<<: *core, id: b, metric: 7}");

    assertThat(scenario.links())
        .extracting(Link::id, Link::capacity, Link::metric)
        .containsExactly(tuple("a", 1e11, 5.0), tuple("b", 1e11, 7.0));
  }

  @Test
  void reportsAllProblemsAtOnceAtTheirPlacesWithNoEchoes() {
    String file =
        """
        unit: Mbit/s
        links:
          - {id: l, from: a, to: b, capcity: 10}
          - {id: l, from: b, to: c, capacity: 5, metric: 0}
        demands:
          - id: video
            from: a
            to: bb
            load: -3
        """;

    assertThat(problems(file))
        .containsExactly(
            "f0, line 3, column 29: link 'l': unknown key 'capcity'; did you mean 'capacity'?",
            "f0, line 4, column 50: link 'l': metric must be more than zero, not 0",
            "f0, line 4, column 10: link 'l': another link has the same id",
            "f0, line 8, column 9: demand 'video': unknown node 'bb'; did you mean 'b'?",
            "f0, line 9, column 11: demand 'video': load is '-3': it must be zero or more");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          demands: [{from: a, to: b, load: .nan}]                | load must be a rate
          demands: [{from: a, to: b, load: 1e999}]               | too large
          demands: [{from: a, to: b, load: 1,250}]               | no thousands separators
          demands: [{from: a, to: b, load: 10 GB}]               | --gb-means
          demands: [{from: a, to: b, load: 1, load: 2}]          | appears twice
          demands: [{from: a, to: b, load: 1, peak: }]           | peak has no value
          demands: [{from: a, to: b, load: 1, flows: 2}]         | only one of
          demands: [{from: a, to: b, load: 1, flowSize: 5}]      | needs a unit
          demands: [{from: a, to: b, load: 1, thinkTime: 5}]     | without users
          demands: [{from: a, to: b, flows: 2.5}]                | whole number
          demands: [{from: a, to: a, load: 1}]                   | different nodes
          demands: [{from: a, to: b, lo                          | cut short
          demands: {from: a}                                     | must be a list
          growth: 30                                             | with a % sign
          growth: 30%                                            | without periods
          periods: [03/04/2027]                                  | --date-order
          periods: [2027-02-30]                                  | does not exist
          periods: [2027, 2027-Q1]                               | also starts on 2027-01-01
          periods: [{date: 2027, shares: {fibre: 1}}]            | unknown tier 'fibre'
          targets: {throughput: 95}                              | less than 1
          sharing: {alpha: -1}                                   | alpha must be
          sharing: maxmin                                        | max-min
          formatVersion: 2                                       | reads formatVersion 1
          name: !include other.yaml                              | tag '!include'
          demnds: []                                             | did you mean 'demands'
          """)
  void refusesWithTheCause(String line, String cause) {
    assertThat(problem(NETWORK + line)).startsWith("f0, line 3").contains(cause);
  }

  @ParameterizedTest
  @CsvSource({
    "2027-Q4, quarter, 2027-Q4 2028-Q1 2028-Q2",
    "2027, 6 months, 2027-H1 2027-H2 2028-H1",
    "2027, year, 2027 2028 2029",
    "2027-Q1, month, 2027-01 2027-02 2027-03",
    "2027-01-31, month, 2027-01-31 2027-02-28 2027-03-31"
  })
  void expandsARangeOfPeriods(String start, String every, String ids) {
    Scenario scenario =
        read(NETWORK + "periods: {start: %s, every: %s, count: 3}".formatted(start, every));

    assertThat(scenario.forecast().periods())
        .extracting(Period::id)
        .containsExactly(ids.split(" "));
  }

  @Test
  void theUnionDoesNotDependOnTheOrderOfTheFiles() {
    List<InputFile> files =
        new ArrayList<>(
            Stream.of("links.csv", "nodes.csv", "tiers.csv", "demands.csv")
                .map(Inputs::sample)
                .toList());
    files.add(
        text(
            "more.yaml",
            "links: [{from: Lyon, to: Köln, capacity: 1G}]\ndemands: [{from: Köln, to: Lyon, load: 1M}]"));
    Scenario first = ScenarioReader.read(files, ReadOptions.DEFAULT);
    Random random = new Random(1);

    for (int i = 0; i < 5; i++) {
      Collections.shuffle(files, random);
      assertThat(ScenarioReader.read(files, ReadOptions.DEFAULT)).isEqualTo(first);
    }
    assertThat(loads(first))
        .containsEntry("Köln->Lyon", 1455.9)
        .containsEntry("Köln->Lyon (2)", 1.0);
  }

  @Test
  void filesMayRepeatASettingButNotDisagree() {
    assertThat(
            read(
                    NETWORK + "targets: {congestion: 1%}",
                    "targets: {congestion: 0.01, throughput: 0.9}")
                .targets())
        .isEqualTo(new Targets(0.01, 0.9));
    assertThat(problem(NETWORK + "targets: {congestion: 1%}", "targets: {congestion: 0.02}"))
        .isEqualTo(
            "f1, line 1, column 23: congestion is set differently in f0, line 3; keep one of the two");
    assertThat(problem(NETWORK, NETWORK)).contains("given twice");
  }

  @Test
  void aNetworkWithNoDemandsIsToldOfGravity() {
    assertThat(refusal(() -> ScenarioReader.read(List.of(text("n", NETWORK)), ReadOptions.DEFAULT)))
        .hasMessageContainingAll("nothing to solve", "--gravity");
  }
}
