package io.headroom.cli.report;

import io.headroom.cli.BadInput;
import picocli.CommandLine.Option;

/** How long a report's rankings are. */
public final class TopOption {
  private int rows = 10;

  @Option(names = "--top", paramLabel = "N", description = "Rows in each ranking (default 10).")
  void set(int rows) {
    if (rows < 1) {
      throw new BadInput("--top must be at least 1, not " + rows);
    }
    this.rows = rows;
  }

  public int rows() {
    return rows;
  }
}
