package io.headroom.engine.inspect;

import io.headroom.engine.flow.Monitor;
import io.headroom.engine.link.LinkSizing;
import io.headroom.engine.link.LinkSolution;
import io.headroom.engine.link.LinkSolver;
import io.headroom.engine.link.LinkTraffic;
import io.headroom.engine.model.InvalidScenarioException;
import io.headroom.engine.model.MethodChoice;
import io.headroom.engine.result.Accuracy;
import io.headroom.engine.result.Method;
import io.headroom.engine.result.PeakLoad;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One link's congestion against its capacity, for a given traffic. Rates are bit/s.
 *
 * @param points in order of capacity, from just above the load to beyond what the target needs
 * @param installed the point at the installed capacity, where one is given
 */
public record CapacityCurve(
    double load,
    double target,
    double requiredCapacity,
    @Nullable Point installed,
    List<Point> points) {
  private static final int POINTS = 60;

  /** The link at one capacity, with a throughput for each class in the order given. */
  public record Point(
      double capacity,
      double congestion,
      List<Double> throughputs,
      Method method,
      Accuracy accuracy) {}

  /** Draws the curve; it has no points when there is no load. */
  public static CapacityCurve of(
      List<PeakLoad> classes, double target, @Nullable Double installed) {
    LinkSolver solver = new LinkSolver(MethodChoice.AUTO, Monitor.NONE);
    LinkTraffic traffic = LinkTraffic.of(classes);
    double load = traffic.total();
    if (Double.isInfinite(load)
        || (installed != null && !(installed >= 0 && Double.isFinite(installed)))) {
      throw new InvalidScenarioException(
          "the load and the capacity must be finite, and zero or more");
    }
    double required = new LinkSizing(solver, target).requiredCapacity(traffic);
    Point atInstalled = installed == null ? null : point(solver, installed, traffic);
    if (load == 0) {
      return new CapacityCurve(0, target, 0, atInstalled, List.of());
    }
    double span = 1.6 * (required - load);
    TreeSet<Double> capacities = new TreeSet<>(List.of(required));
    IntStream.rangeClosed(1, POINTS).forEach(i -> capacities.add(load + span * i / POINTS));
    if (installed != null && installed > load) {
      double beyond = installed * 1.05 - (load + span);
      IntStream.rangeClosed(1, beyond > 0 ? POINTS / 3 : 0)
          .forEach(i -> capacities.add(load + span + beyond * i * 3 / POINTS));
      capacities.add(installed);
    }
    return new CapacityCurve(
        load,
        target,
        required,
        atInstalled,
        capacities.stream().map(c -> point(solver, c, traffic)).toList());
  }

  private static Point point(LinkSolver solver, double capacity, LinkTraffic traffic) {
    LinkSolution link = solver.solve(capacity, traffic);
    List<Double> throughputs =
        IntStream.range(0, traffic.classes()).mapToObj(link::throughput).toList();
    return new Point(
        capacity, link.congestion(), throughputs, link.method(), link.method().accuracy());
  }
}
