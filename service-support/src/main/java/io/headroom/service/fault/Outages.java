package io.headroom.service.fault;

import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.transaction.xa.XAException;
import org.jspecify.annotations.Nullable;

/** Tells a failure that passes by itself from one that lies in the request. */
public final class Outages {
  /** SQL states: connection lost, deadlock, out of resources, shutting down, read-only standby. */
  private static final List<String> PASSING = List.of("08", "40", "53", "57P", "25006");

  private static final int MAX_DEPTH = 16;

  private Outages() {}

  /** What is unavailable, in words fit for a user; empty when the failure is no outage. */
  public static Optional<String> behind(Throwable failure) {
    return behind(failure, 0);
  }

  private static Optional<String> behind(@Nullable Throwable failure, int depth) {
    if (failure == null || depth > MAX_DEPTH) {
      return Optional.empty();
    }
    if (failure instanceof UnavailableException) {
      return Optional.ofNullable(failure.getMessage());
    }
    if (failure instanceof XAException || (failure instanceof SQLException sql && passes(sql))) {
      return Optional.of("the database is unavailable");
    }
    // A failed commit reports its cause as suppressed.
    return Stream.concat(Stream.of(failure.getCause()), Arrays.stream(failure.getSuppressed()))
        .flatMap(inner -> behind(inner, depth + 1).stream())
        .findFirst();
  }

  /** The pool's own failures, such as having no connection to give, carry no state. */
  private static boolean passes(SQLException failure) {
    String state = failure.getSQLState();
    return state == null || PASSING.stream().anyMatch(state::startsWith);
  }
}
