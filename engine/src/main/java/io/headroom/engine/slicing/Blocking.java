package io.headroom.engine.slicing;

import io.headroom.engine.result.Method;
import io.headroom.engine.simulation.Estimate;
import java.util.Arrays;
import java.util.List;

/**
 * The blocking of each slice of a link.
 *
 * @param precise false if a simulation stopped at its budget
 */
record Blocking(List<Estimate> slices, Method method, boolean precise) {
  static Blocking exact(double[] probabilities, Method method) {
    return new Blocking(
        Arrays.stream(probabilities).mapToObj(each -> new Estimate(each, 0)).toList(),
        method,
        true);
  }

  double value(int slice) {
    return Math.min(1, slices.get(slice).value());
  }

  /** Whether a simulation was too short to say anything. */
  boolean isUnknown(int slice) {
    return slices.get(slice).halfWidth() >= 1;
  }

  double lower(int slice) {
    return Math.max(0, value(slice) - slices.get(slice).halfWidth());
  }

  double upper(int slice) {
    return Math.min(1, value(slice) + slices.get(slice).halfWidth());
  }
}
