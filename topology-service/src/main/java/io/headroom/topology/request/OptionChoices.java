package io.headroom.topology.request;

import com.fasterxml.jackson.databind.JsonNode;
import io.headroom.engine.model.FailureKind;
import io.headroom.engine.model.InvalidScenarioException;
import io.headroom.engine.model.Labelled;
import io.headroom.engine.model.MethodChoice;
import io.headroom.engine.model.RunOptions;
import io.headroom.engine.model.SimulationOptions;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The run options that a request names. The others come from its network, or are the defaults. */
public final class OptionChoices {
  private static final List<String> GENERAL = List.of("scale", "failures", "method", "seed");
  private static final List<String> SIMULATION = List.of("sizes", "precision", "maxEvents");
  static final List<String> FIELDS = Stream.concat(GENERAL.stream(), SIMULATION.stream()).toList();

  private final Map<String, String> chosen;

  /** From text by field name, as a form gives it. */
  OptionChoices(Map<String, String> chosen) {
    this.chosen = chosen;
  }

  /** From an object shaped like {@link RunOptions}, with any field left out. */
  public static OptionChoices of(@Nullable JsonNode options) {
    Map<String, String> chosen = new HashMap<>();
    if (options != null) {
      List<String> known = Stream.concat(GENERAL.stream(), Stream.of("simulation")).toList();
      JsonBody.requireKnownKeys("options", options, known);
      JsonBody.requireKnownKeys("simulation", options.path("simulation"), SIMULATION);
      GENERAL.forEach(field -> copy(options, field, chosen));
      SIMULATION.forEach(field -> copy(options.path("simulation"), field, chosen));
    }
    return new OptionChoices(chosen);
  }

  public RunOptions over(RunOptions base) {
    SimulationOptions usual = base.simulation();
    return new RunOptions(
        number("scale", Double::valueOf, base.scale()),
        failures(base.failures()),
        label("method", MethodChoice.values(), base.method()),
        number("seed", Long::valueOf, base.seed()),
        new SimulationOptions(
            label("sizes", SimulationOptions.Sizes.values(), usual.sizes()),
            number("precision", Double::valueOf, usual.precision()),
            number("maxEvents", Long::valueOf, usual.maxEvents())));
  }

  private static void copy(JsonNode object, String field, Map<String, String> chosen) {
    JsonNode value = object.path(field);
    if (value.isArray()) {
      chosen.put(
          field, value.valueStream().map(OptionChoices::text).collect(Collectors.joining(",")));
    } else if (object.hasNonNull(field)) {
      chosen.put(field, text(value));
    }
  }

  private static String text(JsonNode value) {
    return value.isTextual() ? value.asText() : value.toString();
  }

  private <T> T number(String field, Function<String, T> parser, T otherwise) {
    String text = chosen.get(field);
    try {
      return text == null ? otherwise : parser.apply(text.strip());
    } catch (NumberFormatException e) {
      String wanted = otherwise instanceof Long ? "a whole number" : "a number";
      throw new InvalidScenarioException(field + " must be " + wanted + ", not '" + text + "'");
    }
  }

  private Set<FailureKind> failures(Set<FailureKind> otherwise) {
    String text = chosen.get("failures");
    if (text == null) {
      return otherwise;
    }
    return Arrays.stream(text.split(",", -1))
        .filter(kind -> !kind.isBlank())
        .map(kind -> constant("failures", FailureKind.values(), kind))
        .collect(Collectors.toSet());
  }

  private <T extends Labelled> T label(String field, T[] constants, T otherwise) {
    String text = chosen.get(field);
    return text == null ? otherwise : constant(field, constants, text);
  }

  /** The plural is taken too, since the command line says {@code --failures links}. */
  private static <T extends Labelled> T constant(String field, T[] constants, String text) {
    String typed = text.strip().toLowerCase(Locale.ROOT);
    for (T constant : constants) {
      if (typed.equals(constant.label()) || typed.equals(constant.label() + "s")) {
        return constant;
      }
    }
    String known = Arrays.stream(constants).map(Labelled::label).collect(Collectors.joining(", "));
    throw new InvalidScenarioException(field + " must be one of " + known + ", not '" + text + "'");
  }
}
