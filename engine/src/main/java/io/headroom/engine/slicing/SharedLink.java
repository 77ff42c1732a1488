package io.headroom.engine.slicing;

import io.headroom.engine.model.Slice;
import io.headroom.engine.model.Slicing;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A link, its slices and their admission rule: all that blocking depends on. */
record SharedLink(double capacity, List<Slice> slices, Slicing.Admission admission) {
  /** Rates that should be equal may differ by this factor through rounding. */
  static final double ROUNDING = 1 + 1e-12;

  int size() {
    return slices.size();
  }

  /** The mean number of sessions that a slice would hold if none were refused. */
  double erlangs(int slice) {
    return slices.get(slice).arrivalRate() * slices.get(slice).holdingTime();
  }

  double offered(int slice) {
    return erlangs(slice) * slices.get(slice).bandwidth();
  }

  /** The sessions that fit in a slice's provisioned capacity. */
  double ownCircuits(int slice) {
    return Math.floor(slices.get(slice).provisioned() / slices.get(slice).bandwidth() * ROUNDING);
  }

  SharedLink withReservation(double reservation) {
    return with(slice -> slices.get(slice).arrivalRate(), slice -> reservation);
  }

  SharedLink withErlangs(IntToDoubleFunction erlangs) {
    return with(
        slice -> erlangs.applyAsDouble(slice) / slices.get(slice).holdingTime(),
        slice -> slices.get(slice).reservation());
  }

  private SharedLink with(IntToDoubleFunction arrivalRate, IntToDoubleFunction reservation) {
    List<Slice> changed =
        IntStream.range(0, size())
            .mapToObj(
                place -> {
                  Slice slice = slices.get(place);
                  return new Slice(
                      slice.id(),
                      slice.link(),
                      slice.provisioned(),
                      slice.bandwidth(),
                      arrivalRate.applyAsDouble(place),
                      slice.holdingTime(),
                      reservation.applyAsDouble(place));
                })
            .toList();
    return new SharedLink(capacity, changed, admission);
  }
}
