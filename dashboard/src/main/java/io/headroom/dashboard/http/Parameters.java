package io.headroom.dashboard.http;

import io.headroom.engine.model.Labelled;
import io.headroom.service.http.ApiException;
import io.headroom.service.http.Page;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Reads query parameters. A bad one gets status 400 and a message that names it. */
public final class Parameters {
  private Parameters() {}

  /** Null for a parameter that is missing or empty, as a form sends a field left blank. */
  public static @Nullable String optional(String name, @Nullable String value) {
    if (value != null && value.indexOf('\0') >= 0) {
      throw ApiException.badRequest(name + " must not hold a NUL character");
    }
    return value == null || value.isEmpty() ? null : value;
  }

  public static String required(String name, @Nullable String value) {
    String given = optional(name, value);
    if (given == null) {
      throw ApiException.badRequest("the parameter " + name + " is required");
    }
    return given;
  }

  public static String oneOf(String name, String value, Collection<String> known) {
    if (!known.contains(value)) {
      throw ApiException.badRequest(
          name + " must be one of " + String.join(", ", known) + ", not '" + value + "'");
    }
    return value;
  }

  public static <E extends Labelled> E labelled(String name, String value, E[] constants) {
    List<String> labels = Arrays.stream(constants).map(Labelled::label).toList();
    return constants[labels.indexOf(oneOf(name, value, labels))];
  }

  /** A whole number from 0, which is also what a missing one means. */
  public static int atMost(String name, @Nullable String value, int most) {
    int number = Objects.requireNonNullElse(Page.wholeNumber(name, value), 0);
    if (number < 0 || number > most) {
      throw ApiException.badRequest(name + " must be from 0 to " + most + ", not " + number);
    }
    return number;
  }

  public static double number(String name, String value) {
    if (!value.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?")) {
      throw ApiException.badRequest(name + " must be a number, not '" + value + "'");
    }
    return Double.parseDouble(value);
  }

  public static UUID runId(String name, @Nullable String value) {
    try {
      return UUID.fromString(required(name, value));
    } catch (IllegalArgumentException e) {
      throw ApiException.badRequest(name + " must be the id of a run, not '" + value + "'");
    }
  }
}
