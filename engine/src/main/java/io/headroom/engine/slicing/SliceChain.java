package io.headroom.engine.slicing;

import io.headroom.engine.flow.Monitor;
import io.headroom.engine.markov.BirthDeathChain;
import io.headroom.engine.markov.MultilevelSolver;
import io.headroom.engine.result.Method;
import java.util.Arrays;
import java.util.Optional;

/** Blocking from the Markov chain of the sessions in progress. It is finite: nothing is cut off. */
final class SliceChain {
  private static final double TOLERANCE = 1e-10;

  /** A blocking below this cannot be told from zero. */
  private static final double SMALLEST = 1e-200;

  /** The solver's budget for each entry that the chain may have; enough for 100 cycles. */
  private static final int WORK_PER_ENTRY = 600;

  private SliceChain() {}

  /** Empty if the chain has more than {@code maxEntries} states times slices. */
  static Optional<Blocking> solve(SharedLink link, int maxEntries, Monitor monitor) {
    int slices = link.size();
    if (slices > BirthDeathChain.MAX_CLASSES || fewestStates(link) * slices > maxEntries) {
      return Optional.empty();
    }
    TrunkReservation rule = new TrunkReservation(link);
    boolean[] admitted = new boolean[slices];
    BirthDeathChain chain =
        new BirthDeathChain(
            slices,
            (sessions, births, deaths) -> {
              rule.admit(sessions, admitted);
              for (int slice = 0; slice < slices; slice++) {
                births[slice] = admitted[slice] ? link.slices().get(slice).arrivalRate() : 0;
                deaths[slice] = sessions[slice] / link.slices().get(slice).holdingTime();
              }
            });
    if (!chain.extendFully(maxEntries / Math.max(2, slices))) {
      return Optional.empty();
    }
    MultilevelSolver solver = new MultilevelSolver((long) WORK_PER_ENTRY * maxEntries, monitor);
    // States count as negligible only beside the least blocking, which is known only once solved.
    double least = 1e-6;
    while (solver.solve(chain, TOLERANCE, least / chain.size())) {
      double[] blocking = blocking(chain, rule, slices);
      double found = Arrays.stream(blocking).filter(each -> each > 0).min().orElse(1);
      if (found >= least) {
        return Optional.of(Blocking.exact(blocking, Method.MARKOV_CHAIN));
      }
      least = found / 100;
    }
    return Optional.empty();
  }

  /** The simplex of states so far from full that no reservation bites. */
  private static double fewestStates(SharedLink link) {
    double free = link.capacity();
    for (int slice = 0; slice < link.size(); slice++) {
      free -= link.slices().get(slice).reservation();
    }
    double states = 1;
    int dimensions = 0;
    for (int slice = 0; slice < link.size(); slice++) {
      if (link.erlangs(slice) > 0) {
        states *= Math.max(0, free) / link.slices().get(slice).bandwidth() / ++dimensions;
      }
    }
    return states;
  }

  private static double[] blocking(BirthDeathChain chain, TrunkReservation rule, int slices) {
    double[] blocking = new double[slices];
    int[] sessions = new int[slices];
    boolean[] admitted = new boolean[slices];
    for (int state = 0; state < chain.size(); state++) {
      for (int slice = 0; slice < slices; slice++) {
        sessions[slice] = chain.count(state, slice);
      }
      rule.admit(sessions, admitted);
      for (int slice = 0; slice < slices; slice++) {
        blocking[slice] += admitted[slice] ? 0 : chain.probability(state);
      }
    }
    return Arrays.stream(blocking).map(each -> each < SMALLEST ? 0 : each).toArray();
  }
}
