package io.headroom.benchmarks;

import io.headroom.engine.model.Demand;
import io.headroom.engine.model.Scenario;
import io.headroom.engine.model.Traffic;
import io.headroom.engine.routing.FailureCase;
import io.headroom.engine.routing.Topology;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm.SingleSourcePaths;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;

/**
 * The baseline: each failure routed from scratch with JGraphT, one search a destination, for loads
 * alone.
 */
final class JGraphTSweep {
  private final Topology topology;
  private final List<String> nodes;
  private final Map<String, Map<String, Double>> loadsByDestination = new HashMap<>();

  JGraphTSweep(Scenario scenario) {
    topology = new Topology(scenario);
    nodes =
        scenario.links().stream()
            .flatMap(link -> Stream.of(link.from(), link.to()))
            .distinct()
            .toList();
    for (Demand demand : scenario.demands()) {
      loadsByDestination
          .computeIfAbsent(Objects.requireNonNull(demand.to()), to -> new HashMap<>())
          .merge(
              Objects.requireNonNull(demand.from()),
              ((Traffic.Load) demand.traffic()).rate(),
              Double::sum);
    }
  }

  /** Each arc's largest load over the intact network and every circuit failure. */
  double[] worstLoads() {
    double[] worst = route(Set.of());
    for (FailureCase circuit : FailureCase.circuits(topology)) {
      double[] loads = route(Arrays.stream(circuit.arcs()).boxed().collect(Collectors.toSet()));
      Arrays.setAll(worst, arc -> Math.max(worst[arc], loads[arc]));
    }
    return worst;
  }

  private double[] route(Set<Integer> down) {
    // Edges point backwards, so that a search from a destination gives the distances to it.
    Graph<String, Arc> reversed = new DirectedWeightedPseudograph<>(null, null);
    nodes.forEach(reversed::addVertex);
    for (int index = 0; index < topology.arcs(); index++) {
      if (!down.contains(index)) {
        Arc arc = new Arc(index);
        reversed.addEdge(topology.to(index), topology.from(index), arc);
        reversed.setEdgeWeight(arc, topology.link(index).metric());
      }
    }
    double[] loads = new double[topology.arcs()];
    loadsByDestination.forEach(
        (destination, sources) -> spread(reversed, destination, new HashMap<>(sources), loads));
    return loads;
  }

  private void spread(
      Graph<String, Arc> reversed, String destination, Map<String, Double> inflow, double[] loads) {
    SingleSourcePaths<String, Arc> paths =
        new DijkstraShortestPath<>(reversed).getPaths(destination);
    List<String> farthestFirst = new ArrayList<>(nodes);
    farthestFirst.removeIf(node -> Double.isInfinite(paths.getWeight(node)));
    farthestFirst.sort(Comparator.comparingDouble(node -> -paths.getWeight(node)));
    for (String node : farthestFirst) {
      List<Arc> next = new ArrayList<>();
      for (Arc arc : reversed.incomingEdgesOf(node)) {
        if (paths.getWeight(reversed.getEdgeSource(arc)) + reversed.getEdgeWeight(arc)
            == paths.getWeight(node)) {
          next.add(arc);
        }
      }
      for (Arc arc : next) {
        double share = inflow.getOrDefault(node, 0.0) / next.size();
        loads[arc.index] += share;
        inflow.merge(reversed.getEdgeSource(arc), share, Double::sum);
      }
    }
  }

  private static final class Arc extends DefaultWeightedEdge {
    private static final long serialVersionUID = 1L;
    final int index;

    Arc(int index) {
      this.index = index;
    }
  }
}
