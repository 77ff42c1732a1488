package io.headroom.engine.planning;

import io.headroom.engine.model.CapacityModule;
import io.headroom.engine.model.Link;
import io.headroom.engine.model.Scenario;
import io.headroom.engine.result.Purchase;
import io.headroom.engine.routing.FailureCase;
import io.headroom.engine.routing.Topology;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The capacity that each circuit must gain by each period, and the purchases that provide it. */
final class Needs {
  private final Scenario scenario;
  private final Topology topology;
  private final List<FailureCase> circuits;
  private final int[] circuitOf;
  private final Map<Integer, Circuit> wanting = new TreeMap<>();

  Needs(Scenario scenario, Topology topology) {
    this.scenario = scenario;
    this.topology = topology;
    circuits = FailureCase.circuits(topology);
    circuitOf = new int[topology.arcs()];
    for (int circuit = 0; circuit < circuits.size(); circuit++) {
      for (int arc : circuits.get(circuit).arcs()) {
        circuitOf[arc] = circuit;
      }
    }
  }

  /** The id of the first link of an arc's circuit. */
  String circuitId(int arc) {
    return circuits.get(circuitOf[arc]).outage().id();
  }

  boolean canBuyFor(int arc) {
    return !modules(circuitOf[arc]).isEmpty();
  }

  /** Asks that an arc have at least this capacity in a period. A module adds to both directions. */
  void require(int arc, int period, double capacity, Purchase.Reason reason) {
    double extra = capacity - topology.capacity(arc);
    if (extra > 0 && canBuyFor(arc)) {
      wanting
          .computeIfAbsent(
              circuitOf[arc],
              c -> new Circuit(new ModuleChoice(modules(c)), Periods.count(scenario)))
          .require(period, extra, reason);
    }
  }

  /** The links with everything that is bought up to and including a period. */
  List<Link> linksIn(int period) {
    return scenario.links().stream()
        .map(
            link -> {
              Circuit circuit = wanting.get(circuitOf[topology.arcsOf(link.id())[0]]);
              return circuit == null
                  ? link
                  : link.withCapacity(link.capacity() + circuit.addedBy(period));
            })
        .toList();
  }

  /** In order of period, then of link. */
  List<Purchase> purchases() {
    List<Purchase> purchases = new ArrayList<>();
    for (int period = 0; period < Periods.count(scenario); period++) {
      for (Map.Entry<Integer, Circuit> entry : wanting.entrySet()) {
        Circuit circuit = entry.getValue();
        int[] counts = circuit.bought()[period];
        if (circuit.choice.capacity(counts) > 0) {
          int arc = circuits.get(entry.getKey()).arcs()[0];
          purchases.add(
              new Purchase(
                  Periods.id(scenario, period),
                  Periods.date(scenario, period),
                  circuitId(arc),
                  circuit.choice.items(counts),
                  topology.capacity(arc) + circuit.addedBy(period - 1),
                  topology.capacity(arc) + circuit.addedBy(period),
                  circuit.choice.cost(counts),
                  circuit.reasons[period]));
        }
      }
    }
    return purchases;
  }

  private List<CapacityModule> modules(int circuit) {
    return Arrays.stream(circuits.get(circuit).arcs())
        .mapToObj(arc -> topology.link(arc).modules())
        .filter(own -> !own.isEmpty())
        .findFirst()
        .orElse(scenario.purchasing().modules());
  }

  private static final class Circuit {
    final ModuleChoice choice;
    final double[] needs;
    final Purchase.Reason[] reasons;
    private int @Nullable [][] bought;

    Circuit(ModuleChoice choice, int periods) {
      this.choice = choice;
      needs = new double[periods];
      reasons = new Purchase.Reason[periods];
    }

    void require(int period, double extra, Purchase.Reason reason) {
      if (extra > needs[period]) {
        needs[period] = extra;
        reasons[period] = reason;
        bought = null;
      }
    }

    int[][] bought() {
      if (bought == null) {
        bought = choice.schedule(needs);
      }
      return bought;
    }

    double addedBy(int period) {
      return Arrays.stream(bought(), 0, period + 1).mapToDouble(choice::capacity).sum();
    }
  }
}
