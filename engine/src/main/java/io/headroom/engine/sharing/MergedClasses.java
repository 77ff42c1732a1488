package io.headroom.engine.sharing;

import io.headroom.engine.flow.ClassFigures;
import io.headroom.engine.flow.FlowClass;
import io.headroom.engine.flow.FlowNetwork;
import io.headroom.engine.flow.Outcome;
import io.headroom.engine.model.Traffic;
import io.headroom.engine.simulation.FlowRates;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A network whose classes are merged wherever no rule could tell their flows apart. */
final class MergedClasses {
  /** The traffic is that of one bit/s, one user or one flow. */
  private record Likeness(
      List<Integer> links, double peak, double weight, double flowSize, Traffic traffic) {}

  private final FlowNetwork original;
  private final List<FlowClass> merged = new ArrayList<>();
  private final int[] places;

  MergedClasses(FlowNetwork original) {
    this.original = original;
    places = new int[original.classes().size()];
    Map<Likeness, Integer> known = new HashMap<>();
    for (int kind = 0; kind < places.length; kind++) {
      FlowClass spec = original.classes().get(kind);
      Likeness likeness =
          new Likeness(
              Arrays.stream(spec.links()).sorted().boxed().toList(),
              spec.peak(),
              spec.weight(),
              spec.flowSize(),
              withAmount(spec.traffic(), 1));
      Integer place = known.get(likeness);
      double together = place == null ? 0 : amount(merged.get(place)) + amount(spec);
      if (place != null && (spec.traffic() instanceof Traffic.Load || together < 1e9)) {
        merged.set(place, FlowRates.withTraffic(spec, withAmount(spec.traffic(), together)));
        places[kind] = place;
      } else {
        places[kind] = merged.size();
        known.put(likeness, merged.size());
        merged.add(spec);
      }
    }
  }

  FlowNetwork network() {
    return new FlowNetwork(original.capacities(), merged);
  }

  /** Turns the merged network's outcome into the original's. */
  Outcome split(Outcome outcome) {
    if (!(outcome instanceof Outcome.Solved solved)) {
      return outcome;
    }
    List<ClassFigures> figures = new ArrayList<>();
    for (int kind = 0; kind < places.length; kind++) {
      ClassFigures whole = solved.classes().get(places[kind]);
      FlowClass spec = original.classes().get(kind);
      double carried =
          spec.traffic() instanceof Traffic.Load || amount(spec) == 0
              ? spec.openLoad()
              : whole.carried() * amount(spec) / amount(merged.get(places[kind]));
      figures.add(
          new ClassFigures(
              whole.throughput(),
              whole.lower(),
              whole.upper(),
              whole.arrivalCongestion(),
              whole.timeCongestion(),
              carried,
              whole.method()));
    }
    return new Outcome.Solved(figures, solved.bottlenecks(), solved.congestions(), solved.notes());
  }

  private static double amount(FlowClass spec) {
    if (spec.traffic() instanceof Traffic.Population users) {
      return users.users();
    }
    return spec.traffic() instanceof Traffic.FixedFlows fixed ? fixed.flows() : spec.openLoad();
  }

  private static Traffic withAmount(Traffic traffic, double amount) {
    if (traffic instanceof Traffic.Population users) {
      return new Traffic.Population((int) amount, users.thinkTime());
    }
    return traffic instanceof Traffic.FixedFlows
        ? new Traffic.FixedFlows((int) amount)
        : new Traffic.Load(amount);
  }
}
