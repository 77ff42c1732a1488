package io.headroom.engine.simulation;

import java.util.SplittableRandom;

/** Independent streams of random numbers from one seed. */
public final class Seeds {
  private Seeds() {}

  /** The same stream for the same arguments; split it for each replication. */
  public static SplittableRandom stream(long seed, int replica) {
    SplittableRandom root = new SplittableRandom(seed);
    for (int earlier = 0; earlier < replica; earlier++) {
      root = root.split();
    }
    return new SplittableRandom(root.nextLong());
  }
}
