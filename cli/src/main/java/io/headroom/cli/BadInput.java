package io.headroom.cli;

/** The command cannot be carried out as given. The message says what to change. */
public final class BadInput extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public BadInput(String message) {
    super(message);
  }
}
