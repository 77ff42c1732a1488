package io.headroom.formats;

import io.headroom.engine.model.Scenario;
import io.headroom.engine.validation.Problem;
import io.headroom.engine.validation.ScenarioCheck;
import io.headroom.formats.draft.Assembly;
import io.headroom.formats.input.InputFile;
import io.headroom.formats.input.ReadOptions;
import java.util.List;
import java.util.function.Function;

/**
 * Reads a scenario from files of any supported formats, each recognised by its content. The
 * scenario is their union, whatever their order. Every method throws {@link InputException} with
 * all the problems that it finds.
 */
public final class ScenarioReader {
  private ScenarioReader() {}

  /** A scenario that is ready to solve. */
  public static Scenario read(List<InputFile> files, ReadOptions options) {
    return read(files, options, ScenarioCheck::problems);
  }

  private static Scenario read(
      List<InputFile> files, ReadOptions options, Function<Scenario, List<Problem>> check) {
    Assembly assembly = new Assembly(Reading.of(files, options, null));
    assembly.refuse(check.apply(assembly.scenario()));
    return assembly.scenario();
  }

  /** A scenario that may have no traffic yet. */
  public static Scenario readNetwork(List<InputFile> files, ReadOptions options) {
    return read(files, options, ScenarioCheck::networkProblems);
  }

  /** Exactly the scenario that {@link ScenarioWriter} wrote, of whatever size. */
  public static Scenario readStored(byte[] bytes) {
    return Reading.stored("scenario", bytes, Reading::scenario);
  }
}
