package io.headroom.cli.report;

import io.headroom.engine.result.RunResult;
import io.headroom.formats.json.Json;
import java.io.IOException;
import java.io.OutputStream;

/** A finished run, here or on a server, where it pays to fetch only what will be shown. */
public interface Answer {
  RunResult result() throws IOException, InterruptedException;

  boolean breached();

  /** The result, with at least each period's slowest so many demands. */
  default RunResult digest(int top) throws IOException, InterruptedException {
    return result();
  }

  default void writeJson(OutputStream out) throws IOException, InterruptedException {
    Json.writeIndented(result(), out);
  }

  static Answer of(RunResult result) {
    return new Answer() {
      @Override
      public RunResult result() {
        return result;
      }

      @Override
      public boolean breached() {
        return result.breached();
      }
    };
  }
}
