package io.headroom.engine.states;

import io.headroom.engine.flow.FlowClass;
import io.headroom.engine.flow.FlowNetwork;
import io.headroom.engine.flow.Monitor;
import io.headroom.engine.model.Traffic;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The defining recursion of balanced fairness, on the weights π of a region's states. With the
 * inflow f_i(x) = λ_i π(x − e_i), where λ_i is a class's load, or c_i for each idle user:
 *
 * <pre>π(x) = max( max_l Σ_{i∈l} f_i(x) / C_l ,  max_i f_i(x) / (x_i r_i) )</pre>
 *
 * <p>Thousands of flows take the weights far outside a double's range, so each has its own binary
 * exponent. That moves in large jumps, and so neighbours nearly always share it.
 */
final class StateWalk {
  private static final int JUMP = 256;
  private static final double TOO_LARGE = 0x1p128;
  private static final double TOO_SMALL = 0x1p-128;
  private static final int STATES_PER_CHECKPOINT = 1 << 12;
  private static final int NO_PROBE = -1;

  private final Region region;
  private final Monitor monitor;
  private final double[] capacities;
  private final double[] peaks;
  private final int[][] crossing;
  private final Averages averages;

  /**
   * A class's load is {@code offers[i] * (users[i] - flows)} with users, else {@code offers[i]}.
   */
  private final double[] offers;

  private final int[] users;

  /** A class with no load is given one, to see what its first flow would get. */
  private final boolean[] probes;

  private final int[] flows;
  private final double[] inflows;

  /** By place in the order, and for each earlier place: the block with one flow fewer there. */
  private final Block[][] neighbours;

  private int sinceCheckpoint;

  /** The states with given flows in the first classes: by the flows of the next, or a last row. */
  @SuppressWarnings("ArrayRecordComponent") // Storage for hot loops; never compared.
  private record Block(Block[] parts, double[] weights, int[] exponents) {
    static final Block NONE = new Block(new Block[0], new double[0], new int[0]);
  }

  private StateWalk(FlowNetwork network, Region region, Monitor monitor) {
    this.region = region;
    this.monitor = monitor;
    List<FlowClass> classes = network.classes();
    int count = classes.size();
    capacities = network.capacities();
    peaks = classes.stream().mapToDouble(FlowClass::peak).toArray();
    crossing = new int[capacities.length][];
    Arrays.setAll(
        crossing,
        link ->
            IntStream.range(0, count)
                .filter(i -> IntStream.of(classes.get(i).links()).anyMatch(own -> own == link))
                .toArray());
    averages = new Averages(network, region, crossing);
    offers = new double[count];
    users = new int[count];
    probes = new boolean[count];
    for (int i = 0; i < count; i++) {
      FlowClass flowClass = classes.get(i);
      if (flowClass.traffic() instanceof Traffic.Population population) {
        users[i] = population.users();
        offers[i] = flowClass.flowSize() / population.thinkTime();
      } else {
        probes[i] = flowClass.openLoad() == 0;
        offers[i] = probes[i] ? capacities[flowClass.links()[0]] : flowClass.openLoad();
      }
    }
    flows = new int[count];
    inflows = new double[count];
    neighbours = new Block[count][count];
  }

  static Averages over(FlowNetwork network, Region region, Monitor monitor) {
    StateWalk walk = new StateWalk(network, region, monitor);
    walk.visit(0, region.allowance, true, NO_PROBE);
    return walk.averages;
  }

  static int operationsPerState(FlowNetwork network) {
    int hops = network.classes().stream().mapToInt(flowClass -> flowClass.links().length).sum();
    return 10 + 8 * network.classes().size() + 4 * network.capacities().length + 2 * hops;
  }

  /** Visits the states with the present flows in the classes before this place. */
  private Block visit(int place, int left, boolean empty, int probe) {
    int flowClass = region.order[place];
    int most = region.most(flowClass, left, empty);
    if (place == flows.length - 1) {
      return row(place, most, empty, probe);
    }
    Block[] parts = new Block[most + 1];
    Block[] next = neighbours[place + 1];
    for (int count = 0; count <= most; count++) {
      flows[flowClass] = count;
      for (int earlier = 0; earlier < place; earlier++) {
        if (flows[region.order[earlier]] > 0) {
          next[earlier] = neighbours[place][earlier].parts[count];
        }
      }
      next[place] = count == 0 ? Block.NONE : parts[count - 1];
      parts[count] =
          visit(
              place + 1,
              left - region.spent(flowClass, count, empty),
              empty && count == 0,
              count > 0 && probes[flowClass] ? flowClass : probe);
      if (place == 0 && count > 0) {
        parts[count - 1] = Block.NONE;
      }
    }
    flows[flowClass] = 0;
    return new Block(parts, Block.NONE.weights, Block.NONE.exponents);
  }

  private Block row(int place, int most, boolean empty, int earlierProbe) {
    int last = region.order[place];
    Block row = new Block(Block.NONE.parts, new double[most + 1], new int[most + 1]);
    neighbours[place][place] = row;
    for (int count = 0; count <= most; count++) {
      flows[last] = count;
      int exponent = gatherInflows(place, count);
      double weight = empty && count == 0 ? 1 : weight();
      int probe = count > 0 && probes[last] ? last : earlierProbe;
      if (probe == NO_PROBE) {
        averages.add(flows, weight, inflows, exponent);
      } else {
        averages.addProbe(probe, weight, inflows[probe], exponent);
      }
      int jump = weight > TOO_LARGE ? JUMP : weight < TOO_SMALL ? -JUMP : 0;
      row.weights[count] = jump == 0 ? weight : Math.scalb(weight, -jump);
      row.exponents[count] = exponent + jump;
      if (++sinceCheckpoint == STATES_PER_CHECKPOINT) {
        sinceCheckpoint = 0;
        averages.fold();
        monitor.checkpoint();
      }
    }
    flows[last] = 0;
    return row;
  }

  /** Fills the inflows of the present state, and returns the exponent that they share. */
  private int gatherInflows(int lastPlace, int column) {
    int exponent = 0;
    boolean first = true;
    for (int place = lastPlace; place >= 0; place--) {
      int i = region.order[place];
      if (flows[i] == 0) {
        inflows[i] = 0;
        continue;
      }
      Block before = neighbours[lastPlace][place];
      int at = place == lastPlace ? column - 1 : column;
      double load = users[i] == 0 ? offers[i] : offers[i] * (users[i] - flows[i] + 1);
      if (first) {
        exponent = before.exponents[at];
        first = false;
      }
      int shift = before.exponents[at] - exponent;
      inflows[i] = load * (shift == 0 ? before.weights[at] : Math.scalb(before.weights[at], shift));
    }
    return exponent;
  }

  private double weight() {
    double weight = 0;
    for (int link = 0; link < crossing.length; link++) {
      double inflow = 0;
      for (int i : crossing[link]) {
        inflow += inflows[i];
      }
      if (inflow > weight * capacities[link]) {
        weight = inflow / capacities[link];
      }
    }
    for (int i = 0; i < flows.length; i++) {
      if (flows[i] > 0 && inflows[i] > weight * flows[i] * peaks[i]) {
        weight = inflows[i] / (flows[i] * peaks[i]);
      }
    }
    return weight;
  }
}
