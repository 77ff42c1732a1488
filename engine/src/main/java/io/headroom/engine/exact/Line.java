package io.headroom.engine.exact;

import io.headroom.engine.budget.Calculation;
import io.headroom.engine.budget.Cost;
import io.headroom.engine.budget.ExactFigures;
import io.headroom.engine.flow.ClassFigures;
import io.headroom.engine.flow.FlowClass;
import io.headroom.engine.flow.FlowNetwork;
import io.headroom.engine.flow.Monitor;
import io.headroom.engine.flow.Outcome;
import io.headroom.engine.result.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Links in series, with no peaks: a route through all of them, and others that use one link each
 * (Bonald and Virtamo, section 4.1). With ρ the through load and C the least capacity:
 *
 * <pre>1/γ = 1/(C − ρ) + Σ_l (1/(C_l − A_l) − 1/(C_l − ρ))        γ_l = C_l − A_l</pre>
 */
final class Line implements Calculation {
  private final FlowNetwork network;

  private Line(FlowNetwork network) {
    this.network = network;
  }

  static Optional<Calculation> of(FlowNetwork network) {
    int links = network.capacities().length;
    for (FlowClass flows : network.classes()) {
      int hops = flows.links().length;
      if (Double.isFinite(flows.peak()) || (hops != 1 && hops != links)) {
        return Optional.empty();
      }
    }
    return Optional.of(new Line(network));
  }

  @Override
  public Cost cost() {
    return Cost.NOTHING;
  }

  @Override
  public Outcome run(Monitor monitor) {
    double[] capacities = network.capacities();
    double[] loads = network.loads();
    double through = 0;
    for (FlowClass flows : network.classes()) {
      through += flows.links().length > 1 ? flows.openLoad() : 0;
    }
    double narrowest = Double.POSITIVE_INFINITY;
    double byCrossTraffic = 0;
    for (int link = 0; link < capacities.length; link++) {
      narrowest = Math.min(narrowest, capacities[link]);
      byCrossTraffic += 1 / (capacities[link] - loads[link]) - 1 / (capacities[link] - through);
    }
    List<ClassFigures> figures = new ArrayList<>();
    for (FlowClass flows : network.classes()) {
      int link = flows.links()[0];
      double throughput =
          flows.links().length > 1
              ? 1 / (1 / (narrowest - through) + byCrossTraffic)
              : capacities[link] - loads[link];
      figures.add(ExactFigures.unlimited(throughput, flows.openLoad(), Method.CLOSED_FORM));
    }
    return new Outcome.Solved(figures, Map.of(), Map.of(), List.of());
  }
}
