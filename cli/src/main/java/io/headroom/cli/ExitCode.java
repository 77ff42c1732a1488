package io.headroom.cli;

/** What the command's exit status means. */
public final class ExitCode {
  /** An answer, even "overloaded". */
  public static final int OK = 0;

  /** A target is missed, and --fail-on-breach was given. */
  public static final int BREACH = 1;

  public static final int BAD_INPUT = 2;
  public static final int FAULT = 3;

  private ExitCode() {}
}
