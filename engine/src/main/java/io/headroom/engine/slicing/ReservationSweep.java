package io.headroom.engine.slicing;

import io.headroom.engine.flow.Monitor;
import io.headroom.engine.model.RunOptions;
import io.headroom.engine.model.Slice;
import io.headroom.engine.result.SlicedLinkResult.Policy;
import io.headroom.engine.result.SlicedLinkResult.Recommendation;
import io.headroom.engine.simulation.Percent;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Gives every slice the same reservation, from none upwards, to trade blocking against fairness and
 * to find the least one that withstands a flood. More is not always safer, since well-behaved
 * slices also reserve against each other: so it scans first, and bisects only the first gap in
 * which the target is met.
 */
final class ReservationSweep {
  private static final int SCANNED = 12;

  /** Protection grows geometrically with each session reserved, so few are ever needed. */
  private static final int MOST_SESSIONS = 40;

  /** The chains' states times slices, over the whole sweep. */
  private static final int ENTRIES = 6_000_000;

  private record Point(Policy policy, FloodTest.Worst flood) {}

  private final SharedLink link;
  private final double target;
  private final Fairness fairness;
  private final FloodTest floods;
  private final BlockingSolver solver;
  private final double step;

  /** By reservation, in steps. */
  private final NavigableMap<Long, Point> points = new TreeMap<>();

  /** The link must have two slices or more. */
  ReservationSweep(SharedLink link, double target, RunOptions options, Monitor monitor) {
    this.link = link;
    this.target = target;
    fairness = new Fairness(link);
    floods = new FloodTest(link, target);
    int solves = (SCANNED + 4) * (1 + floods.floods());
    solver =
        new BlockingSolver(
            options, ENTRIES / solves, options.simulation().maxEvents() / solves, monitor);
    DoubleSummaryStatistics bandwidths =
        link.slices().stream().mapToDouble(Slice::bandwidth).summaryStatistics();
    double common = CompleteSharing.step(link);
    step = common >= bandwidths.getMin() / 16 ? common : bandwidths.getMin();
    double widest = link.slices().stream().mapToDouble(Slice::provisioned).max().orElseThrow();
    double top =
        Math.min(Math.max(widest, link.capacity() / 2), MOST_SESSIONS * bandwidths.getMax());
    scan(Math.max(1, (long) (top / step)));
    bisect();
  }

  private void scan(long top) {
    long steps = 0;
    for (int point = 1; steps <= top; point++) {
      visit(steps);
      steps = Math.max(steps + 1, Math.round(top * Math.pow(point / (double) SCANNED, 2)));
    }
  }

  private void bisect() {
    for (long safe = leastSafe(); safe > 0; safe = leastSafe()) {
      long unsafe = points.headMap(safe, false).lastKey();
      if (safe - unsafe == 1) {
        return;
      }
      visit((safe + unsafe) / 2);
    }
  }

  private void visit(long steps) {
    double reservation = (double) steps * step;
    FloodTest.Worst flood = floods.run(reservation, solver::solve);
    Blocking blocking = solver.solve(link.withReservation(reservation));
    points.put(steps, new Point(fairness.judge(reservation, blocking, flood), flood));
  }

  /** In steps; -1 if no reservation tried is safe. */
  private long leastSafe() {
    return points.entrySet().stream()
        .filter(point -> point.getValue().flood().upper() <= target)
        .mapToLong(Map.Entry::getKey)
        .findFirst()
        .orElse(-1);
  }

  List<Policy> policies() {
    return points.values().stream().map(Point::policy).toList();
  }

  Policy partitioning() {
    return fairness.judge(
        null, BlockingSolver.partitioned(link), floods.run(0, BlockingSolver::partitioned));
  }

  Recommendation recommendation() {
    Point safe = points.get(leastSafe());
    if (safe == null) {
      FloodTest.Worst best =
          points.values().stream()
              .map(Point::flood)
              .min(Comparator.comparingDouble(FloodTest.Worst::upper))
              .orElseThrow();
      return new Recommendation(
          target,
          null,
          best.known(),
          "No reservation up to "
              + Rates.text((double) points.lastKey() * step)
              + " is sure to keep a well-behaved slice's blocking under "
              + Percent.of(target)
              + " while another floods the link. At best, "
              + describe(best)
              + ". Partition the link, or add capacity."
              + floods.caveats());
    }
    double reservation = (double) leastSafe() * step;
    return new Recommendation(
        target,
        reservation,
        safe.flood().blocking(),
        "Reserve "
            + Rates.text(reservation)
            + " for each slice: the least that keeps a well-behaved slice's blocking under "
            + Percent.of(target)
            + " while another floods the link. At worst, "
            + describe(safe.flood())
            + "."
            + floods.caveats());
  }

  private static String describe(FloodTest.Worst worst) {
    return "'"
        + worst.slice()
        + "' then loses "
        + (worst.simulated() ? "up to " : "")
        + Percent.of(worst.upper())
        + " of its sessions to a flood from '"
        + worst.flooder()
        + "'";
  }
}
