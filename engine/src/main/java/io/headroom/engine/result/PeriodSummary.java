package io.headroom.engine.result;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * One period at a glance, over the intact network and every failure case.
 *
 * @param id null, like the date, in a scenario with no periods
 * @param linksMissingTarget link directions that are overloaded or miss the congestion target
 * @param demandsMissingTarget demand rows that are not served or miss the throughput target
 */
public record PeriodSummary(
    @Nullable String id,
    @Nullable LocalDate date,
    double load,
    int linksMissingTarget,
    int demandsMissingTarget) {}
