package io.headroom.engine.sharing;

import io.headroom.engine.flow.FlowClass;
import io.headroom.engine.flow.FlowNetwork;
import io.headroom.engine.simulation.FlowRates;

/**
 * Guesses how many flows of each class can be in progress, to size a table before building it. Each
 * class is taken as a queue of its own, on the capacity that the others leave.
 */
final class FlowExtents {
  private static final int MOST = 1_000_000;

  private FlowExtents() {}

  /** For each class, the count whose probability is {@code rarity} times the likeliest count's. */
  static int[] of(FlowNetwork network, double rarity) {
    FlowRates rates = new FlowRates(network);
    return network.classes().stream().mapToInt(spec -> extent(spec, rates, rarity)).toArray();
  }

  private static int extent(FlowClass spec, FlowRates rates, double rarity) {
    double limit = rates.limit(spec);
    double room = rates.room(spec);
    double relative = 1;
    int flows = 0;
    while (relative > rarity && flows < MOST) {
      double offered = FlowRates.arrivals(spec, flows) * spec.flowSize();
      if (offered == 0) {
        break;
      }
      flows++;
      relative = Math.min(1, relative * offered / Math.min(room, flows * limit));
    }
    return Math.max(1, flows);
  }
}
