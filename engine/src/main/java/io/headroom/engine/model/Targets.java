package io.headroom.engine.model;

import org.jspecify.annotations.Nullable;

/**
 * The quality that the network should give. A null target is not checked.
 *
 * @param congestion the largest share of time for which a link may be congested
 * @param throughput the least throughput of a demand, as a fraction of its peak
 */
public record Targets(@Nullable Double congestion, @Nullable Double throughput) {
  public static final Targets NONE = new Targets(null, null);

  public Targets {
    Require.properFraction("congestion", congestion);
    Require.properFraction("throughput", throughput);
  }
}
