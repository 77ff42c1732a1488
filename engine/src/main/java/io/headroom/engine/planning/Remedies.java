package io.headroom.engine.planning;

import io.headroom.engine.link.LinkSizing;
import io.headroom.engine.link.LinkSolver;
import io.headroom.engine.link.LinkTraffic;
import io.headroom.engine.result.Purchase;
import io.headroom.engine.solving.ArcCase;
import io.headroom.engine.solving.TargetCheck;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** Turns what a survey finds amiss into capacity that links must have. */
final class Remedies {
  /** Aims a little under the allowed delay, so that the search ends in a few rounds. */
  private static final double MARGIN = 0.95;

  /** Enough more to make any purchase grow by a module. */
  private static final double A_LITTLE_MORE = 1 + 1e-9;

  private record Aim(int arc, double peak) {}

  private final Needs needs;
  private final TargetCheck check;
  private final LinkSolver solver;

  Remedies(Needs needs, TargetCheck check, LinkSolver solver) {
    this.needs = needs;
    this.check = check;
    this.solver = solver;
  }

  /** Sizes each link that misses its own target. Returns whether there was any to buy for. */
  boolean forLinks(Survey survey, int period) {
    int[] arcs = Arrays.stream(survey.missingArcs()).filter(needs::canBuyFor).toArray();
    Double target = check.targets().congestion();
    for (int arc : arcs) {
      double capacity = more(survey.capacity(arc));
      for (ArcCase found : survey.cases(arc)) {
        LinkTraffic traffic = found.traffic();
        if (found.open() && found.misses(check, survey.capacity(arc))) {
          capacity =
              Math.max(
                  capacity,
                  target == null
                      ? more(traffic.total())
                      : new LinkSizing(solver, target).leastCapacity(traffic));
        }
      }
      needs.require(
          arc,
          period,
          capacity,
          target == null ? Purchase.Reason.THROUGHPUT : Purchase.Reason.CONGESTION);
    }
    return arcs.length > 0;
  }

  /**
   * For each slow row, asks the link most to blame to cut its delay in the proportion by which the
   * row is too slow. Returns whether there was any link to buy for.
   */
  boolean forDemands(Survey survey, int period) {
    Map<Aim, Double> cuts = new LinkedHashMap<>();
    for (Survey.SlowRow row : survey.slowRows()) {
      double cut = check.mostDelay(row.peak()) / (1 / row.throughput() - 1 / row.peak());
      remedy(row, survey).ifPresent(arc -> cuts.merge(new Aim(arc, row.peak()), cut, Math::min));
    }
    cuts.forEach(
        (aim, cut) -> {
          double now = survey.capacity(aim.arc());
          double allowed =
              cut > 0 ? delay(survey, aim, now) * cut * MARGIN : Double.POSITIVE_INFINITY;
          // The blame may come from users or another sharing rule, which this link formula does not
          // see.
          double capacity =
              allowed > 0 && Double.isFinite(allowed) ? capacityFor(survey, aim, allowed) : 0;
          needs.require(
              aim.arc(), period, Math.max(more(now), capacity), Purchase.Reason.THROUGHPUT);
        });
    return !cuts.isEmpty();
  }

  /**
   * The link to enlarge for a row; none where a link that cannot grow is too slow all by itself.
   */
  Optional<Integer> remedy(Survey.SlowRow row, Survey survey) {
    for (int arc : row.arcs()) {
      if (needs.canBuyFor(arc)) {
        return Optional.of(arc);
      }
      if (delay(survey, new Aim(arc, row.peak()), survey.capacity(arc))
          > check.mostDelay(row.peak())) {
        break;
      }
    }
    return Optional.empty();
  }

  private double capacityFor(Survey survey, Aim aim, double allowed) {
    double tooLittle = survey.capacity(aim.arc());
    double enough = 2 * tooLittle;
    while (delay(survey, aim, enough) > allowed) {
      tooLittle = enough;
      enough *= 2;
    }
    return LinkSizing.bisect(
        tooLittle, enough, 1e-4, capacity -> delay(survey, aim, capacity) <= allowed);
  }

  /** The longest delay, over the arc's cases, of flows with this peak on the arc alone. */
  private double delay(Survey survey, Aim aim, double capacity) {
    double longest = 0;
    for (ArcCase found : survey.cases(aim.arc())) {
      LinkTraffic traffic = found.traffic();
      for (int i = 0; i < traffic.classes(); i++) {
        if (found.open() && traffic.peak(i) == aim.peak()) {
          longest = Math.max(longest, solver.solve(capacity, traffic).delay(i));
        }
      }
    }
    return longest;
  }

  private static double more(double capacity) {
    return Math.max(1, capacity * A_LITTLE_MORE);
  }
}
