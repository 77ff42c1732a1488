package io.headroom.engine.states;

import io.headroom.engine.flow.FlowClass;
import io.headroom.engine.flow.FlowNetwork;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Chooses, for open traffic, regions outside which the states provably weigh less than a tolerance.
 *
 * <p>Raise each load α_i to z_i α_i. By Chernoff's argument the states with Σ x_i ln z_i > L weigh
 * at most e^−L G(zα) / G(α). Since ∂ log G / ∂α_i is 1/γ_i, the lower bound on throughput bounds
 * that ratio: with δ_l the load added to link l, and p_i the least of a class's peak and
 * capacities,
 *
 * <pre>log G(zα)/G(α) ≤ Σ_i (z_i − 1) α_i / p_i − Σ_l (ln(1 − δ_l / (C_l − A_l)) + δ_l / C_l)</pre>
 */
final class CutOff {
  /** How much of the spare capacity the raised loads may take. */
  private static final double[] SHARES = {0.1, 0.25, 0.4, 0.55, 0.7, 0.8, 0.88, 0.94};

  /** The cheapest class's price, which sets how finely the others' are rounded. */
  private static final int LEAST_PRICE = 8;

  private static final int LARGEST_ALLOWANCE = 200_000;

  private final FlowNetwork network;
  private final List<FlowClass> classes;
  private final double[] loads;
  private final int[] crossings;

  CutOff(FlowNetwork network) {
    this.network = network;
    classes = network.classes();
    loads = network.loads();
    crossings = new int[loads.length];
    for (FlowClass flows : classes) {
      for (int link : flows.links()) {
        crossings[link]++;
      }
    }
  }

  /** Each region keeps the relative error of every throughput below the tolerance. */
  List<Region> regions(double tolerance) {
    List<Region> regions = new ArrayList<>();
    for (double share : SHARES) {
      addRegion(regions, logFactors(share, false), tolerance);
      addRegion(regions, logFactors(share, true), tolerance);
    }
    return regions;
  }

  /** Each link lends its spare capacity to its classes evenly, or in proportion to their loads. */
  private double[] logFactors(double share, boolean evenly) {
    double[] logs = new double[classes.size()];
    for (int i = 0; i < logs.length; i++) {
      double room = Double.POSITIVE_INFINITY;
      for (int link : classes.get(i).links()) {
        double among = evenly ? crossings[link] * classes.get(i).openLoad() : loads[link];
        room = Math.min(room, (network.capacities()[link] - loads[link]) / among);
      }
      logs[i] =
          classes.get(i).openLoad() == 0 ? Double.POSITIVE_INFINITY : Math.log1p(share * room);
    }
    return logs;
  }

  private void addRegion(List<Region> regions, double[] logFactors, double tolerance) {
    double unit = Math.min(1, Arrays.stream(logFactors).min().orElseThrow()) / LEAST_PRICE;
    double allowance = Math.ceil((logExcess(logFactors) - Math.log(tolerance)) / unit);
    if (allowance <= LARGEST_ALLOWANCE) {
      int[] prices = new int[logFactors.length];
      Arrays.setAll(prices, i -> (int) Math.min(allowance + 1, logFactors[i] / unit));
      int[] caps = new int[prices.length];
      Arrays.fill(caps, Region.UNCAPPED);
      regions.add(new Region(caps, prices, (int) allowance));
    }
  }

  /** The log of G(zα)/G(α), times the most that any 1/γ_i can grow between the two. */
  private double logExcess(double[] logFactors) {
    double[] capacities = network.capacities();
    double[] added = new double[capacities.length];
    double[] extra = new double[logFactors.length];
    for (int i = 0; i < extra.length; i++) {
      double load = classes.get(i).openLoad();
      extra[i] = load == 0 ? 0 : load * Math.expm1(logFactors[i]);
      for (int link : classes.get(i).links()) {
        added[link] += extra[i];
      }
    }
    double log = 0;
    for (int link = 0; link < added.length; link++) {
      log -= Math.log1p(-added[link] / (capacities[link] - loads[link]));
      log -= added[link] / capacities[link];
    }
    double growth = 1;
    for (int i = 0; i < extra.length; i++) {
      double fastest = classes.get(i).peak();
      double delay = 0;
      for (int link : classes.get(i).links()) {
        fastest = Math.min(fastest, capacities[link]);
        delay += 1 / (capacities[link] - loads[link] - added[link]);
      }
      log += extra[i] / fastest;
      growth = Math.max(growth, 1 + fastest * delay);
    }
    return log + Math.log(growth);
  }
}
