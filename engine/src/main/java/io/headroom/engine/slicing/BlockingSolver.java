package io.headroom.engine.slicing;

import io.headroom.engine.flow.Monitor;
import io.headroom.engine.model.MethodChoice;
import io.headroom.engine.model.RunOptions;
import io.headroom.engine.result.Method;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Finds blocking by the first method that fits: the product form, the chain, simulation.
 *
 * @param maxEntries the chain's states times slices
 */
record BlockingSolver(RunOptions options, int maxEntries, long maxEvents, Monitor monitor) {
  Blocking solve(SharedLink link) {
    return exactly(link).orElseGet(() -> simulate(link));
  }

  /** Empty if no exact method fits, or if simulation was asked for. */
  Optional<Blocking> exactly(SharedLink link) {
    if (options.method() == MethodChoice.SIMULATION) {
      return Optional.empty();
    }
    boolean unreserved =
        link.size() == 1 || link.slices().stream().allMatch(slice -> slice.reservation() == 0);
    return (unreserved ? CompleteSharing.solve(link) : Optional.<Blocking>empty())
        .or(() -> SliceChain.solve(link, maxEntries, monitor));
  }

  Blocking simulate(SharedLink link) {
    return SliceSimulation.run(
        link, options.simulation().precision(), maxEvents, options.seed(), monitor);
  }

  /** Each slice alone on its provisioned capacity. */
  static Blocking partitioned(SharedLink link) {
    return Blocking.exact(
        IntStream.range(0, link.size())
            .mapToDouble(slice -> Erlang.blocking(link.ownCircuits(slice), link.erlangs(slice)))
            .toArray(),
        Method.CLOSED_FORM);
  }
}
