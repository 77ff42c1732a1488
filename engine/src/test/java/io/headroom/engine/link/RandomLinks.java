package io.headroom.engine.link;

import java.util.Arrays;
import java.util.Random;

/** Links that look like real ones: a few access speeds, at any size and load. */
final class RandomLinks {
  private static final double[] SPEEDS = {1, 2, 3, 5, 8, 10, 20, 25, 50, 100, 250, 300, 1000, 2500};

  private RandomLinks() {}

  static LinkTraffic traffic(Random random, double load) {
    double[] peaks =
        random
            .ints(0, SPEEDS.length)
            .distinct()
            .limit(1 + random.nextInt(4))
            .sorted()
            .mapToDouble(i -> SPEEDS[i] * 1e6)
            .toArray();
    double[] shares = random.doubles(peaks.length).map(u -> Math.pow(u, 3) + 1e-4).toArray();
    double sum = Arrays.stream(shares).sum();
    return new LinkTraffic(peaks, Arrays.stream(shares).map(s -> load * s / sum).toArray());
  }
}
