package io.headroom.engine.states;

import io.headroom.engine.budget.Calculation;
import io.headroom.engine.budget.Cost;
import io.headroom.engine.flow.FlowClass;
import io.headroom.engine.flow.FlowNetwork;
import io.headroom.engine.flow.Monitor;
import io.headroom.engine.flow.Outcome;
import io.headroom.engine.model.Traffic;
import io.headroom.engine.result.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Any small network with finite populations, and perhaps open classes too, by the defining
 * recursion (Bonald and Virtamo, section 6). Where all the states are too many, each class's flows
 * are capped, and the caps are raised until the weight beyond them is negligible or the budget is
 * spent.
 */
public final class PopulationSum implements Calculation {
  private static final double TOLERANCE = 1e-14;

  /** Up to this many operations, every state of the users is summed. */
  private static final double CHEAP = 1e8;

  private final FlowNetwork network;
  private final Cost budget;
  private final int[] users;
  private final int[] firstCaps;

  private PopulationSum(FlowNetwork network, Cost budget) {
    this.network = network;
    this.budget = budget;
    List<FlowClass> classes = network.classes();
    users = new int[classes.size()];
    int[] likely = new int[users.length];
    int[] all = new int[users.length];
    for (int i = 0; i < users.length; i++) {
      FlowClass flows = classes.get(i);
      double narrowest =
          Arrays.stream(flows.links())
              .mapToDouble(link -> network.capacities()[link])
              .min()
              .orElseThrow();
      double fastest = Math.min(flows.peak(), narrowest);
      users[i] = Region.UNCAPPED;
      double active = flows.openLoad() / fastest;
      if (flows.traffic() instanceof Traffic.Population population) {
        users[i] = population.users();
        double offer = flows.flowSize() / population.thinkTime();
        // Users stay active at least as long as their peak, and their narrowest link, make them.
        active = Math.max(users[i] / (1 + fastest / offer), users[i] - narrowest / offer);
      }
      likely[i] = (int) Math.min(users[i], active + 8 * Math.sqrt(active) + 12);
      all[i] = users[i] == Region.UNCAPPED ? likely[i] : users[i];
    }
    firstCaps = costOf(region(all)).fits(new Cost(CHEAP, budget.bytes())) ? all : likely;
  }

  /** The sum, if at least its first round fits the budget. */
  public static Optional<Calculation> of(FlowNetwork network, Cost budget) {
    return network.classes().size() > StateSum.MOST_CLASSES
        ? Optional.empty()
        : Optional.<Calculation>of(new PopulationSum(network, budget))
            .filter(sum -> sum.cost().fits(budget));
  }

  /** Of the first round. Each further one is counted before it starts. */
  @Override
  public Cost cost() {
    return costOf(region(firstCaps));
  }

  @Override
  public Outcome run(Monitor monitor) {
    int[] caps = firstCaps;
    double spent = 0;
    while (true) {
      Region region = region(caps);
      Cost cost = costOf(region).plus(new Cost(spent, 0));
      if (!cost.fits(budget)) {
        return new Outcome.TooLarge(
            "too many flows are in progress at once to sum over the states");
      }
      spent = cost.operations();
      Averages averages = StateWalk.over(network, region, monitor);
      int[] raised = new int[caps.length];
      Arrays.setAll(raised, i -> raise(i, region, averages));
      if (Arrays.stream(region.order).allMatch(i -> raised[i] == region.cap(i))) {
        return averages.solved(Method.FINITE_POPULATION, List.of());
      }
      caps = raised;
    }
  }

  /** A cap that falls short a little grows a little, since the cost is the product of them all. */
  private int raise(int flowClass, Region region, Averages averages) {
    int cap = region.cap(flowClass);
    double beyond = cap == users[flowClass] ? 0 : averages.beyondCap(flowClass);
    if (beyond <= TOLERANCE) {
      return cap;
    }
    double needed = beyond < 1 ? 1.1 * Math.log(TOLERANCE) / Math.log(beyond) : 3;
    return (int) Math.min(users[flowClass], Math.ceil(cap * Math.min(3, needed)));
  }

  /** A class with no load is priced out of all but its first flow. */
  private Region region(int[] caps) {
    int[] prices = new int[caps.length];
    int[] limits = caps.clone();
    for (int i = 0; i < caps.length; i++) {
      if (network.classes().get(i).traffic() instanceof Traffic.Load load && load.rate() == 0) {
        prices[i] = 1;
        limits[i] = Region.UNCAPPED;
      }
    }
    return new Region(limits, prices, 0);
  }

  private Cost costOf(Region region) {
    return region.cost(StateWalk.operationsPerState(network));
  }
}
