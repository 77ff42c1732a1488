package io.headroom.events;

/** A record that can never be handled as it stands. It is dead-lettered, and fails no run. */
public final class BadMessageException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public BadMessageException(String reason) {
    super(reason);
  }

  public BadMessageException(String reason, Throwable cause) {
    super(reason, cause);
  }
}
