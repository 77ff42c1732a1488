package io.headroom.engine.link;

import io.headroom.engine.flow.Monitor;
import io.headroom.engine.model.InvalidScenarioException;
import io.headroom.engine.model.MethodChoice;
import io.headroom.engine.result.Method;
import java.util.Locale;

/** Solves one link with several peak rates, by the cheapest method that the run's choice allows. */
public final class LinkSolver {
  private static final double SADDLEPOINT_ABOVE_STEPS = 5_000;

  /** The saddlepoint's cost grows with the cube of the classes. */
  private static final int SADDLEPOINT_MOST_CLASSES = 32;

  private static final double AUTO_OPERATIONS = 5e7;
  private static final double EXACT_OPERATIONS = 5e9;
  private static final double MOST_WEIGHTS_KEPT = 1 << 22;

  private final MethodChoice choice;
  private final Monitor monitor;

  public LinkSolver(MethodChoice choice, Monitor monitor) {
    this.choice = choice;
    this.monitor = monitor;
  }

  /**
   * The link's figures. An overloaded link is an answer: congestion 1 and no throughput.
   *
   * @throws InvalidScenarioException if the choice is exact and the recursion does not fit
   */
  public LinkSolution solve(double capacity, LinkTraffic traffic) {
    if (capacity == 0 || LinkTraffic.overloads(traffic.total(), capacity)) {
      return LinkSolution.overloaded(traffic.classes(), traffic.total() > 0 ? 1 : 0);
    }
    long start = System.nanoTime();
    LatticeTraffic lattice = LatticeTraffic.of(traffic, capacity);
    Method method = choose(capacity, traffic, lattice);
    LinkSolution solution = solve(method, capacity, traffic, lattice);
    monitor.solved(method, System.nanoTime() - start);
    if (method != preferred(capacity, lattice)) {
      monitor.fellBack(method);
    }
    return solution;
  }

  /** The congestion of {@link #solve} alone, for searches, which the monitor does not count. */
  public double congestion(double capacity, LinkTraffic traffic) {
    if (traffic.total() == 0) {
      return 0;
    }
    if (LinkTraffic.overloads(traffic.total(), capacity)) {
      return 1;
    }
    LatticeTraffic lattice = LatticeTraffic.of(traffic, capacity);
    Method method = choose(capacity, traffic, lattice);
    return method == Method.KAUFMAN_ROBERTS || method == Method.SADDLEPOINT
        ? formulas(method, capacity, traffic, lattice).congestion()
        : solve(method, capacity, traffic, lattice).congestion();
  }

  /** The method that {@link #solve} takes on a link that is not overloaded. */
  public Method methodFor(double capacity, LinkTraffic traffic) {
    return choose(capacity, traffic, LatticeTraffic.of(traffic, capacity));
  }

  private LinkSolution solve(
      Method method, double capacity, LinkTraffic traffic, LatticeTraffic lattice) {
    return switch (method) {
      case LARGE_DEVIATION -> LargeDeviation.solve(capacity, traffic, lattice);
      case COARSE_LATTICE -> CoarseLattice.solve(capacity, traffic, monitor);
      default -> formulas(method, capacity, traffic, lattice).solve(method);
    };
  }

  private CongestionFormulas formulas(
      Method method, double capacity, LinkTraffic traffic, LatticeTraffic lattice) {
    Occupancy occupancy =
        method == Method.SADDLEPOINT
            ? new SaddlepointTail(capacity, lattice)
            : new KaufmanRoberts(capacity, lattice, traffic.largestPeakUpTo(capacity), monitor);
    return new CongestionFormulas(capacity, traffic, occupancy);
  }

  private Method preferred(double capacity, LatticeTraffic lattice) {
    if (lattice.isEmpty()) {
      return Method.KAUFMAN_ROBERTS;
    }
    return switch (choice) {
      case EXACT -> Method.KAUFMAN_ROBERTS;
      case SADDLEPOINT -> Method.SADDLEPOINT;
      case LARGE_DEVIATION -> Method.LARGE_DEVIATION;
      case AUTO, ESTIMATE, SIMULATION ->
          capacity / lattice.step > SADDLEPOINT_ABOVE_STEPS
              ? Method.SADDLEPOINT
              : Method.KAUFMAN_ROBERTS;
    };
  }

  private Method choose(double capacity, LinkTraffic traffic, LatticeTraffic lattice) {
    Method preferred = preferred(capacity, lattice);
    if (preferred == Method.SADDLEPOINT
        && traffic.classes() <= SADDLEPOINT_MOST_CLASSES
        && SaddlepointGuard.trusts(capacity, traffic, lattice)) {
      return preferred;
    }
    if (preferred == Method.LARGE_DEVIATION
        && traffic.largestPeakUpTo(Double.POSITIVE_INFINITY) <= capacity) {
      return preferred;
    }
    double steps = capacity / lattice.step;
    double operations = (steps + traffic.classes()) * lattice.peaks.length;
    double weights =
        KaufmanRoberts.window(capacity, lattice.step, traffic.largestPeakUpTo(capacity));
    boolean exactOnly = choice == MethodChoice.EXACT;
    if (operations <= (exactOnly ? EXACT_OPERATIONS : AUTO_OPERATIONS)
        && weights <= MOST_WEIGHTS_KEPT) {
      return Method.KAUFMAN_ROBERTS;
    }
    if (exactOnly) {
      throw new InvalidScenarioException(
          String.format(
              Locale.ROOT,
              "no exact method fits a link of %.6g bit/s: its peaks have no common divisor above"
                  + " %.6g bit/s, which makes %.3g steps. Round the peaks, or use the method auto",
              capacity,
              lattice.step,
              steps));
    }
    return Method.COARSE_LATTICE;
  }
}
