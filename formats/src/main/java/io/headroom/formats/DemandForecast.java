package io.headroom.formats;

import io.headroom.engine.model.Demand;
import io.headroom.engine.model.Forecast;
import io.headroom.engine.model.Growth;
import io.headroom.engine.model.Period;
import io.headroom.engine.model.Scenario;
import io.headroom.engine.validation.Problem;
import io.headroom.engine.validation.ScenarioCheck;
import io.headroom.formats.document.DocumentWriter;
import io.headroom.formats.draft.Assembly;
import io.headroom.formats.draft.DemandWarnings;
import io.headroom.formats.draft.Draft;
import io.headroom.formats.input.InputException;
import io.headroom.formats.input.InputFile;
import io.headroom.formats.input.InputProblem;
import io.headroom.formats.input.ReadOptions;
import io.headroom.formats.text.Names;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Traffic kept apart from its network: demands, and perhaps periods and growth. */
public record DemandForecast(List<Demand> demands, Forecast forecast, List<String> warnings) {
  public DemandForecast {
    demands = List.copyOf(demands);
    warnings = List.copyOf(warnings);
  }

  /** Reads files of any formats, and checks them against the network that they are for. */
  public static DemandForecast read(List<InputFile> files, ReadOptions options, Scenario network) {
    Draft draft = Reading.of(files, options, network);
    Assembly assembly = new Assembly(draft);
    assembly.allowOnlyTraffic();
    DemandForecast read = of(assembly.scenario());
    if (read.demands.isEmpty() && draft.problems().count() == 0) {
      draft.problems().add(InputProblem.general("the forecast has no demands"));
    }
    assembly.refuse(ScenarioCheck.problems(read.merge(network)));
    return read;
  }

  /** Exactly what {@link #toBytes} wrote. */
  public static DemandForecast readStored(byte[] bytes) {
    return of(Reading.stored("forecast", bytes, Reading::scenario));
  }

  /** The traffic of a scenario, with all its warnings. */
  public static DemandForecast of(Scenario scenario) {
    return new DemandForecast(scenario.demands(), scenario.forecast(), scenario.warnings());
  }

  /** As native JSON. */
  public byte[] toBytes() {
    return DocumentWriter.toBytes(
        false, out -> out.forecast(Map.of(), demands, forecast, warnings));
  }

  /**
   * The network with this traffic in place of its own. The network's periods and growth stay where
   * the forecast has none, less what was said there about the demands that are replaced.
   *
   * @throws InputException if the two do not fit
   */
  public Scenario applyTo(Scenario network) {
    Scenario merged = merge(network);
    List<Problem> problems = ScenarioCheck.problems(merged);
    if (!problems.isEmpty()) {
      throw InputException.invalid(
          problems.stream().map(problem -> InputProblem.general(problem.message())).toList());
    }
    return merged;
  }

  private Scenario merge(Scenario network) {
    Set<String> told = new LinkedHashSet<>(network.warnings());
    told.removeIf(DemandWarnings::includes);
    told.addAll(warnings);
    List<Period> periods = periods(network.forecast().periods(), told);
    Growth growth = growth(network.forecast().growth(), told);
    return network.toBuilder()
        .demands(demands)
        .forecast(new Forecast(periods, growth))
        .warnings(List.copyOf(told))
        .build();
  }

  private List<Period> periods(List<Period> stored, Set<String> told) {
    if (!forecast.periods().isEmpty()) {
      if (stored.stream().anyMatch(period -> !period.tiers().isEmpty())) {
        told.add(
            DemandWarnings.of(
                "come with periods of their own, so the tier mixes of the network's periods do not apply."));
      }
      return forecast.periods();
    }
    if (stored.stream().anyMatch(period -> !period.loads().isEmpty())) {
      told.add(
          DemandWarnings.of(
              "were replaced by a forecast with no periods, so the network's loads by period do not apply."));
    }
    return stored.stream().map(p -> new Period(p.id(), p.date(), Map.of(), p.tiers())).toList();
  }

  private Growth growth(Growth stored, Set<String> told) {
    if (!forecast.growth().equals(Growth.NONE)) {
      return forecast.growth();
    } else if (stored.demands().isEmpty()) {
      return stored;
    }
    Set<String> ids = demands.stream().map(Demand::id).collect(Collectors.toSet());
    Map<String, Double> kept = new LinkedHashMap<>(stored.demands());
    List<String> gone = kept.keySet().stream().filter(id -> !ids.contains(id)).toList();
    if (kept.keySet().retainAll(ids)) {
      told.add(
          DemandWarnings.of(
              "with a growth rate in the network are not in the forecast: "
                  + Names.list(gone)
                  + "."));
    }
    return new Growth(stored.overall(), stored.nodes(), kept);
  }
}
