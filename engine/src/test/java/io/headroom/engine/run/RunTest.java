package io.headroom.engine.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import io.headroom.engine.Headroom;
import io.headroom.engine.RandomBackbones;
import io.headroom.engine.flow.Monitor;
import io.headroom.engine.model.Demand;
import io.headroom.engine.model.FailureKind;
import io.headroom.engine.model.Forecast;
import io.headroom.engine.model.Growth;
import io.headroom.engine.model.InvalidScenarioException;
import io.headroom.engine.model.Link;
import io.headroom.engine.model.MethodChoice;
import io.headroom.engine.model.Node;
import io.headroom.engine.model.Period;
import io.headroom.engine.model.RunOptions;
import io.headroom.engine.model.Scenario;
import io.headroom.engine.model.Slice;
import io.headroom.engine.model.Slicing;
import io.headroom.engine.model.Targets;
import io.headroom.engine.model.Traffic;
import io.headroom.engine.result.Accuracy;
import io.headroom.engine.result.DemandResult;
import io.headroom.engine.result.DemandStatus;
import io.headroom.engine.result.LinkResult;
import io.headroom.engine.result.Method;
import io.headroom.engine.result.RunResult;
import io.headroom.engine.solving.UnitFigures;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RunTest {
  private static final RunOptions SWEEP =
      RunOptions.DEFAULT.withMethod(MethodChoice.ESTIMATE).withFailures(FailureKind.values());

  @Test
  void unitsSolvedApartInAnyOrderAssembleToWhatSolveGives() {
    Random random = new Random(9);
    for (int trial = 0; trial < 10; trial++) {
      List<Period> periods = List.of(period("now", 2027), period("later", 2029));
      Scenario scenario =
          RandomBackbones.next(random).toBuilder()
              .forecast(new Forecast(periods, new Growth(0.4, Map.of(), Map.of())))
              .build();
      List<UnitFigures> figures = new ArrayList<>();
      List<LinkFigures> pieces = new ArrayList<>();
      for (WorkUnit unit : Run.of(scenario, SWEEP).units()) {
        SolvedUnit solved = Run.of(scenario, SWEEP).solve(unit, Monitor.NONE);
        figures.add(solved.figures());
        List<LinkLoads.Entry> entries = solved.loads().links();
        int cut = random.nextInt(entries.size() + 1);
        for (List<LinkLoads.Entry> piece :
            List.of(entries.subList(0, cut), entries.subList(cut, entries.size()))) {
          pieces.add(
              LinkAssessor.assess(
                  new LinkLoads(unit.index(), SWEEP, scenario.targets(), piece, List.of()),
                  Monitor.NONE));
        }
      }
      Collections.shuffle(figures, random);
      Collections.shuffle(pieces, random);
      assertThat(Run.of(scenario, SWEEP).assemble(figures, pieces))
          .isEqualTo(Headroom.solve(scenario, SWEEP));
    }
  }

  private static Period period(String id, int year) {
    return new Period(id, LocalDate.of(year, 1, 1), Map.of(), List.of());
  }

  @Test
  void aMissingUnitIsNeverAssembled() {
    Run run = Run.of(RandomBackbones.next(new Random(1)), SWEEP);
    SolvedUnit first = run.solve(run.units().get(0), Monitor.NONE);
    List<LinkFigures> links = List.of(LinkAssessor.assess(first.loads(), Monitor.NONE));
    assertThatThrownBy(() -> run.assemble(List.of(first.figures()), links))
        .hasMessage("work unit 1 has not reported");
  }

  @Test
  void overloadAndNoPathAreAnswers() {
    Scenario scenario =
        Scenario.named("s")
            .nodes(List.of(Node.named("island")))
            .links(
                List.of(
                    Link.duplex("full", "a", "b", 10),
                    Link.duplex("free", "b", "c", 20),
                    Link.duplex("dark", "c", "d", 0)))
            .demands(
                List.of(
                    Demand.between("through", "a", "c", 10),
                    Demand.between("beside", "b", "c", 4),
                    Demand.between("lost", "a", "island", 1),
                    Demand.between("early", "c", "d", 1)))
            .build();
    RunResult result = Headroom.solve(scenario, RunOptions.DEFAULT);
    assertThat(result.demands())
        .extracting(
            DemandResult::status,
            row -> Math.rint(row.throughput() * 1e9) / 1e9,
            DemandResult::limitingLinks)
        .containsExactly(
            tuple(DemandStatus.OVERLOADED, 0.0, List.of("full")),
                tuple(DemandStatus.OK, 6.0, List.of()),
            tuple(DemandStatus.UNREACHABLE, 0.0, List.of()),
                tuple(DemandStatus.OVERLOADED, 0.0, List.of("dark")));
    assertThat(result.links().get(0).congestion()).isEqualTo(1);
    assertThat(result.links().get(4).utilization()).isNull();
    assertThat(result.breached()).isTrue();
    assertThat(result.verdict())
        .isEqualTo(
            "2 links are overloaded; the worst is dark (c to d). 3 demands are overloaded or cut off.");
  }

  @Test
  void aLinkReportsTheFirstPeriodInWhichItMissesTheTarget() {
    Scenario scenario =
        Scenario.named("s")
            .links(List.of(Link.resource("l", 1000)))
            .demands(List.of(Demand.over("d", List.of("l"), 500).withPeak(10)))
            .targets(new Targets(0.001, null))
            .forecast(
                new Forecast(
                    List.of(period("y1", 2027), period("y2", 2028), period("y3", 2029)),
                    new Growth(0.3, Map.of(), Map.of())))
            .build();
    RunResult result = Headroom.solve(scenario, RunOptions.DEFAULT);
    assertThat(result.links())
        .extracting(LinkResult::meetsTarget)
        .containsExactly(true, true, false);
    assertThat(result.links()).extracting(LinkResult::firstBreach).containsOnly("y3");
    assertThat(result.links().get(0).headroom()).isBetween(1.3, 1.69);
    assertThat(result.verdict()).isEqualTo("1 link misses the congestion target by y3: l, in y3.");
  }

  @Test
  void flowsInProgressAndTransferTimeFollowFromThroughput() {
    Demand demand = new Demand("d", null, null, List.of("l"), new Traffic.Load(6), null, 1, 20.0);
    Scenario scenario =
        Scenario.named("s").links(List.of(Link.resource("l", 10))).demands(List.of(demand)).build();
    DemandResult row = Headroom.solve(scenario, RunOptions.DEFAULT).demands().get(0);
    assertThat(row.meanFlows()).isCloseTo(1.5, within(1e-12));
    assertThat(row.transferTime()).isCloseTo(5, within(1e-12));
  }

  @Test
  void exactRefusesALargeMeshWithTheReason() {
    List<Link> ring =
        IntStream.range(0, 30)
            .mapToObj(i -> Link.duplex("l" + i, "n" + i, "n" + (i + 1) % 30, 100))
            .toList();
    List<Demand> demands =
        IntStream.range(0, 30)
            .mapToObj(i -> Demand.between("d" + i, "n" + i, "n" + (i + 2) % 30, 30))
            .toList();
    Scenario scenario = Scenario.named("s").links(ring).demands(demands).build();
    assertThatThrownBy(
            () -> Headroom.solve(scenario, RunOptions.DEFAULT.withMethod(MethodChoice.EXACT)))
        .isInstanceOf(InvalidScenarioException.class)
        .hasMessageStartingWith("no exact method fits around link 'l0': ");
    assertThat(Headroom.solve(scenario, RunOptions.DEFAULT).warnings())
        .singleElement()
        .asString()
        .contains("estimates with bounds");
  }

  @Test
  void manyDemandsOnFewRoutesAreExact() {
    List<Link> ring = IntStream.range(0, 3).mapToObj(i -> Link.resource("l" + i, 10)).toList();
    List<Demand> demands =
        IntStream.range(0, 90)
            .mapToObj(i -> Demand.over("d" + i, List.of("l" + i % 3, "l" + (i + 1) % 3), 0.05))
            .toList();
    RunResult result =
        Headroom.solve(
            Scenario.named("s").links(ring).demands(demands).build(), RunOptions.DEFAULT);
    assertThat(result.demands()).extracting(DemandResult::method).containsOnly(Method.STATE_SUM);
  }

  @Test
  void theZerosOfAMatrixDoNotCostATreeItsExactness() {
    List<Link> links = new ArrayList<>(List.of(Link.duplex("root", "core", "hub", 200)));
    List<Demand> demands = new ArrayList<>();
    for (int leaf = 0; leaf < 30; leaf++) {
      links.add(Link.duplex("l" + leaf, "hub", "n" + leaf, 20));
      demands.add(Demand.between("down" + leaf, "core", "n" + leaf, 5).withPeak(10));
      demands.add(Demand.between("idle" + leaf, "n" + leaf, "n" + (leaf + 1) % 30, 0).withPeak(10));
    }
    RunResult result =
        Headroom.solve(
            Scenario.named("s").links(links).demands(demands).build(), RunOptions.DEFAULT);
    assertThat(result.demands())
        .filteredOn(row -> row.load() > 0)
        .extracting(DemandResult::accuracy)
        .containsOnly(Accuracy.EXACT);
  }

  @Test
  void aSlicedLinkShowsWhatItsSlicesCarryAtTheScaledLoad() {
    Slicing one =
        new Slicing(List.of(new Slice("s", "l", 2, 1, 1, 1, 0)), Slicing.Admission.STATIC, 0.01);
    Scenario scenario =
        Scenario.named("s").links(List.of(Link.resource("l", 2))).slicing(one).build();
    RunResult result = Headroom.solve(scenario, RunOptions.DEFAULT.withScale(2));
    // Erlang's formula: 2 erlangs on 2 circuits lose 40%.
    assertThat(result.links().get(0).load()).isCloseTo(1.2, within(1e-9));
    assertThat(result.verdict())
        .isEqualTo("The slice that is refused most is s, which loses 40% of its sessions.");
  }

  @Test
  void simulatedReplicasAreAveragedIntoOneInterval() {
    Scenario scenario =
        Scenario.named("s")
            .links(List.of(Link.resource("l", 10)))
            .demands(List.of(Demand.over("d", List.of("l"), 5)))
            .build();
    RunOptions options = RunOptions.DEFAULT.withMethod(MethodChoice.SIMULATION);
    DemandResult row = Headroom.solve(scenario, options).demands().get(0);
    assertThat(Run.of(scenario, options).units()).hasSize(4);
    assertThat(5.0).isBetween(row.throughputLower(), row.throughputUpper());
    assertThat(row.throughputUpper() / row.throughputLower()).isBetween(1.0001, 1.025);
  }
}
