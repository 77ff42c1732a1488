package io.headroom.engine.allocation;

/**
 * Weighted max-min fairness: all rates rise together, each in proportion to its weight, and a flow
 * stops rising at its peak or when a link on its route is full. O(rounds × members), with at most
 * one round for each link and each distinct peak.
 */
final class WaterFilling implements Rule {
  private static final double RISING = -1;

  private final double[] spare;
  private final double[] risingWeight;
  private final int[] risingMembers;
  private final int[] rising;

  WaterFilling(Routes routes) {
    spare = new double[routes.capacities.length];
    risingWeight = new double[spare.length];
    risingMembers = new int[spare.length];
    rising = new int[routes.linksOf.length];
  }

  @Override
  public long share(Contention contention) {
    start(contention);
    long work = 3L * contention.hops();
    for (int left = contention.members; left > 0; ) {
      work += left + contention.links;
      int tightest = tightestLink(contention);
      double level = Math.max(0, spare[tightest]) / risingWeight[tightest];
      // Stopping a flow below the level only raises the level, so all such can stop at once.
      boolean peaked = false;
      int kept = 0;
      for (int i = 0; i < left; i++) {
        int member = rising[i];
        if (contention.rates[member] != RISING) {
          continue;
        }
        if (contention.limit(member) <= level * contention.weight(member)) {
          stop(contention, member, contention.limit(member));
          peaked = true;
        } else {
          rising[kept++] = member;
        }
      }
      left = peaked || fill(contention, tightest, level) < kept ? kept : 0;
    }
    return work;
  }

  private void start(Contention contention) {
    for (int link = 0; link < contention.links; link++) {
      spare[link] = contention.capacity(link);
      risingMembers[link] = contention.crossingStart[link + 1] - contention.crossingStart[link];
      risingWeight[link] = 0;
    }
    for (int member = 0; member < contention.members; member++) {
      rising[member] = member;
      contention.rates[member] = RISING;
      double weight = contention.flows[member] * contention.weight(member);
      for (int at = contention.routeStart[member]; at < contention.routeStart[member + 1]; at++) {
        risingWeight[contention.route[at]] += weight;
      }
    }
  }

  private int tightestLink(Contention contention) {
    int tightest = -1;
    for (int link = 0; link < contention.links; link++) {
      if (risingMembers[link] > 0
          && (tightest < 0
              || spare[link] * risingWeight[tightest] < spare[tightest] * risingWeight[link])) {
        tightest = link;
      }
    }
    return tightest;
  }

  /** Stops every member still rising on a link, and returns how many there were. */
  private int fill(Contention contention, int link, double level) {
    int stopped = risingMembers[link];
    for (int at = contention.crossingStart[link]; at < contention.crossingStart[link + 1]; at++) {
      int member = contention.crossing[at];
      if (contention.rates[member] == RISING) {
        stop(contention, member, level * contention.weight(member));
      }
    }
    return stopped;
  }

  private void stop(Contention contention, int member, double rate) {
    contention.rates[member] = rate;
    double flows = contention.flows[member];
    double weight = flows * contention.weight(member);
    for (int at = contention.routeStart[member]; at < contention.routeStart[member + 1]; at++) {
      int link = contention.route[at];
      spare[link] -= flows * rate;
      risingWeight[link] -= weight;
      // When a far heavier member stops, the difference has few digits left.
      if (--risingMembers[link] > 0 && risingWeight[link] < 1e-4 * weight) {
        risingWeight[link] = recountWeight(contention, link);
      }
    }
  }

  private static double recountWeight(Contention contention, int link) {
    double weight = 0;
    for (int at = contention.crossingStart[link]; at < contention.crossingStart[link + 1]; at++) {
      int member = contention.crossing[at];
      if (contention.rates[member] == RISING) {
        weight += contention.flows[member] * contention.weight(member);
      }
    }
    return weight;
  }
}
