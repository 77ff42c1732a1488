package io.headroom.engine.allocation;

/** Divides links among the flows that compete for them. One instance serves one thread. */
interface Rule {
  /**
   * Fills in the members' rates.
   *
   * @return the work done, in operations of about a nanosecond or two
   */
  long share(Contention contention);
}
