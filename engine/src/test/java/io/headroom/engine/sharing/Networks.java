package io.headroom.engine.sharing;

import io.headroom.engine.flow.FlowClass;
import io.headroom.engine.flow.FlowNetwork;
import io.headroom.engine.flow.Monitor;
import io.headroom.engine.flow.Outcome;
import io.headroom.engine.model.MethodChoice;
import io.headroom.engine.model.RunOptions;
import io.headroom.engine.model.Sharing;
import io.headroom.engine.model.SimulationOptions;
import io.headroom.engine.model.SimulationOptions.Sizes;
import io.headroom.engine.model.Traffic;
import java.util.List;

/** Small networks, and short ways to solve them. */
final class Networks {
  static final double UNLIMITED = Double.POSITIVE_INFINITY;

  private Networks() {}

  static FlowNetwork link(double capacity, FlowClass... classes) {
    return new FlowNetwork(new double[] {capacity}, List.of(classes));
  }

  /** A class on each of two links, and a third over both. */
  static FlowNetwork line(double first, double second, double... loads) {
    return new FlowNetwork(
        new double[] {first, second},
        List.of(
            FlowClass.open(loads[0], UNLIMITED, 0),
            FlowClass.open(loads[1], UNLIMITED, 1),
            FlowClass.open(loads[2], UNLIMITED, 0, 1)));
  }

  static FlowNetwork tree() {
    return new FlowNetwork(
        new double[] {15, 7, 10},
        List.of(
            FlowClass.open(2, 1, 0, 1),
            FlowClass.open(2.5, 3, 0, 1),
            FlowClass.open(3, 2, 0, 2),
            FlowClass.open(3, 4, 0, 2)));
  }

  static FlowClass weighted(double load, double weight, double flowSize) {
    return new FlowClass(new int[] {0}, UNLIMITED, new Traffic.Load(load), weight, flowSize);
  }

  static FlowClass users(int users, double thinkTime, double peak, int... links) {
    return new FlowClass(links, peak, new Traffic.Population(users, thinkTime), 1, 1);
  }

  static RunOptions simulation(Sizes sizes, double precision, long maxEvents) {
    return RunOptions.DEFAULT
        .withMethod(MethodChoice.SIMULATION)
        .withSimulation(new SimulationOptions(sizes, precision, maxEvents));
  }

  static Outcome attempt(FlowNetwork network, Sharing sharing, RunOptions options) {
    return SharingSolver.solve(network, sharing, options, 0, 1, Monitor.NONE);
  }

  static Outcome.Solved solve(FlowNetwork network, Sharing sharing, RunOptions options) {
    return (Outcome.Solved) attempt(network, sharing, options);
  }

  static Outcome.Solved solve(FlowNetwork network, Sharing sharing) {
    return solve(network, sharing, RunOptions.DEFAULT);
  }
}
