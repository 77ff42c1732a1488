package io.headroom.dashboard.tables;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Which rows of a table are wanted, and in what order.
 *
 * @param filters the values asked for, by parameter; those that are missing filter nothing
 * @param sort null for the order of the input
 */
public record TableQuery(Map<String, String> filters, @Nullable String sort, boolean descending) {

  public static TableQuery where(Map<String, String> filters) {
    return new TableQuery(filters, null, false);
  }

  /** The rows of one period, which is null in a run with no periods. */
  public static TableQuery inPeriod(@Nullable String period) {
    return where(period == null ? Map.of() : Map.of("period", period));
  }
}
