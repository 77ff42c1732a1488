package io.headroom.topology.request;

import io.headroom.engine.model.InvalidScenarioException;
import org.jspecify.annotations.Nullable;

/** Keeps names to those that can be stored, logged and put in a URL. */
public final class Names {
  private static final int MAX_LENGTH = 200;

  private Names() {}

  public static String checked(String what, @Nullable String name) {
    if (name == null || name.isBlank()) {
      throw new InvalidScenarioException(what + " is missing");
    }
    if (name.length() > MAX_LENGTH) {
      throw new InvalidScenarioException(what + " is longer than " + MAX_LENGTH + " characters");
    }
    if (name.chars().anyMatch(Character::isISOControl) || name.equals(".") || name.equals("..")) {
      throw new InvalidScenarioException(what + " must not hold control characters, or be . or ..");
    }
    return name;
  }
}
