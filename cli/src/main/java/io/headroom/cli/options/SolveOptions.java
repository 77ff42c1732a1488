package io.headroom.cli.options;

import static java.util.Objects.requireNonNullElse;

import io.headroom.engine.model.FailureKind;
import io.headroom.engine.model.MethodChoice;
import io.headroom.engine.model.RunOptions;
import io.headroom.engine.model.SimulationOptions;
import io.headroom.engine.model.SimulationOptions.Sizes;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of a run. One that is not given is null, so that a stored network's own can hold. */
public final class SolveOptions {
  @Option(names = "--scale", paramLabel = "F", description = "Multiply every load by this.")
  @Nullable Double scale;

  @Option(
      names = "--failures",
      split = ",",
      paramLabel = "KIND",
      description = "Fail each of these in turn, with rerouting: links, nodes, srlgs.")
  @Nullable List<FailureKind> failures;

  @Option(
      names = "--method",
      paramLabel = "METHOD",
      description =
          "auto (the default), exact, saddlepoint, large-deviation, estimate or simulation.")
  @Nullable MethodChoice method;

  @Option(names = "--seed", paramLabel = "N", description = "Seeds any simulation (default 1).")
  @Nullable Long seed;

  @Option(
      names = "--sizes",
      paramLabel = "KIND",
      description = "Simulated flow sizes: exponential (the default), fixed or heavy-tailed.")
  @Nullable Sizes sizes;

  @Option(
      names = "--precision",
      paramLabel = "F",
      description = "Simulate until the 95%% intervals are within this fraction (default 0.01).")
  @Nullable Double precision;

  @Option(
      names = "--max-events",
      paramLabel = "N",
      description = "Stop a simulation after this many events, whatever its precision.")
  @Nullable Long maxEvents;

  public RunOptions toRunOptions() {
    RunOptions usual = RunOptions.DEFAULT;
    return new RunOptions(
        requireNonNullElse(scale, usual.scale()),
        failures == null ? usual.failures() : Set.copyOf(failures),
        requireNonNullElse(method, usual.method()),
        requireNonNullElse(seed, usual.seed()),
        new SimulationOptions(
            requireNonNullElse(sizes, usual.simulation().sizes()),
            requireNonNullElse(precision, usual.simulation().precision()),
            requireNonNullElse(maxEvents, usual.simulation().maxEvents())));
  }

  /** Those given, as the fields of an upload. */
  public Map<String, String> toFields() {
    Map<String, String> fields = new LinkedHashMap<>();
    for (Map<String, Object> group : List.of(general(), simulation())) {
      group.forEach(
          (name, value) ->
              fields.put(
                  name,
                  value instanceof List<?> list
                      ? String.join(",", list.stream().map(Object::toString).toList())
                      : value.toString()));
    }
    return fields;
  }

  /** Those given, as the `options` of a JSON request. */
  public Map<String, Object> toJson() {
    Map<String, Object> options = general();
    if (!simulation().isEmpty()) {
      options.put("simulation", simulation());
    }
    return options;
  }

  private Map<String, Object> general() {
    Map<String, Object> given = new LinkedHashMap<>();
    putIfGiven(given, "scale", scale);
    putIfGiven(
        given,
        "failures",
        failures == null ? null : failures.stream().map(FailureKind::label).toList());
    putIfGiven(given, "method", method == null ? null : method.label());
    putIfGiven(given, "seed", seed);
    return given;
  }

  private Map<String, Object> simulation() {
    Map<String, Object> given = new LinkedHashMap<>();
    putIfGiven(given, "sizes", sizes == null ? null : sizes.label());
    putIfGiven(given, "precision", precision);
    putIfGiven(given, "maxEvents", maxEvents);
    return given;
  }

  private static void putIfGiven(Map<String, Object> given, String name, @Nullable Object value) {
    if (value != null) {
      given.put(name, value);
    }
  }
}
