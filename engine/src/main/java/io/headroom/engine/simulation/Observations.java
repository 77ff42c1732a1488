package io.headroom.engine.simulation;

import io.headroom.engine.flow.ClassFigures;
import io.headroom.engine.flow.FlowClass;
import io.headroom.engine.flow.FlowNetwork;
import io.headroom.engine.model.SimulationOptions.Sizes;
import io.headroom.engine.model.Traffic;
import io.headroom.engine.result.Method;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;

/** What the replications have seen so far, as figures with honest intervals. */
final class Observations {
  /** With fewer flows than this, the spread between replications says nothing. */
  static final int FEWEST_FLOWS = 30;

  /** A backlog this many standard deviations above its start is no chance excursion. */
  private static final double GROWTH_DEVIATIONS = 5;

  private final FlowNetwork network;
  private final FlowRates rates;
  private final WarmUp warmUp;
  private final Sizes sizes;
  private final List<Replication> replications;

  Observations(FlowNetwork network, WarmUp warmUp, Sizes sizes, List<Replication> replications) {
    this.network = network;
    this.warmUp = warmUp;
    this.sizes = sizes;
    this.replications = replications;
    rates = new FlowRates(network);
  }

  /**
   * Bits sent over time spent in progress. By Little's law that is mean size over mean transfer
   * time, and the chance in the sizes drawn cancels from it.
   */
  Estimate throughput(int kind) {
    Estimate seen = ratio(kind, tally -> tally.bits, tally -> tally.flowTime);
    // The rule of three: what n independent looks did not show may still happen 3 times in n.
    double transfers = measured() * seen.value() / spec(kind).flowSize();
    double looks = Math.min(total(kind, tally -> tally.departures), transfers);
    return looks > 0 ? seen.noNarrowerThan(3 * seen.value() / looks) : seen;
  }

  boolean isRare(int kind) {
    return total(kind, tally -> tally.departures) < FEWEST_FLOWS;
  }

  boolean isCold(int kind) {
    double needed = warmUp.needed(spec(kind));
    return replications.stream().anyMatch(replication -> replication.warmedFor() < needed);
  }

  boolean isGrowing(int kind) {
    double arrivals = total(kind, tally -> tally.arrivals);
    return spec(kind).traffic() instanceof Traffic.Load
        && arrivals >= FEWEST_FLOWS
        && arrivals - total(kind, tally -> tally.departures)
            > GROWTH_DEVIATIONS * Math.sqrt(2 * FlowSizes.memory(sizes) * arrivals);
  }

  /** The share of the class's time in progress during which another rule stood in. */
  double approximateShare(int kind) {
    return ratio(kind, tally -> tally.approximateFlowTime, tally -> tally.flowTime).value();
  }

  /** The figures of a class with this open load, their interval widened by a relative bias. */
  ClassFigures figures(int kind, double load, double bias) {
    FlowClass spec = spec(kind);
    double limit = rates.limit(spec);
    double carried =
        spec.traffic() instanceof Traffic.Population && measured() > 0
            ? total(kind, tally -> tally.bits) / measured()
            : load;
    Estimate throughput = throughput(kind);
    double value = Math.min(limit, throughput.value() > 0 ? throughput.value() : rates.spare(spec));
    if (isRare(kind)) {
      return new ClassFigures(value, 0, limit, null, null, carried, Method.SIMULATION);
    }
    boolean settled = !isCold(kind) && !isGrowing(kind);
    double halfWidth = throughput.halfWidth() + value * (approximateShare(kind) + bias);
    return new ClassFigures(
        value,
        settled ? Math.max(0, value - halfWidth) : 0,
        settled ? Math.min(limit, value + halfWidth) : limit,
        ratio(kind, tally -> tally.slowedArrivals, tally -> tally.arrivals).value(),
        ratio(kind, tally -> tally.slowedFlowTime, tally -> tally.flowTime).value(),
        carried,
        Method.SIMULATION);
  }

  /** By link, where there are users. */
  Map<Integer, Double> congestions() {
    Map<Integer, Double> congestions = new TreeMap<>();
    if (network.classes().stream().anyMatch(spec -> spec.traffic() instanceof Traffic.Population)) {
      for (int link = 0; link < network.capacities().length; link++) {
        congestions.put(link, congestion(link));
      }
    }
    return congestions;
  }

  private double congestion(int link) {
    return Math.min(
        1,
        Estimate.ratio(replications, each -> each.congestedFor(link), Replication::measuredFor)
            .value());
  }

  private FlowClass spec(int kind) {
    return network.classes().get(kind);
  }

  private double measured() {
    return replications.stream().mapToDouble(Replication::measuredFor).sum();
  }

  private double total(int kind, ToDoubleFunction<ClassTally> part) {
    return replications.stream().mapToDouble(each -> part.applyAsDouble(each.tally(kind))).sum();
  }

  private Estimate ratio(
      int kind, ToDoubleFunction<ClassTally> above, ToDoubleFunction<ClassTally> below) {
    return Estimate.ratio(
        replications,
        each -> above.applyAsDouble(each.tally(kind)),
        each -> below.applyAsDouble(each.tally(kind)));
  }
}
