package io.headroom.cli.options;

import io.headroom.engine.model.Scenario;
import io.headroom.formats.ScenarioReader;
import io.headroom.formats.input.InputFile;
import io.headroom.formats.input.Limits;
import io.headroom.formats.input.ReadOptions;
import io.headroom.formats.input.Setting;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Model.ArgGroupSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The files of a scenario, with a flag for each setting of the readers and each limit. */
public final class InputOptions {
  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description =
          "The scenario, in one file or several, each recognised by its content: YAML, JSON, CSV,"
              + " XLSX, GraphML, GML, SNDlib, pyNTM or REPETITA.")
  List<Path> paths = new ArrayList<>();

  private final Map<String, OptionSpec> reading = new LinkedHashMap<>();
  private final Map<String, OptionSpec> limiting = new LinkedHashMap<>();

  @Spec
  void addFlags(CommandSpec spec) {
    spec.addArgGroup(flags("%nReading files:%n", ReadOptions.SETTINGS, reading));
    spec.addArgGroup(flags("%nLimits:%n", Limits.SETTINGS, limiting));
  }

  public Scenario read() {
    return ScenarioReader.read(files(), readOptions());
  }

  public List<Path> paths() {
    return List.copyOf(paths);
  }

  public List<InputFile> files() {
    return paths.stream().map(this::file).toList();
  }

  /** Any file, within the limits given. */
  public InputFile file(Path path) {
    return InputFile.read(path, limits());
  }

  public ReadOptions readOptions() {
    return ReadOptions.of(settings()).withLimits(limits());
  }

  /** The readers' settings that were given, by name. */
  public Map<String, String> settings() {
    return given(reading);
  }

  private Limits limits() {
    return Limits.fromEnvironment().with(given(limiting));
  }

  private static ArgGroupSpec flags(
      String heading, List<Setting> settings, Map<String, OptionSpec> flags) {
    ArgGroupSpec.Builder group = ArgGroupSpec.builder().heading(heading).validate(false);
    for (Setting setting : settings) {
      OptionSpec flag =
          OptionSpec.builder("--" + setting.name())
              .type(String.class)
              .paramLabel(setting.valueLabel())
              .description(setting.description().replace("%", "%%"))
              .build();
      flags.put(setting.name(), flag);
      group.addArg(flag);
    }
    return group.build();
  }

  private static Map<String, String> given(Map<String, OptionSpec> flags) {
    Map<String, String> values = new LinkedHashMap<>();
    flags.forEach(
        (name, flag) -> {
          String value = flag.getValue();
          if (value != null) {
            values.put(name, value);
          }
        });
    return values;
  }
}
