package io.headroom.engine.sharing;

/**
 * How much a Markov chain may cost, and how accurate it must be.
 *
 * @param entries states times classes, each of which takes about 80 bytes
 * @param work operations, for the rates and for the solver each
 * @param goal the relative cut-off error of a throughput at which the chain stops growing
 * @param acceptable the error up to which a chain that has run out of room is still used
 */
public record ChainBudget(int entries, long work, double goal, double acceptable) {
  public static final ChainBudget DEFAULT = new ChainBudget(2_000_000, 2_500_000_000L, 1e-8, 1e-4);
}
