package io.headroom.cli.options;

import io.headroom.cli.BadInput;
import io.headroom.engine.Headroom;
import io.headroom.engine.model.InvalidScenarioException;
import io.headroom.engine.model.Scenario;
import io.headroom.formats.WhatIf;
import io.headroom.formats.input.InputFile;
import io.headroom.formats.input.ReadOptions;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A file of changes to make to a scenario before it is solved. */
public final class WhatIfOption {
  @Option(
      names = "--what-if",
      paramLabel = "FILE",
      description = "First make the changes in this file: add a link, scale demands and so on.")
  @Nullable Path file;

  public Optional<Path> path() {
    return Optional.ofNullable(file);
  }

  public Optional<WhatIf> read(ReadOptions options) {
    return path().map(path -> WhatIf.read(InputFile.read(path, options.limits()), options));
  }

  /** The changed scenario; without a what-if, the scenario itself. */
  public Scenario applyTo(Scenario scenario, ReadOptions options) {
    Optional<WhatIf> whatIf = read(options);
    if (whatIf.isEmpty()) {
      return scenario;
    }
    try {
      return Headroom.apply(scenario, whatIf.get().changes());
    } catch (InvalidScenarioException e) {
      throw new BadInput(file + ": " + e.getMessage());
    }
  }
}
