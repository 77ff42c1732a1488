package io.headroom.engine.solving;

/** One of several independent simulations of the same network, whose figures are averaged. */
public record Replica(int index, int of) {
  public static final Replica ONLY = new Replica(0, 1);
}
