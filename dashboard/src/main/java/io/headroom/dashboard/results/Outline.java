package io.headroom.dashboard.results;

import io.headroom.engine.result.DemandResult;
import io.headroom.engine.result.FailureResult;
import io.headroom.engine.result.LinkResult;
import io.headroom.engine.result.PeriodSummary;
import io.headroom.engine.result.RunResult;
import io.headroom.engine.validation.Nearest;
import io.headroom.service.http.ApiException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A result with its three large tables left empty, and how many rows each of them has. */
public record Outline(RunResult result, int links, int demands, int failures) {

  static Outline of(RunResult whole) {
    return new Outline(
        withRows(whole, List.of(), List.of(), List.of()),
        whole.links().size(),
        whole.demands().size(),
        whole.failures().size());
  }

  /** The period asked for, or else the first, which is null in a run with no periods. */
  public @Nullable String periodOrFirst(@Nullable String period) {
    if (period == null || period.isEmpty()) {
      return result.periods().get(0).id();
    }
    List<String> known =
        result.periods().stream().map(PeriodSummary::id).filter(Objects::nonNull).toList();
    if (!known.contains(period)) {
      throw ApiException.badRequest(
          "the run has no period '" + period + "'" + Nearest.hint(period, known));
    }
    return period;
  }

  /** The result with these rows in its large tables. */
  public RunResult with(
      List<LinkResult> linkRows, List<DemandResult> demandRows, List<FailureResult> failureRows) {
    return withRows(result, linkRows, demandRows, failureRows);
  }

  static RunResult withRows(
      RunResult result,
      List<LinkResult> links,
      List<DemandResult> demands,
      List<FailureResult> failures) {
    return new RunResult(
        result.name(),
        result.verdict(),
        result.breached(),
        result.options(),
        result.targets(),
        result.warnings(),
        result.periods(),
        links,
        demands,
        failures,
        result.slices(),
        result.slicedLinks(),
        result.plan());
  }
}
