package io.headroom.engine.model;

/** An access speed in bit/s, and its share of the load of every demand that has no peak. */
public record Tier(String id, double peak, double share) {
  public Tier {
    Require.name("id", id);
    Require.positive("peak", peak);
    Require.between("share", share, 0, 1);
  }
}
