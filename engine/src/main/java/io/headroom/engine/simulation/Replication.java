package io.headroom.engine.simulation;

import io.headroom.engine.allocation.Allocator;
import io.headroom.engine.flow.FlowClass;
import io.headroom.engine.flow.FlowNetwork;
import io.headroom.engine.flow.Monitor;
import io.headroom.engine.model.SimulationOptions.Sizes;
import io.headroom.engine.model.Traffic;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * One history of a network, event by event: a flow starts, or a flow ends. An event costs O(log
 * classes) for each class whose rate it changes, whatever the number of flows in progress.
 */
public final class Replication {
  /** The operations that an event and a change of rate cost, beside the allocator's. */
  private static final int EVENT_WORK = 40;

  private static final int RATE_WORK = 10;
  private static final int WORK_PER_CHECKPOINT = 1 << 22;

  /** One class as it stands. */
  private static final class Source {
    final FlowClass spec;
    final Backlog backlog;
    ClassTally tally = new ClassTally();
    int flows;
    double rate;
    boolean slowed;
    boolean approximate;
    double odometer;
    double settledAt;

    Source(FlowClass spec, Backlog backlog) {
      this.spec = spec;
      this.backlog = backlog;
    }
  }

  private final Source[] sources;
  private final Allocator allocator;
  private final SplittableRandom random;
  private final @Nullable CongestionWatch congestion;

  /** Class k's next arrival is timer 2k, and its next departure timer 2k + 1. */
  private final Timers timers;

  private double now;
  private double measuredFrom;
  private long events;
  private long work;

  /** Starts near the stationary state, with flows already under way. */
  public Replication(
      FlowNetwork network, Allocator allocator, Sizes sizes, SplittableRandom random) {
    this.allocator = allocator;
    this.random = random;
    int[] flows = new WarmUp(network, sizes).drawFlows(random);
    sources = new Source[flows.length];
    timers = new Timers(2 * flows.length);
    boolean users =
        network.classes().stream().anyMatch(each -> each.traffic() instanceof Traffic.Population);
    congestion = users ? new CongestionWatch(network.capacities()) : null;
    allocator.set(flows);
    for (int kind = 0; kind < flows.length; kind++) {
      FlowClass spec = network.classes().get(kind);
      sources[kind] = new Source(spec, Backlog.of(sizes, spec.flowSize(), random));
      sources[kind].backlog.preload(flows[kind]);
      if (congestion != null) {
        congestion.change(spec, flows[kind], 0);
      }
      refresh(kind);
      scheduleArrival(kind);
    }
  }

  /**
   * Runs on until the time given, or until its events or its work since the start reach a limit.
   *
   * @return whether it reached the time
   */
  public boolean runUntil(double time, long maxEvents, long maxWork, Monitor monitor) {
    long nextCheckpoint = 0;
    while (timers.earliestTime() <= time && events < maxEvents && work() < maxWork) {
      if (work() >= nextCheckpoint) {
        monitor.checkpoint();
        nextCheckpoint = work() + WORK_PER_CHECKPOINT;
      }
      step();
    }
    boolean reached = timers.earliestTime() > time;
    if (reached) {
      now = Math.max(now, time);
    }
    for (Source source : sources) {
      settle(source);
    }
    return reached;
  }

  private void step() {
    now = Math.max(now, timers.earliestTime());
    int kind = timers.earliest() >> 1;
    boolean arrival = (timers.earliest() & 1) == 0;
    Source source = sources[kind];
    settle(source);
    if (arrival) {
      allocator.add(kind);
      source.backlog.start(source.odometer);
      source.tally.arrivals++;
      source.tally.slowedArrivals += allocator.isSlowed(kind) ? 1 : 0;
    } else {
      allocator.remove(kind);
      source.backlog.finish(source.odometer);
      source.tally.departures++;
    }
    refresh(kind);
    if (arrival || source.spec.traffic() instanceof Traffic.Population) {
      scheduleArrival(kind);
    }
    if (congestion != null) {
      congestion.change(source.spec, arrival ? 1 : -1, now);
    }
    for (int index = 0; index < allocator.affected(); index++) {
      int other = allocator.affectedClass(index);
      if (allocator.rate(other) != sources[other].rate
          || allocator.isApproximate(other) != sources[other].approximate) {
        settle(sources[other]);
        refresh(other);
        work += RATE_WORK;
      }
    }
    events++;
    work += EVENT_WORK + allocator.affected();
  }

  /** Brings a class's odometer and tally up to now. */
  private void settle(Source source) {
    double elapsed = now - source.settledAt;
    double flowTime = elapsed * source.flows;
    ClassTally tally = source.tally;
    source.settledAt = now;
    source.odometer = source.flows == 0 ? 0 : source.odometer + elapsed * source.rate;
    tally.flowTime += flowTime;
    tally.bits += flowTime * source.rate;
    tally.slowedFlowTime += source.slowed ? flowTime : 0;
    tally.approximateFlowTime += source.approximate ? flowTime : 0;
  }

  /** Takes a settled class's new flows and rate from the allocator. */
  private void refresh(int kind) {
    Source source = sources[kind];
    source.flows = allocator.flows(kind);
    source.rate = allocator.rate(kind);
    source.slowed = allocator.isSlowed(kind);
    source.approximate = allocator.isApproximate(kind);
    timers.set(
        2 * kind + 1,
        source.flows > 0 && source.rate > 0
            ? now + (source.backlog.nextEnd() - source.odometer) / source.rate
            : Timers.NEVER);
  }

  private void scheduleArrival(int kind) {
    double rate = FlowRates.arrivals(sources[kind].spec, sources[kind].flows);
    timers.set(2 * kind, rate > 0 ? now + FlowSizes.exponential(random) / rate : Timers.NEVER);
  }

  /** Ends the warm-up: forgets all that was seen so far. */
  void startMeasuring() {
    measuredFrom = now;
    for (Source source : sources) {
      source.tally = new ClassTally();
    }
    if (congestion != null) {
      congestion.restart(now);
    }
  }

  public long events() {
    return events;
  }

  public long flowsInProgress() {
    long flows = 0;
    for (Source source : sources) {
      flows += source.flows;
    }
    return flows;
  }

  long work() {
    return work + allocator.work();
  }

  double warmedFor() {
    return measuredFrom;
  }

  double measuredFor() {
    return now - measuredFrom;
  }

  ClassTally tally(int kind) {
    return sources[kind].tally;
  }

  /** For how long since the warm-up a link was congested; watched only where there are users. */
  double congestedFor(int link) {
    return congestion == null ? 0 : congestion.congestedFor(link, now);
  }
}
