package io.headroom.engine.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import io.headroom.engine.RandomBackbones;
import io.headroom.engine.flow.Monitor;
import io.headroom.engine.model.Demand;
import io.headroom.engine.model.FailureKind;
import io.headroom.engine.model.Link;
import io.headroom.engine.model.Outage;
import io.headroom.engine.model.Scenario;
import io.headroom.engine.model.Traffic;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.shortestpath.FloydWarshallShortestPaths;
import org.jgrapht.graph.AsWeightedGraph;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.junit.jupiter.api.Test;

class RoutingTest {
  @Test
  void loadsEqualAHopByHopWalkOverJGraphTDistances() {
    Random random = new Random(5);
    for (int trial = 0; trial < 200; trial++) {
      Scenario scenario = RandomBackbones.next(random);
      Routing routing = Routing.of(scenario, Monitor.NONE);
      Topology topology = routing.topology();
      Graph<String, Integer> graph = new DirectedWeightedPseudograph<>(null, null);
      scenario.nodes().forEach(node -> graph.addVertex(node.id()));
      Map<Integer, Double> weights = new HashMap<>();
      for (int arc = 0; arc < topology.arcs(); arc++) {
        graph.addEdge(topology.from(arc), topology.to(arc), arc);
        weights.put(arc, Math.rint(topology.link(arc).metric() * 10));
      }
      Graph<String, Integer> weighted = new AsWeightedGraph<>(graph, weights, false);
      var distances = new FloydWarshallShortestPaths<>(weighted);
      double[] expected = new double[topology.arcs()];
      for (Demand demand : scenario.demands()) {
        double load = ((Traffic.Load) demand.traffic()).rate();
        if (demand.route().isEmpty()) {
          walk(weighted, distances, demand.from(), demand.to(), load, expected);
        } else {
          expected[topology.arcsOf(demand.route().get(0))[0]] += load;
        }
      }
      for (int arc = 0; arc < expected.length; arc++) {
        assertThat(routing.loads().total(arc)).isCloseTo(expected[arc], within(1e-10));
      }
    }
  }

  private static void walk(
      Graph<String, Integer> graph,
      FloydWarshallShortestPaths<String, Integer> distances,
      String at,
      String to,
      double load,
      double[] loads) {
    double left = distances.getPathWeight(at, to);
    List<Integer> next =
        graph.outgoingEdgesOf(at).stream()
            .filter(
                arc ->
                    Double.isFinite(left)
                        && graph.getEdgeWeight(arc)
                                + distances.getPathWeight(graph.getEdgeTarget(arc), to)
                            == left)
            .toList();
    for (int arc : next) {
      loads[arc] += load / next.size();
      walk(graph, distances, graph.getEdgeTarget(arc), to, load / next.size(), loads);
    }
  }

  @Test
  void incrementalReroutingEqualsRoutingFromScratch() {
    Random random = new Random(6);
    for (int trial = 0; trial < 200; trial++) {
      List<Outage> outages =
          trial % 3 == 0 ? List.of(new Outage(FailureKind.LINK, "l1")) : List.of();
      Routing intact =
          Routing.of(
              RandomBackbones.next(random).toBuilder().outages(outages).build(), Monitor.NONE);
      Rerouting rerouting = new Rerouting(new ReroutingIndex(intact, Monitor.NONE));
      for (FailureCase failure :
          FailureCase.all(intact.topology(), EnumSet.allOf(FailureKind.class))) {
        int[] changed = rerouting.fail(failure);
        Routing scratch = intact.without(failure, Monitor.NONE);
        for (int arc = 0; arc < intact.topology().arcs(); arc++) {
          double load = scratch.loads().total(arc);
          assertThat(rerouting.loads().total(arc)).isCloseTo(load, within(load * 1e-9));
          if (Math.abs(load - intact.loads().total(arc)) > 1e-9) {
            assertThat(changed).contains(arc);
          }
        }
        for (int commodity = 0; commodity < intact.commodities().size(); commodity++) {
          assertThat(arcs(rerouting.graph(commodity))).isEqualTo(arcs(scratch.graph(commodity)));
        }
      }
    }
  }

  private static int[] arcs(PathGraph graph) {
    return IntStream.range(0, graph.hops()).map(graph::arc).sorted().toArray();
  }

  @Test
  void oneWayLinksOfACircuitFailTogetherUnderTheFirstOnesName() {
    Link out = new Link("out", "a", "b", 10, 1, true, "pair", List.of(), List.of());
    Link back = new Link("back", "b", "a", 20, 1, true, "pair", List.of("duct"), List.of());
    Topology topology =
        new Topology(
            Scenario.named("s")
                .links(List.of(out, back, Link.duplex("other", "a", "b", 5)))
                .build());
    assertThat(FailureCase.all(topology, Set.of(FailureKind.LINK, FailureKind.SRLG)))
        .extracting(failure -> failure.outage().id(), failure -> Arrays.toString(failure.arcs()))
        .containsExactly(tuple("out", "[0, 1]"), tuple("other", "[2, 3]"), tuple("duct", "[0, 1]"));
  }
}
