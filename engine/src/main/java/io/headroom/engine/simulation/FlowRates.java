package io.headroom.engine.simulation;

import io.headroom.engine.flow.FlowClass;
import io.headroom.engine.flow.FlowNetwork;
import io.headroom.engine.model.Traffic;
import java.util.ArrayList;
import java.util.List;

/** What follows from a network's traffic alone, under any sharing rule. Rates are bit/s. */
public final class FlowRates {
  private final FlowNetwork network;
  private final double[] openLoads;
  private final double[] offeredLoads;

  public FlowRates(FlowNetwork network) {
    this.network = network;
    openLoads = network.loads();
    offeredLoads = new double[openLoads.length];
    for (FlowClass spec : network.classes()) {
      double offered = offered(spec);
      for (int link : spec.links()) {
        offeredLoads[link] += offered;
      }
    }
  }

  /** New flows a second, when so many of the class are in progress. */
  public static double arrivals(FlowClass spec, int flows) {
    return spec.traffic() instanceof Traffic.Population users
        ? (users.users() - flows) / users.thinkTime()
        : spec.openLoad() / spec.flowSize();
  }

  /** Whether the class is open, and offers nothing. */
  public static boolean isIdle(FlowClass spec) {
    return arrivals(spec, 0) == 0;
  }

  /** What one flow gets when alone. */
  public double limit(FlowClass spec) {
    double limit = spec.peak();
    for (int link : spec.links()) {
      limit = Math.min(limit, network.capacities()[link]);
    }
    return limit;
  }

  /** What the class would carry if its flows never met another. */
  public double offered(FlowClass spec) {
    return spec.traffic() instanceof Traffic.Population users
        ? users.users() / (users.thinkTime() / spec.flowSize() + 1 / limit(spec))
        : spec.openLoad();
  }

  /** What a link is offered by open classes and users together; it may pass the capacity. */
  public double offered(int link) {
    return offeredLoads[link];
  }

  double openLoad(int link) {
    return openLoads[link];
  }

  /** The least capacity that open loads leave on the class's route. */
  public double spare(FlowClass spec) {
    double spare = Double.POSITIVE_INFINITY;
    for (int link : spec.links()) {
      spare = Math.min(spare, network.capacities()[link] - openLoads[link]);
    }
    return spare;
  }

  /** Roughly what the class as a whole can take, once the others have carried their traffic. */
  public double room(FlowClass spec) {
    double own = offered(spec);
    double room = Double.POSITIVE_INFINITY;
    for (int link : spec.links()) {
      double capacity = network.capacities()[link];
      double left = capacity - offeredLoads[link] + own;
      double forUsers = capacity - openLoads[link];
      double ofUsers = offeredLoads[link] - openLoads[link];
      if (!(spec.traffic() instanceof Traffic.Population)) {
        left = Math.max(left, own + forUsers * capacity / (capacity + 4 * ofUsers));
      } else if (ofUsers > forUsers) {
        left = forUsers * own / ofUsers;
      }
      room = Math.min(room, left);
    }
    return room;
  }

  /**
   * The network with a trickle of traffic in its idle classes, so that what their first flow would
   * get can be seen.
   *
   * @param share of the spare capacity, that all of them together may take
   */
  public FlowNetwork withTrickles(double share) {
    long idle = network.classes().stream().filter(FlowRates::isIdle).count();
    List<FlowClass> classes = new ArrayList<>(network.classes());
    classes.replaceAll(
        spec ->
            isIdle(spec)
                ? withTraffic(spec, new Traffic.Load(share * spare(spec) / (double) idle))
                : spec);
    return new FlowNetwork(network.capacities(), classes);
  }

  public static FlowClass withTraffic(FlowClass spec, Traffic traffic) {
    return new FlowClass(spec.links(), spec.peak(), traffic, spec.weight(), spec.flowSize());
  }
}
