package io.headroom.formats.draft;

/** Marks the warnings that are about a scenario's demands, which go when those are replaced. */
public final class DemandWarnings {
  private static final String START = "Demands ";

  private DemandWarnings() {}

  /** A warning whose sentence goes on after the word "Demands". */
  public static String of(String rest) {
    return START + rest;
  }

  public static boolean includes(String warning) {
    return warning.startsWith(START);
  }
}
