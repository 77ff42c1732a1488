package io.headroom.service.http;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The part of a list that a request asks for. */
public record Page(int offset, int limit) {
  private static final int DEFAULT_LIMIT = 50;
  private static final int MAX_LIMIT = 1000;

  public Page {
    if (offset < 0) {
      throw ApiException.badRequest("offset must be zero or more, not " + offset);
    }
    if (limit < 1 || limit > MAX_LIMIT) {
      throw ApiException.badRequest("limit must be from 1 to " + MAX_LIMIT + ", not " + limit);
    }
  }

  /** From the query parameters as they were typed. */
  public static Page of(@Nullable String offset, @Nullable String limit) {
    return new Page(
        Objects.requireNonNullElse(wholeNumber("offset", offset), 0),
        Objects.requireNonNullElse(wholeNumber("limit", limit), DEFAULT_LIMIT));
  }

  /** Reads a parameter, where the framework would answer a misspelt number with 404. */
  public static @Nullable Integer wholeNumber(String parameter, @Nullable String text) {
    try {
      return text == null || text.isEmpty() ? null : Integer.valueOf(text);
    } catch (NumberFormatException e) {
      throw ApiException.badRequest(parameter + " must be a whole number, not '" + text + "'");
    }
  }
}
