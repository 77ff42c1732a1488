package io.headroom.system.harness;

import java.util.List;

/** Counts what the dashboard's tables hold of a run. */
public final class ResultRows {
  public static final List<String> TABLES =
      List.of("parts", "outlines", "links", "demands", "failures", "periods", "purchases");

  private ResultRows() {}

  public static long count(Stack stack, String table, String runId) {
    return stack
        .sql()
        .number(
            "select count(*) from results."
                + table
                + " join results.runs r on key = run_key where r.id = ?::uuid",
            runId);
  }
}
