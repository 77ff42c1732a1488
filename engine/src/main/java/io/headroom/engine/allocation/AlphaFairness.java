package io.headroom.engine.allocation;

import static io.headroom.engine.allocation.LinkPrices.FREE;

import java.util.Arrays;

/**
 * Alpha-fairness: the rates x that maximise Σ w x^(1−α) / (1−α) over all flows, found through link
 * prices. Clearing one link at a time always converges, but slowly where links share most of their
 * flows; Newton's method on all prices at once is tried in between, and kept only if it finishes.
 *
 * <p>At α = 0 many allocations may carry the most traffic. This one is the limit from above, which
 * is the most even of them.
 */
final class AlphaFairness implements Rule {
  /** Stands for zero. Below it, rounding in the prices outweighs what is left of the limit. */
  private static final double LEAST_ALPHA = 1e-6;

  /** Beyond it the rates are max-min fair to more digits than the prices hold. */
  private static final double GREATEST_ALPHA = 1e12;

  private static final double ALPHA_STEP = 4;
  private static final int SLIDES = 4;
  private static final int MOST_NEWTON_LINKS = 600;
  private static final long MAX_WORK = 10_000_000_000L;
  private static final int MAX_SWEEPS = 1 << 16;

  private final double alpha;
  private final double tolerance;
  private final LinkPrices prices;
  private final PriceStep newton;

  /** By link of the network: where the last allocation ended is a good start for the next. */
  private final double[] lastLogPrices;

  private final double[] saved;

  AlphaFairness(Routes routes, double alpha, double tolerance) {
    this.alpha = Math.min(GREATEST_ALPHA, Math.max(LEAST_ALPHA, alpha));
    this.tolerance = Math.max(tolerance, 2e-14 / this.alpha);
    prices = new LinkPrices(routes);
    newton = new PriceStep(prices);
    lastLogPrices = new double[routes.capacities.length];
    saved = new double[lastLogPrices.length];
    Arrays.fill(lastLogPrices, FREE);
  }

  @Override
  public long share(Contention contention) {
    prices.work = 0;
    prices.alpha = alpha;
    for (int link = 0; link < contention.links; link++) {
      prices.logPrices[link] = lastLogPrices[contention.linkIds[link]];
    }
    if (!finishByNewton(contention, tolerance)) {
      // A small alpha is nearly a linear programme, so it is approached from a larger one.
      for (double stage = 1; stage > alpha; stage /= ALPHA_STEP) {
        converge(contention, stage, 1e-4);
      }
      converge(contention, alpha, tolerance);
    }
    for (int link = 0; link < contention.links; link++) {
      lastLogPrices[contention.linkIds[link]] = prices.logPrices[link];
    }
    return prices.work;
  }

  private void converge(Contention contention, double stage, double within) {
    prices.alpha = stage;
    for (int sweeps = 1; sweeps <= MAX_SWEEPS && prices.work < MAX_WORK; sweeps *= 2) {
      for (int sweep = 0; sweep < sweeps && prices.work < MAX_WORK; sweep++) {
        for (int link = 0; link < contention.links; link++) {
          prices.clear(contention, link, within / 4);
        }
        if (stage < 1 && contention.links <= MOST_NEWTON_LINKS) {
          slide(contention);
        }
      }
      if (finishByNewton(contention, within)) {
        return;
      }
    }
    throw new AllocationLimitException(
        "the alpha-fair rates on "
            + contention.links
            + " full links did not settle within the budget; try max-min, or an alpha nearer 1");
  }

  /** Follows the narrow valleys of a small alpha, across which clearing single links zigzags. */
  private void slide(Contention contention) {
    for (int step = 0; step < SLIDES; step++) {
      prices.respond(contention);
      newton.takeDownhill(contention);
    }
  }

  /** Either reaches the tolerance, with the rates set, or leaves the prices as they were. */
  private boolean finishByNewton(Contention contention, double within) {
    System.arraycopy(prices.logPrices, 0, saved, 0, contention.links);
    int steps = contention.links > MOST_NEWTON_LINKS ? 1 : 12 + Math.min(contention.links, 30);
    for (int step = 1; ; step++) {
      prices.respond(contention);
      if (balanced(contention, within)) {
        return true;
      }
      if (step == steps || !(clearOutliers(contention, within) || newton.take(contention))) {
        System.arraycopy(saved, 0, prices.logPrices, 0, contention.links);
        return false;
      }
    }
  }

  private boolean balanced(Contention contention, double within) {
    for (int link = 0; link < contention.links; link++) {
      if (!(prices.imbalance(contention, link) <= within)) {
        return false;
      }
    }
    return true;
  }

  /** Clears the links that Newton's method cannot move: those with no price, or one far off. */
  private boolean clearOutliers(Contention contention, double within) {
    boolean any = false;
    for (int link = 0; link < contention.links; link++) {
      double reach =
          contention.links == 1 || prices.logPrices[link] == FREE
              ? within
              : Math.max(within, Math.min(0.9, 1 / prices.alpha));
      if (prices.imbalance(contention, link) > reach) {
        prices.clear(contention, link, within / 4);
        any = true;
      }
    }
    return any;
  }
}
