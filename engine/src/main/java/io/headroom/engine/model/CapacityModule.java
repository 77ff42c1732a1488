package io.headroom.engine.model;

/** A unit of capacity, in bit/s, that can be bought for a circuit any number of times. */
public record CapacityModule(double capacity, double cost) {
  public CapacityModule {
    Require.positive("capacity", capacity);
    Require.notNegative("cost", cost);
  }
}
