package io.headroom.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.headroom.engine.model.Scenario;
import io.headroom.engine.model.Traffic;
import io.headroom.formats.input.InputException;
import io.headroom.formats.input.InputFile;
import io.headroom.formats.input.InputProblem;
import io.headroom.formats.input.ReadOptions;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Files for tests: samples from the class path, and texts written in place. */
final class Inputs {
  static final String LINKS = "from,to,capacity\na,b,10G\nb,c,10G\n";

  private Inputs() {}

  static InputFile sample(String name) {
    try (InputStream in = Inputs.class.getResourceAsStream("/samples/" + name)) {
      return new InputFile(name, in.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String sampleText(String name) {
    return new String(sample(name).bytes(), UTF_8);
  }

  static InputFile text(String name, String content) {
    return new InputFile(name, content.getBytes(UTF_8));
  }

  /** Options from names and values in turn. */
  static ReadOptions options(String... namesAndValues) {
    Map<String, String> values = new HashMap<>();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      values.put(namesAndValues[i], namesAndValues[i + 1]);
    }
    return ReadOptions.of(values);
  }

  /** Reads the texts as files named f0, f1 and so on. */
  static Scenario read(ReadOptions options, String... texts) {
    return ScenarioReader.readNetwork(
        IntStream.range(0, texts.length).mapToObj(i -> text("f" + i, texts[i])).toList(), options);
  }

  static Scenario read(String... texts) {
    return read(ReadOptions.DEFAULT, texts);
  }

  static Scenario read(ReadOptions options, InputFile... files) {
    return ScenarioReader.readNetwork(List.of(files), options);
  }

  /** The refusal that reading must end in. */
  static InputException refusal(Runnable reading) {
    InputException refusal = catchThrowableOfType(InputException.class, reading::run);
    assertThat(refusal).as("a refusal").isNotNull();
    return refusal;
  }

  static List<String> problems(String... texts) {
    return refusal(() -> read(texts)).problems().stream().map(InputProblem::toString).toList();
  }

  /** The message of the only problem with the texts. */
  static String problem(String... texts) {
    List<String> problems = problems(texts);
    assertThat(problems).hasSize(1);
    return problems.get(0);
  }

  /** In Mbit/s, by demand id. */
  static Map<String, Double> loads(Scenario scenario) {
    Map<String, Double> loads = new LinkedHashMap<>();
    scenario.demands().forEach(d -> loads.put(d.id(), ((Traffic.Load) d.traffic()).rate() / 1e6));
    return loads;
  }
}
