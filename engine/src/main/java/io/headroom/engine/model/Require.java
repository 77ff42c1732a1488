package io.headroom.engine.model;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** The checks that keep a bad value out of the model. Each is written so that NaN fails it. */
final class Require {
  private Require() {}

  static void that(boolean holds, String problem) {
    if (!holds) {
      throw new InvalidScenarioException(problem);
    }
  }

  static void name(String field, String value) {
    if (value.isBlank()) {
      throw new InvalidScenarioException(field + " must not be empty");
    }
  }

  static void notNegative(String field, double value) {
    check(value >= 0, field, "zero or more", value);
  }

  static void positive(String field, @Nullable Double value) {
    if (value != null) {
      check(value > 0, field, "more than zero", value);
    }
  }

  static void between(String field, double value, int least, int most) {
    if (!(value >= least && value <= most)) {
      throw refusal(field, "between " + least + " and " + most, value);
    }
  }

  static void properFraction(String field, @Nullable Double value) {
    if (value != null) {
      check(value > 0 && value < 1, field, "more than 0 and less than 1", value);
    }
  }

  static void growthRate(double value) {
    check(value > -1, "growth", "more than -1", value);
  }

  private static void check(boolean holds, String field, String wanted, double value) {
    if (!holds || Double.isInfinite(value)) {
      throw refusal(field, wanted, value);
    }
  }

  private static InvalidScenarioException refusal(String field, String wanted, double value) {
    String shown =
        Double.isFinite(value)
            ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
            : String.valueOf(value);
    return new InvalidScenarioException(
        field + " must be a number that is " + wanted + ", not " + shown);
  }
}
