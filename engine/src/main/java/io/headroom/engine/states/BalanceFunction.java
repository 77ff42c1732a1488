package io.headroom.engine.states;

import io.headroom.engine.flow.FlowClass;
import io.headroom.engine.flow.FlowNetwork;
import io.headroom.engine.flow.Monitor;
import java.util.Arrays;
import java.util.List;

/**
 * The balance function of balanced fairness, tabulated over a box of states (Bonald and Virtamo,
 * equation 2, with peak rates):
 *
 * <pre>Φ(x) = max( max_l Σ_{i∈l} Φ(x − e_i) / C_l ,  max_i Φ(x − e_i) / (x_i r_i) )</pre>
 *
 * <p>It keeps logarithms, so no state overflows, at eight bytes a state. Only routes, peaks and
 * capacities matter. Immutable once built.
 */
public final class BalanceFunction {
  private static final int MOST_STATES = Integer.MAX_VALUE - 8;
  private static final int STATES_PER_CHECKPOINT = 1 << 14;

  private final int[] limits;
  private final int[] strides;
  private final double[] logs;

  /** Rates are measured in this, the largest capacity, which keeps the logarithms small. */
  private final double unit;

  private BalanceFunction(FlowNetwork network, int[] limits) {
    this.limits = limits.clone();
    strides = new int[limits.length];
    int size = 1;
    for (int i = 0; i < limits.length; i++) {
      strides[i] = size;
      size *= limits[i] + 1;
    }
    logs = new double[size];
    unit = Arrays.stream(network.capacities()).max().orElse(1);
  }

  /** The size of the table for these limits: check it against a budget before tabulating. */
  public static double states(int[] limits) {
    double states = 1;
    for (int limit : limits) {
      states *= limit + 1.0;
    }
    return states;
  }

  /** Tabulates every state with at most {@code limits[i]} flows of class i. */
  public static BalanceFunction tabulate(FlowNetwork network, int[] limits, Monitor monitor) {
    if (limits.length != network.classes().size()
        || Arrays.stream(limits).anyMatch(limit -> limit < 0)
        || states(limits) > MOST_STATES) {
      throw new IllegalArgumentException("no table has the limits " + Arrays.toString(limits));
    }
    BalanceFunction function = new BalanceFunction(network, limits);
    function.fill(network, monitor);
    return function;
  }

  /** Whether the state lies in the box. */
  public boolean covers(int[] flows) {
    for (int i = 0; i < limits.length; i++) {
      if (flows[i] < 0 || flows[i] > limits[i]) {
        return false;
      }
    }
    return true;
  }

  /** Each class's whole rate in this state, Φ(x − e_i) / Φ(x) in bit/s; zero where it is idle. */
  public void rates(int[] flows, double[] into) {
    if (!covers(flows)) {
      throw new IllegalArgumentException("outside the table: " + Arrays.toString(flows));
    }
    int state = 0;
    for (int i = 0; i < limits.length; i++) {
      state += flows[i] * strides[i];
    }
    for (int i = 0; i < limits.length; i++) {
      into[i] = flows[i] == 0 ? 0 : unit * Math.exp(logs[state - strides[i]] - logs[state]);
    }
  }

  private void fill(FlowNetwork network, Monitor monitor) {
    List<FlowClass> classes = network.classes();
    double[] capacities = network.capacities();
    int[] flows = new int[limits.length];
    double[] inflow = new double[capacities.length];
    for (int state = 1; state < logs.length; state++) {
      if (state % STATES_PER_CHECKPOINT == 0) {
        monitor.checkpoint();
      }
      advance(flows);
      double reference = Double.NEGATIVE_INFINITY;
      for (int i = 0; i < flows.length; i++) {
        if (flows[i] > 0) {
          reference = Math.max(reference, logs[state - strides[i]]);
        }
      }
      Arrays.fill(inflow, 0);
      double largest = 0;
      for (int i = 0; i < flows.length; i++) {
        if (flows[i] > 0) {
          double previous = Math.exp(logs[state - strides[i]] - reference);
          largest = Math.max(largest, previous / (flows[i] * classes.get(i).peak()));
          for (int link : classes.get(i).links()) {
            inflow[link] += previous;
            largest = Math.max(largest, inflow[link] / capacities[link]);
          }
        }
      }
      logs[state] = reference + Math.log(largest * unit);
    }
  }

  private void advance(int[] flows) {
    int i = 0;
    while (flows[i] == limits[i]) {
      flows[i++] = 0;
    }
    flows[i]++;
  }
}
