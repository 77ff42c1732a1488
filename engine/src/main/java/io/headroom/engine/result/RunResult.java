package io.headroom.engine.result;

import io.headroom.engine.model.RunOptions;
import io.headroom.engine.model.Targets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The whole answer to a scenario. Rows come period by period, in the order of the input.
 *
 * @param verdict the answer in a sentence or two of plain words
 * @param breached whether anything misses a target, is overloaded or is cut off
 * @param periods at least one
 * @param plan null unless the scenario has capacity modules and a target
 */
public record RunResult(
    String name,
    String verdict,
    boolean breached,
    RunOptions options,
    Targets targets,
    List<String> warnings,
    List<PeriodSummary> periods,
    List<LinkResult> links,
    List<DemandResult> demands,
    List<FailureResult> failures,
    List<SliceResult> slices,
    List<SlicedLinkResult> slicedLinks,
    @Nullable UpgradePlan plan) {}
