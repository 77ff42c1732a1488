package io.headroom.engine.states;

import io.headroom.engine.budget.Calculation;
import io.headroom.engine.budget.Cost;
import io.headroom.engine.flow.FlowNetwork;
import io.headroom.engine.flow.Monitor;
import io.headroom.engine.flow.Outcome;
import io.headroom.engine.result.Method;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Any small network with open traffic, by the defining recursion, cut off where the rest provably
 * weighs less than a tolerance. The time grows exponentially with the number of classes.
 */
public final class StateSum implements Calculation {
  /** Even one flow a class makes too many states beyond this. */
  static final int MOST_CLASSES = 40;

  private static final double FINE = 1e-14;
  private static final double USUAL = 1e-10;
  private static final double LOOSEST = 1e-7;

  /** The finest tolerance is used only where it takes no more operations than this. */
  private static final double CHEAP = 4e8;

  private final FlowNetwork network;
  private final Region region;
  private final Cost cost;
  private final double tolerance;

  private StateSum(FlowNetwork network, Region region, double tolerance) {
    this.network = network;
    this.region = region;
    this.tolerance = tolerance;
    cost = region.cost(StateWalk.operationsPerState(network));
  }

  /** The sum with the finest tolerance that fits the budget. */
  public static Optional<Calculation> of(FlowNetwork network, Cost budget) {
    if (network.classes().size() > MOST_CLASSES) {
      return Optional.empty();
    }
    Cost forFine = new Cost(Math.min(CHEAP, budget.operations()), budget.bytes());
    return cheapest(network, LOOSEST, budget)
        .map(
            loosest ->
                cheapest(network, FINE, forFine)
                    .or(() -> cheapest(network, USUAL, budget))
                    .orElse(loosest));
  }

  private static Optional<StateSum> cheapest(FlowNetwork network, double tolerance, Cost budget) {
    return new CutOff(network)
        .regions(tolerance).stream()
            .map(region -> new StateSum(network, region, tolerance))
            .filter(sum -> sum.cost.fits(budget))
            .min(Comparator.comparingDouble(sum -> sum.cost.operations()));
  }

  @Override
  public Cost cost() {
    return cost;
  }

  @Override
  public Outcome run(Monitor monitor) {
    List<String> notes =
        tolerance == LOOSEST
            ? List.of(
                "A sum over states was cut off early to fit its budget: its throughputs hold"
                    + " 7 digits, and its probabilities 7 decimal places.")
            : List.of();
    return StateWalk.over(network, region, monitor).solved(Method.STATE_SUM, notes);
  }
}
