package io.headroom.engine.mesh;

import io.headroom.engine.flow.Monitor;
import io.headroom.engine.link.LinkSolution;
import io.headroom.engine.link.LinkSolver;
import io.headroom.engine.link.LinkTraffic;
import io.headroom.engine.result.Method;
import io.headroom.engine.routing.ArcLoads;
import io.headroom.engine.routing.DemandRows;
import io.headroom.engine.routing.Routing;
import io.headroom.engine.routing.Topology;
import java.util.Arrays;

/** Every arc solved alone, with its delays laid out by peak for passes over path graphs. */
public final class LinkStates {
  private final Topology topology;
  private final DemandRows rows;
  private final LinkSolver solver;
  private final LinkTraffic[] traffic;
  private final LinkSolution[] solutions;

  /** By peak and arc, 1/γ − 1/r. */
  final double[][] delay;

  /** By peak and arc, 1/γ − 1/min(r, C): the part of the delay that other flows cause. */
  final double[][] contention;

  public LinkStates(Routing routing, LinkSolver solver, Monitor monitor) {
    this.topology = routing.topology();
    this.rows = routing.rows();
    this.solver = solver;
    traffic = new LinkTraffic[topology.arcs()];
    solutions = new LinkSolution[topology.arcs()];
    delay = new double[rows.distinctPeaks()][topology.arcs()];
    contention = new double[rows.distinctPeaks()][topology.arcs()];
    for (int arc = 0; arc < topology.arcs(); arc++) {
      monitor.checkpoint();
      update(arc, routing.loads());
    }
  }

  /** A copy to change, which reports to its own solver's monitor. */
  public LinkStates(LinkStates original, LinkSolver solver) {
    this.topology = original.topology;
    this.rows = original.rows;
    this.solver = solver;
    traffic = original.traffic.clone();
    solutions = original.solutions.clone();
    delay = Arrays.stream(original.delay).map(double[]::clone).toArray(double[][]::new);
    contention = Arrays.stream(original.contention).map(double[]::clone).toArray(double[][]::new);
  }

  /** Solves one arc again, for new loads. */
  public void update(int arc, ArcLoads loads) {
    LinkTraffic now = loads.traffic(arc);
    set(arc, now, solver.solve(topology.capacity(arc), now));
  }

  public void restore(int arc, LinkStates original) {
    set(arc, original.traffic[arc], original.solutions[arc]);
  }

  private void set(int arc, LinkTraffic now, LinkSolution solution) {
    traffic[arc] = now;
    solutions[arc] = solution;
    for (int i = 0; i < now.classes(); i++) {
      int peak = rows.peakIndex(now.peak(i));
      double alone = Math.max(0, slowness(topology.capacity(arc)) - 1 / now.peak(i));
      delay[peak][arc] = solution.delay(i);
      contention[peak][arc] = Math.max(0, solution.delay(i) - alone);
    }
  }

  /**
   * Seconds a bit. An arc with no capacity counts none here, since its delay is infinite already.
   */
  static double slowness(double rate) {
    return rate > 0 ? 1 / rate : 0;
  }

  public LinkTraffic traffic(int arc) {
    return traffic[arc];
  }

  public LinkSolution solution(int arc) {
    return solutions[arc];
  }

  /** Whether no flow gets through: the arc is overloaded or has nothing installed. */
  public boolean isBlocked(int arc) {
    return solutions[arc].method() == Method.LOAD_CHECK;
  }

  /** By arc, the delay of the flows with one peak. */
  public double[] delays(int peakIndex) {
    return delay[peakIndex];
  }

  /** Whether an arc's change from the original could move any throughput by more than rounding. */
  public boolean differsFrom(LinkStates original, int arc) {
    for (int i = 0; i < traffic[arc].classes(); i++) {
      double peak = traffic[arc].peak(i);
      double now = delay[rows.peakIndex(peak)][arc];
      double was = original.delay[rows.peakIndex(peak)][arc];
      if (now != was && Math.abs(now - was) * peak > 1e-13) {
        return true;
      }
    }
    return false;
  }

  /** By peak and arc, the probability that a new flow does not get its peak there. */
  public double[][] arrivalCongestions() {
    double[][] arrival = new double[rows.distinctPeaks()][traffic.length];
    for (int arc = 0; arc < traffic.length; arc++) {
      for (int i = 0; i < traffic[arc].classes(); i++) {
        arrival[rows.peakIndex(traffic[arc].peak(i))][arc] = solutions[arc].arrivalCongestion(i);
      }
    }
    return arrival;
  }
}
