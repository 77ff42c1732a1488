package io.headroom.cli.options;

import io.headroom.engine.model.Labelled;
import picocli.CommandLine.Option;

/** The choice between a table for people and JSON for programs. */
public final class ListFormat {
  enum Format implements Labelled {
    TABLE,
    JSON
  }

  @Option(names = "--format", paramLabel = "FORMAT", description = "table (the default) or json.")
  Format format = Format.TABLE;

  public boolean isJson() {
    return format == Format.JSON;
  }
}
