package io.headroom.engine.sharing;

import io.headroom.engine.allocation.Allocator;
import io.headroom.engine.allocation.LinkPressure;
import io.headroom.engine.flow.ClassFigures;
import io.headroom.engine.flow.FlowClass;
import io.headroom.engine.flow.FlowNetwork;
import io.headroom.engine.flow.Monitor;
import io.headroom.engine.flow.Outcome;
import io.headroom.engine.model.Sharing;
import io.headroom.engine.model.Traffic;
import io.headroom.engine.result.Method;
import io.headroom.engine.states.BalanceFunction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** The rate of each flow in a fixed set. A class with none is told what a first flow would get. */
final class FixedAllocation {
  private static final double TOLERANCE = 1e-12;
  private static final int MAX_TABLE = 12_000_000;
  private static final long MAX_WORK = 20_000_000_000L;

  private FixedAllocation() {}

  static Outcome solve(FlowNetwork network, Sharing sharing, Monitor monitor) {
    int[] flows =
        network.classes().stream()
            .mapToInt(spec -> ((Traffic.FixedFlows) spec.traffic()).flows())
            .toArray();
    if (!(sharing instanceof Sharing.Balanced)) {
      return allocate(
          network, flows, Allocator.factory(network, sharing, TOLERANCE).get(), monitor);
    }
    int[] limits = contendingFlows(network, flows);
    if (BalanceFunction.states(limits) > MAX_TABLE) {
      return new Outcome.TooLarge(
          String.format(
              Locale.ROOT,
              "the balanced rates of these flows depend on more than %,d smaller sets of flows;"
                  + " 'sharing: proportional' has no such limit, and is close for many flows",
              MAX_TABLE));
    }
    BalanceFunction table = BalanceFunction.tabulate(network, limits, monitor);
    return allocate(
        network, flows, Allocator.balancedFactory(network, table, TOLERANCE).get(), monitor);
  }

  /** The flows that a table must cover: those that may meet a full link. */
  private static int[] contendingFlows(FlowNetwork network, int[] flows) {
    Allocator any = Allocator.factory(network, Sharing.MAX_MIN, TOLERANCE).get();
    any.set(Arrays.stream(flows).map(count -> Math.max(1, count)).toArray());
    int[] limits = new int[flows.length];
    for (int index = 0; index < any.affected(); index++) {
      limits[any.affectedClass(index)] = any.flows(any.affectedClass(index));
    }
    return limits;
  }

  private static Outcome allocate(
      FlowNetwork network, int[] flows, Allocator allocator, Monitor monitor) {
    allocator.set(flows);
    List<ClassFigures> figures = new ArrayList<>();
    LinkPressure pressure = new LinkPressure(network.capacities());
    for (int kind = 0; kind < flows.length; kind++) {
      FlowClass spec = network.classes().get(kind);
      pressure.add(spec.links(), flows[kind], spec.peak());
      figures.add(figures(allocator, kind, flows[kind]));
    }
    for (int kind = 0; kind < flows.length; kind++) {
      if (flows[kind] == 0) {
        monitor.checkpoint();
        if (allocator.work() > MAX_WORK) {
          return new Outcome.TooLarge(
              "too many demands have no flows to tell each what a first flow would get;"
                  + " leave them out");
        }
        allocator.add(kind);
        figures.set(kind, figures(allocator, kind, 0));
        allocator.remove(kind);
      }
    }
    Map<Integer, Double> congestions = new TreeMap<>();
    for (int link = 0; link < network.capacities().length; link++) {
      congestions.put(link, pressure.exceeds(link) ? 1.0 : 0.0);
    }
    return new Outcome.Solved(figures, Map.of(), congestions, List.of());
  }

  private static ClassFigures figures(Allocator allocator, int kind, int flows) {
    double rate = allocator.rate(kind);
    double slowed = allocator.isSlowed(kind) ? 1 : 0;
    return new ClassFigures(rate, rate, rate, null, slowed, flows * rate, Method.ALLOCATION);
  }
}
