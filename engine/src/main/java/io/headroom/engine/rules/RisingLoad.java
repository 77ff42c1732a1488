package io.headroom.engine.rules;

import io.headroom.engine.flow.FlowClass;
import io.headroom.engine.flow.FlowNetwork;
import io.headroom.engine.model.Traffic;
import io.headroom.engine.simulation.FlowRates;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A network at the loads that bring its busiest link to given utilisations. */
final class RisingLoad {
  /** The network given is at this scale, where no scenario is overloaded. */
  static final double BASE_SCALE = 0x1p-40;

  private static final int BISECTIONS = 60;

  /** The network with the scenario's loads multiplied by {@code scale}. */
  record Level(double utilization, double scale, FlowNetwork network) {}

  private RisingLoad() {}

  /** Leaves out the utilisations that the traffic cannot reach, such as with too few users. */
  static List<Level> levels(FlowNetwork base, List<Double> utilizations) {
    if (base.classes().get(0).traffic() instanceof Traffic.FixedFlows) {
      return List.of(new Level(1, 1, base));
    }
    List<Level> levels = new ArrayList<>();
    for (double wanted : utilizations) {
      double low = BASE_SCALE;
      double high = 1 / BASE_SCALE;
      if (utilization(scaled(base, high)) > wanted) {
        for (int step = 0; step < BISECTIONS; step++) {
          double middle = Math.sqrt(low * high);
          if (utilization(scaled(base, middle)) > wanted) {
            high = middle;
          } else {
            low = middle;
          }
        }
        levels.add(new Level(wanted, low, scaled(base, low)));
      }
    }
    return levels;
  }

  /** With users, this counts what they would send if none were slowed. */
  private static double utilization(FlowNetwork network) {
    FlowRates rates = new FlowRates(network);
    return IntStream.range(0, network.capacities().length)
        .filter(link -> rates.offered(link) > 0)
        .mapToDouble(link -> rates.offered(link) / network.capacities()[link])
        .max()
        .orElse(0);
  }

  private static FlowNetwork scaled(FlowNetwork base, double scale) {
    return new FlowNetwork(
        base.capacities(),
        base.classes().stream().map(spec -> scaled(spec, scale / BASE_SCALE)).toList());
  }

  private static FlowClass scaled(FlowClass spec, double factor) {
    return FlowRates.withTraffic(
        spec,
        spec.traffic() instanceof Traffic.Population users
            ? new Traffic.Population(users.users(), users.thinkTime() / factor)
            : new Traffic.Load(spec.openLoad() * factor));
  }
}
