package io.headroom.engine.link;

import io.headroom.engine.model.InvalidScenarioException;
import io.headroom.engine.result.PeakLoad;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.AllowedSolution;
import org.hipparchus.analysis.solvers.PegasusSolver;

/**
 * How much capacity a link needs for a congestion target, and how much more load it can take.
 *
 * <p>Both searches run on sqrt(−2 ln P), which is nearly straight in capacity and in load, so they
 * need few solves. Not thread-safe.
 */
public final class LinkSizing {
  private static final double HEADROOM_PRECISION = 1e-6;
  private static final int SEARCHED_DIGITS = 8;
  private static final double OVERSHOOT = 1.2;

  private final LinkSolver solver;
  private final double target;
  private final Map<Fitting, Double> mostLoad = new HashMap<>();

  /** All that the most load of a link depends on. A network has few of these. */
  private record Fitting(double capacity, List<PeakLoad> mix) {}

  public LinkSizing(LinkSolver solver, double target) {
    if (!(target > 0 && target < 1)) {
      throw new InvalidScenarioException("the congestion target must be between 0 and 1");
    }
    this.solver = solver;
    this.target = target;
  }

  /** The least multiple of the peaks' common divisor at which the congestion meets the target. */
  public double requiredCapacity(LinkTraffic traffic) {
    LatticeTraffic lattice = LatticeTraffic.of(traffic, Double.MAX_VALUE);
    if (lattice.isEmpty()) {
      return traffic.total() / target; // With no peaks, congestion is utilisation.
    }
    double step = searchStep(traffic, lattice);
    double wanted = deviations(target);
    double tooFew = (double) Lattice.floor(traffic.total(), step);
    double tooFewScore = 0;
    double enough = Double.POSITIVE_INFINITY;
    double enoughScore = 0;
    double next =
        tooFew + Math.ceil(wanted * Math.sqrt(lattice.cumulant(2, 0)) * lattice.step / step);
    // Flows with no peak alone congest the link for a share α / (C − A + α) of the time.
    double unlimited =
        IntStream.range(0, traffic.classes())
            .filter(i -> Double.isInfinite(traffic.peaks[i]))
            .mapToDouble(i -> traffic.loads[i])
            .sum();
    next = Math.max(next, Math.ceil((traffic.total() - unlimited + unlimited / target) / step));
    for (int round = 1; enough - tooFew > Math.max(1, Math.ulp(tooFew) * 4); round++) {
      double tried = Math.max(tooFew + 1, Math.min(enough - 1, next));
      double congestion = solver.congestion(tried * step, traffic);
      if (congestion <= target) {
        enough = tried;
        enoughScore = deviations(congestion);
      } else {
        tooFew = tried;
        tooFewScore = deviations(congestion);
      }
      if (Double.isInfinite(enough)) {
        double load = traffic.total() / step;
        next = Math.ceil(load + (tooFew - load) * Math.min(4, 1.05 * wanted / tooFewScore));
      } else {
        // Every third round halves the interval, in case interpolation creeps.
        double part =
            round % 3 == 0 && round > 3
                ? 0.5
                : (wanted - tooFewScore) / (enoughScore - tooFewScore);
        next = Math.ceil(tooFew + (enough - tooFew) * (part >= 0 && part <= 1 ? part : 0.5));
      }
    }
    return enough * step;
  }

  /**
   * Like {@link #requiredCapacity}, but between multiples of the step too, for buying no more than
   * needed.
   */
  public double leastCapacity(LinkTraffic traffic) {
    double required = requiredCapacity(traffic);
    LatticeTraffic lattice = LatticeTraffic.of(traffic, Double.MAX_VALUE);
    DoublePredicate meets = capacity -> solver.congestion(capacity, traffic) <= target;
    // Congestion drops at each multiple, and mostly it is that drop which meets the target.
    return lattice.isEmpty() || !meets.test(required * (1 - 1e-10))
        ? required
        : bisect(required - searchStep(traffic, lattice), required, 1e-10, meets);
  }

  /**
   * The least capacity that is enough, to a relative precision, given one that is not and one that
   * is.
   */
  public static double bisect(
      double tooLittle, double enough, double precision, DoublePredicate isEnough) {
    double low = tooLittle;
    double high = enough;
    while (high - low > high * precision) {
      double middle = (low + high) / 2;
      if (isEnough.test(middle)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return high;
  }

  /**
   * The factor by which the load may grow before the congestion misses the target: below 1 where it
   * misses already. The traffic must offer some load.
   */
  public double headroom(double capacity, LinkTraffic traffic) {
    return capacity == 0
        ? 0
        : mostLoad.computeIfAbsent(new Fitting(capacity, traffic.mix()), this::searchMostLoad)
            / traffic.total();
  }

  private double searchMostLoad(Fitting link) {
    double capacity = link.capacity();
    LinkTraffic mix = LinkTraffic.of(link.mix());
    double wanted = deviations(target);
    Map<Double, Double> known = new HashMap<>();
    UnivariateFunction margin =
        load ->
            known.computeIfAbsent(
                load, l -> deviations(solver.congestion(capacity, mix.scaled(l))) - wanted);
    // A first guess: the capacity needed beyond the load grows with the load's square root.
    double beyond = wanted * Math.sqrt(mix.meanPeakCappedAt(capacity));
    double root = 2 * capacity / (beyond + Math.sqrt(beyond * beyond + 4 * capacity));
    double near = root * root;
    boolean meets = margin.value(near) >= 0;
    // The deviations fall about linearly to 0 at full load; step a little past where that line
    // aims.
    double aim = (capacity - (capacity - near) * wanted / (margin.value(near) + wanted)) / near;
    double stride = aim > 0 ? Math.exp(Math.min(1, OVERSHOOT * Math.abs(Math.log(aim)) + 1e-4)) : 2;
    double far = meets ? near * stride : near / stride;
    while (margin.value(far) >= 0 == meets) {
      near = far;
      stride *= stride;
      far = meets ? near * stride : near / stride;
    }
    return new PegasusSolver(HEADROOM_PRECISION, 0, HEADROOM_PRECISION)
        .solve(500, margin, Math.min(near, far), Math.max(near, far), AllowedSolution.ANY_SIDE);
  }

  /** The peaks' common divisor, unless that is too fine for a double to count the load in. */
  private static double searchStep(LinkTraffic traffic, LatticeTraffic lattice) {
    double size = Math.max(traffic.total(), lattice.largestPeak() * lattice.step);
    return Math.max(lattice.step, Math.pow(10, Math.floor(Math.log10(size)) - SEARCHED_DIGITS));
  }

  private static double deviations(double congestion) {
    return Math.sqrt(-2 * Math.log(Math.max(congestion, Double.MIN_VALUE)) + 0.0);
  }
}
