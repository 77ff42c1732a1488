package io.headroom.engine.states;

import io.headroom.engine.budget.ExactFigures;
import io.headroom.engine.flow.ClassFigures;
import io.headroom.engine.flow.FlowClass;
import io.headroom.engine.flow.FlowNetwork;
import io.headroom.engine.flow.Outcome;
import io.headroom.engine.model.Traffic;
import io.headroom.engine.result.Method;
import io.headroom.engine.tree.Bottlenecks;
import io.headroom.engine.tree.ConcentrationTree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Collects the figures of a network from its states and their weights. */
final class Averages {
  /** Rates that agree this closely are equal, and differ by rounding. */
  private static final double TIE = 1e-12;

  // The sums kept for each class.
  private static final int ARRIVALS = 0;
  private static final int SLOW_ARRIVALS = 1;
  private static final int FLOWS = 2;
  private static final int SLOW_FLOWS = 3;
  private static final int AT_CAP = 4;
  private static final int BELOW_CAP = 5;
  private static final int PER_CLASS = 6;

  private final FlowNetwork network;
  private final Region region;
  private final double[] peaks;
  private final int[][] crossing;
  private final int[] linksWithUsers;
  private final @Nullable Bottlenecks bottlenecks;
  private final Tally tally;
  private final int congestedAt;
  private final int bottleneckAt;
  private final int totalAt;

  Averages(FlowNetwork network, Region region, int[][] crossing) {
    this.network = network;
    this.region = region;
    this.crossing = crossing;
    List<FlowClass> classes = network.classes();
    peaks = classes.stream().mapToDouble(FlowClass::peak).toArray();
    linksWithUsers =
        IntStream.range(0, crossing.length)
            .filter(
                link ->
                    IntStream.of(crossing[link])
                        .anyMatch(i -> classes.get(i).traffic() instanceof Traffic.Population))
            .toArray();
    bottlenecks = ConcentrationTree.of(network).map(Bottlenecks::new).orElse(null);
    congestedAt = PER_CLASS * peaks.length;
    bottleneckAt = congestedAt + crossing.length;
    totalAt = bottleneckAt + crossing.length;
    tally = new Tally(totalAt + 1);
  }

  /**
   * Counts one state, whose weight and inflows are in units of 2^exponent.
   *
   * @param inflows by class, the weight of the state with one flow fewer times the load it offers
   */
  void add(int[] flows, double weight, double[] inflows, int exponent) {
    double scale = tally.scale(exponent);
    if (scale == 0) {
      return;
    }
    double scaled = scale * weight;
    double[] sums = tally.recent;
    sums[totalAt] += scaled;
    for (int i = 0; i < flows.length; i++) {
      addClass(i, flows[i], weight, inflows[i], scale);
    }
    for (int link : linksWithUsers) {
      double demand = 0;
      for (int i : crossing[link]) {
        demand += flows[i] == 0 ? 0 : flows[i] * peaks[i];
      }
      sums[congestedAt + link] += demand > network.capacities()[link] * (1 + TIE) ? scaled : 0;
    }
    if (bottlenecks != null) {
      for (int k = bottlenecks.find(flows) - 1; k >= 0; k--) {
        sums[bottleneckAt + bottlenecks.link(k)] += scaled;
      }
    }
  }

  /**
   * Counts a state with the one flow of a class that offers no load: it concerns only that class.
   */
  void addProbe(int flowClass, double weight, double inflow, int exponent) {
    addClass(flowClass, 1, weight, inflow, tally.scale(exponent));
  }

  private void addClass(int flowClass, int flows, double weight, double inflow, double scale) {
    if (flows == 0) {
      return;
    }
    double[] sums = tally.recent;
    int at = PER_CLASS * flowClass;
    double flowWeight = flows * weight * scale;
    sums[at + ARRIVALS] += inflow * scale;
    sums[at + FLOWS] += flowWeight;
    if (inflow < (1 - TIE) * weight * flows * peaks[flowClass]) {
      sums[at + SLOW_ARRIVALS] += inflow * scale;
      sums[at + SLOW_FLOWS] += flowWeight;
    }
    int belowCap = region.cap(flowClass) - flows;
    if (belowCap <= 1) {
      sums[at + AT_CAP + belowCap] += flowWeight;
    }
  }

  void fold() {
    tally.fold();
  }

  /**
   * The share of a class's mean flows above its cap, if its tail goes on falling as it does there.
   */
  double beyondCap(int flowClass) {
    double atCap = sum(flowClass, AT_CAP);
    double fall = sum(flowClass, BELOW_CAP) - atCap;
    if (atCap == 0) {
      return 0;
    }
    return fall > 0 ? atCap / fall * (atCap / sum(flowClass, FLOWS)) : 1;
  }

  Outcome.Solved solved(Method method, List<String> notes) {
    double total = tally.total(totalAt);
    List<ClassFigures> figures = new ArrayList<>();
    for (int i = 0; i < peaks.length; i++) {
      FlowClass flows = network.classes().get(i);
      figures.add(
          ExactFigures.of(
              Math.min(peaks[i], sum(i, ARRIVALS) / sum(i, FLOWS)),
              sum(i, SLOW_ARRIVALS) / sum(i, ARRIVALS),
              sum(i, SLOW_FLOWS) / sum(i, FLOWS),
              flows.traffic() instanceof Traffic.Population
                  ? sum(i, ARRIVALS) / total
                  : flows.openLoad(),
              method));
    }
    Map<Integer, Double> congestions = new HashMap<>();
    for (int link : linksWithUsers) {
      congestions.put(link, ExactFigures.probability(tally.total(congestedAt + link) / total));
    }
    Map<Integer, Double> byLink = new HashMap<>();
    for (int link = 0; bottlenecks != null && link < crossing.length; link++) {
      byLink.put(link, ExactFigures.probability(tally.total(bottleneckAt + link) / total));
    }
    return new Outcome.Solved(figures, byLink, congestions, notes);
  }

  private double sum(int flowClass, int kind) {
    return tally.total(PER_CLASS * flowClass + kind);
  }
}
