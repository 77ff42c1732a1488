package io.headroom.engine.run;

import io.headroom.engine.model.Demand;
import io.headroom.engine.model.FailureKind;
import io.headroom.engine.model.Growth;
import io.headroom.engine.model.Scenario;
import io.headroom.engine.model.Sharing;
import io.headroom.engine.model.Targets;
import io.headroom.engine.model.Traffic;
import io.headroom.engine.planning.UpgradePlanner;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;

/** What a result tells its reader beside the figures. */
final class Notes {
  private static final int MOST = 12;

  private Notes() {}

  /** The first few, so that a note for each of thousands of parts does not bury the others. */
  static List<String> few(Collection<String> notes) {
    List<String> kept = new ArrayList<>(notes.stream().limit(MOST).toList());
    if (notes.size() > MOST) {
      kept.add(
          "There are "
              + (notes.size() - MOST)
              + " more notes of these kinds; each row names its own method and accuracy.");
    }
    return kept;
  }

  /** What was asked for but cannot take effect, or means less than it seems to. */
  static List<String> onSettings(Run run) {
    Scenario scenario = run.scenario;
    List<String> notes = new ArrayList<>();
    for (FailureKind kind : run.options.failures()) {
      if (run.failures.stream().noneMatch(failure -> failure.outage().kind() == kind)) {
        notes.add(
            "Failures of kind '"
                + kind.label()
                + "' were asked for, but the network has no such thing to fail.");
      }
    }
    boolean fixed = any(scenario, demand -> demand.traffic() instanceof Traffic.FixedFlows);
    boolean grows = !scenario.forecast().growth().equals(Growth.NONE);
    if (fixed && (grows || run.options.scale() != 1)) {
      notes.add("Scale and growth do not change a fixed set of flows.");
    }
    if (!scenario.slicing().slices().isEmpty()
        && (grows || !run.failures.isEmpty() || !scenario.outages().isEmpty())) {
      notes.add(
          "Slices are solved once, on their working link: growth, outages and failures do not change them.");
    }
    if (!(scenario.sharing() instanceof Sharing.Balanced)
        && !fixed
        && !scenario.demands().isEmpty()) {
      notes.add(
          "Throughputs follow the chosen sharing rule. Each link's congestion, required capacity and headroom are those of balanced fairness on that link alone.");
    }
    if (!(scenario.sharing() instanceof Sharing.Balanced)
        && !fixed
        && any(scenario, d -> d.flowSize() == null)
        && any(scenario, d -> d.flowSize() != null)) {
      notes.add(
          "Demands with no flowSize were given the mean of those that share the network with them.");
    }
    if (scenario.targets().congestion() != null
        && any(scenario, demand -> !(demand.traffic() instanceof Traffic.Load))) {
      notes.add(
          "Links that carry users or fixed flows have no required capacity or headroom, since their load depends on their capacity.");
    }
    boolean unlimited =
        scenario.tiers().isEmpty() && any(scenario, demand -> demand.peak() == null);
    if (unlimited && !scenario.targets().equals(Targets.NONE)) {
      notes.add(
          "Some demands have no peak and there are no tiers. Any one of their flows fills a link, so congestion equals at least their utilisation, and the throughput target does not apply to them. Add tiers for realistic sizing.");
    }
    if (UpgradePlanner.hasModules(scenario) && !UpgradePlanner.isAskedFor(scenario)) {
      notes.add(
          "There are capacity modules but no congestion or throughput target, so no upgrade plan was made.");
    }
    return notes;
  }

  private static boolean any(Scenario scenario, Predicate<Demand> test) {
    return scenario.demands().stream().anyMatch(test);
  }
}
