package io.headroom.engine.allocation;

import java.util.Arrays;

/**
 * Prices on contended links, and the alpha-fair rates that they call forth: a flow of weight w
 * whose route costs q sends min(peak, (w / q)^(1/α)). Prices span the α-th power of the rates'
 * range, so their logarithms are kept.
 */
final class LinkPrices {
  /** The logarithm of a price of zero. */
  static final double FREE = Double.NEGATIVE_INFINITY;

  /** What a logarithm or an exponential costs, in simple operations. */
  private static final int FUNCTION_WORK = 12;

  private static final int MAX_SEARCH_STEPS = 200;

  /** By link of the contention. */
  final double[] logPrices;

  final double[] loads;

  /** By hop: the link's share of its member's route price, or zero for a member at its peak. */
  final double[] shares;

  double alpha;
  long work;

  private final double[] logWeights;
  private final double[] logLimits;
  private final double[] otherPrices;

  /** Rates are measured in this unit, which keeps their logarithms small. */
  private final double unit;

  LinkPrices(Routes routes) {
    logPrices = new double[routes.capacities.length];
    loads = new double[logPrices.length];
    shares = new double[routes.hops];
    otherPrices = new double[routes.limits.length];
    unit = Arrays.stream(routes.limits).filter(limit -> limit > 0).min().orElse(1);
    logWeights = Arrays.stream(routes.weights).map(Math::log).toArray();
    logLimits = Arrays.stream(routes.limits).map(limit -> Math.log(limit / unit)).toArray();
  }

  /** Sets the rates, loads and shares that follow from the prices. */
  void respond(Contention contention) {
    Arrays.fill(loads, 0, contention.links, 0);
    for (int member = 0; member < contention.members; member++) {
      double logPrice = routePrice(contention, member, -1);
      double rate = rate(contention, member, logPrice);
      boolean peaked = rate == contention.limit(member);
      contention.rates[member] = rate;
      for (int at = contention.routeStart[member]; at < contention.routeStart[member + 1]; at++) {
        int link = contention.route[at];
        loads[link] += contention.flows[member] * rate;
        shares[at] = peaked ? 0 : share(logPrices[link], logPrice);
      }
    }
    work += 3L * contention.hops();
  }

  /** How far a link is from being either full, or free and not overfull; between 0 and 1. */
  double imbalance(Contention contention, int link) {
    double capacity = contention.capacity(link);
    double excess = (loads[link] - capacity) / Math.max(loads[link], capacity);
    return logPrices[link] == FREE ? Math.max(0, excess) : Math.abs(excess);
  }

  /** Gives one link the price that clears it while the others keep theirs. */
  void clear(Contention contention, int link, double tolerance) {
    double flows = 0;
    double heaviest = FREE;
    double loadIfFree = 0;
    for (int at = contention.crossingStart[link]; at < contention.crossingStart[link + 1]; at++) {
      int member = contention.crossing[at];
      otherPrices[member] = routePrice(contention, member, link);
      loadIfFree += contention.flows[member] * rate(contention, member, otherPrices[member]);
      flows += contention.flows[member];
      heaviest = Math.max(heaviest, logWeights[contention.classIds[member]]);
    }
    double capacity = contention.capacity(link);
    if (loadIfFree <= capacity * (1 + tolerance)) {
      logPrices[link] = FREE;
    } else {
      double highEnough = heaviest + alpha * Math.log(flows * unit / capacity);
      logPrices[link] = search(contention, link, highEnough, tolerance);
    }
  }

  /** Newton's method on the logarithm of the load, kept inside a shrinking bracket. */
  private double search(Contention contention, int link, double highEnough, double tolerance) {
    double low = FREE;
    double high = highEnough;
    double stride = 2 * alpha;
    double guess = logPrices[link] == FREE ? high : Math.min(high, logPrices[link]);
    double lastExcess = Double.POSITIVE_INFINITY;
    for (int step = 0; step < MAX_SEARCH_STEPS; step++) {
      double load = 0;
      double elastic = 0;
      for (int at = contention.crossingStart[link]; at < contention.crossingStart[link + 1]; at++) {
        int member = contention.crossing[at];
        double logPrice = logSum(otherPrices[member], guess);
        double rate = rate(contention, member, logPrice);
        load += contention.flows[member] * rate;
        if (rate < contention.limit(member)) {
          elastic += contention.flows[member] * rate * share(guess, logPrice);
        }
      }
      work += 2 * FUNCTION_WORK;
      double excess = Math.log(load / contention.capacity(link));
      if (Math.abs(excess) <= tolerance) {
        break;
      } else if (excess > 0) {
        low = guess;
      } else {
        high = guess;
      }
      double next = guess + alpha * excess * load / elastic;
      if (low == FREE) {
        next = next > high - stride ? next : high - stride;
        stride *= 4;
      } else if (!(next > low && next <= high) || Math.abs(excess) > 0.7 * lastExcess) {
        next = (low + high) / 2;
      }
      if (next == guess) {
        break;
      }
      lastExcess = Math.abs(excess);
      guess = next;
    }
    return guess;
  }

  private double routePrice(Contention contention, int member, int leftOut) {
    double logPrice = FREE;
    for (int at = contention.routeStart[member]; at < contention.routeStart[member + 1]; at++) {
      if (contention.route[at] != leftOut) {
        logPrice = logSum(logPrice, logPrices[contention.route[at]]);
      }
    }
    return logPrice;
  }

  private double rate(Contention contention, int member, double logPrice) {
    int kind = contention.classIds[member];
    double logRate = (logWeights[kind] - logPrice) / alpha;
    work += 4;
    if (logRate >= logLimits[kind]) {
      return contention.limit(member);
    }
    work += FUNCTION_WORK;
    return unit * Math.exp(logRate);
  }

  private double share(double logPart, double logWhole) {
    if (logPart == FREE || logPart == logWhole) {
      return logPart == FREE ? 0 : 1;
    }
    work += FUNCTION_WORK;
    return Math.exp(logPart - logWhole);
  }

  private double logSum(double first, double second) {
    if (first == FREE || second == FREE) {
      return first == FREE ? second : first;
    }
    work += 2 * FUNCTION_WORK;
    return Math.max(first, second) + Math.log(1 + Math.exp(-Math.abs(first - second)));
  }
}
