package io.headroom.engine.slicing;

import io.headroom.engine.model.Slice;
import io.headroom.engine.result.Method;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How well-behaved slices fare while another floods the link. A flooding slice offers ten times the
 * link's capacity. A well-behaved one offers its own traffic, but no more than its provisioned
 * capacity alone would carry at half the blocking target: a reservation cannot be asked to do
 * better than a private link.
 */
final class FloodTest {
  private static final int MOST_FLOODERS = 4;
  private static final int FLOOD = 10;

  /**
   * The worst blocking of any well-behaved slice in any flood.
   *
   * @param upper the end of its confidence interval, where it is simulated
   */
  record Worst(double blocking, double upper, String slice, String flooder, boolean simulated) {
    /** The blocking, unless a simulation was too short to tell it from nearly any other. */
    @Nullable Double known() {
      return upper - blocking < 0.5 ? Double.valueOf(blocking) : null;
    }
  }

  private final SharedLink link;
  private final double[] modestErlangs;
  private final List<Integer> flooders = new ArrayList<>();

  /** The link must have two slices or more. */
  FloodTest(SharedLink link, double target) {
    this.link = link;
    modestErlangs =
        IntStream.range(0, link.size())
            .mapToDouble(
                slice ->
                    Math.min(
                        link.erlangs(slice), Erlang.traffic(link.ownCircuits(slice), target / 2)))
            .toArray();
    // Small, short sessions take freed capacity soonest; slices that are alike flood alike.
    Comparator<Slice> fiercestFirst =
        Comparator.comparingDouble(Slice::bandwidth).thenComparingDouble(Slice::holdingTime);
    Set<List<Double>> kinds = new HashSet<>();
    for (int place :
        IntStream.range(0, link.size())
            .boxed()
            .sorted(Comparator.comparing(link.slices()::get, fiercestFirst))
            .toList()) {
      Slice slice = link.slices().get(place);
      if (kinds.add(
          List.of(
              slice.bandwidth(), slice.holdingTime(), slice.provisioned(), modestErlangs[place]))) {
        flooders.add(place);
      }
    }
  }

  int floods() {
    return Math.min(MOST_FLOODERS, flooders.size());
  }

  /** What the reader must know of how the test differs from the scenario; may be empty. */
  String caveats() {
    List<String> heldBack =
        IntStream.range(0, link.size())
            .filter(slice -> modestErlangs[slice] < link.erlangs(slice))
            .mapToObj(slice -> "'" + id(slice) + "'")
            .toList();
    String caveats = "";
    if (!heldBack.isEmpty()) {
      caveats +=
          " To count as well-behaved, "
              + (heldBack.size() > 3 ? heldBack.size() + " slices" : String.join(", ", heldBack))
              + " had to offer less than in the scenario.";
    }
    if (flooders.size() > MOST_FLOODERS) {
      caveats +=
          " Only the "
              + MOST_FLOODERS
              + " kinds of slice with the smallest sessions were tried as the flood.";
    }
    return caveats;
  }

  /** Floods the link, with every slice's reservation as given, and solves each flood as told. */
  Worst run(double reservation, Function<SharedLink, Blocking> solver) {
    Worst worst = new Worst(0, -1, "", "", false);
    boolean simulated = false;
    for (int flooder : flooders.subList(0, floods())) {
      double flood = FLOOD * link.capacity() / link.slices().get(flooder).bandwidth();
      Blocking blocking =
          solver.apply(
              link.withReservation(reservation)
                  .withErlangs(slice -> slice == flooder ? flood : modestErlangs[slice]));
      simulated |= blocking.method() == Method.SIMULATION;
      for (int slice = 0; slice < link.size(); slice++) {
        if (slice != flooder && blocking.upper(slice) > worst.upper()) {
          worst =
              new Worst(
                  blocking.value(slice), blocking.upper(slice), id(slice), id(flooder), false);
        }
      }
    }
    return new Worst(worst.blocking(), worst.upper(), worst.slice(), worst.flooder(), simulated);
  }

  private String id(int slice) {
    return link.slices().get(slice).id();
  }
}
