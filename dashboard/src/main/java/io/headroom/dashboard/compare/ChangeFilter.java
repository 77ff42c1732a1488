package io.headroom.dashboard.compare;

import io.headroom.dashboard.http.Parameters;
import io.headroom.engine.result.Comparison.Trend;
import java.util.Arrays;
import java.util.Locale;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The parameters that filter the rows of a comparison. */
public class ChangeFilter {
  @RestQuery
  @Parameter(description = "`better`, `worse`, `added` or `removed`")
  @Nullable String trend;

  @RestQuery @Nullable String period;

  @RestQuery
  @Parameter(description = "Part of one of the row's names, in any letter case")
  @Nullable String q;

  /** What is null filters nothing. */
  record Test(@Nullable Trend trend, @Nullable String period, @Nullable String text) {
    boolean passes(Trend rowTrend, @Nullable String rowPeriod, @Nullable String... names) {
      return (trend == null || trend == rowTrend)
          && (period == null || period.equals(rowPeriod))
          && (text == null || anyHolds(names, text));
    }

    private static boolean anyHolds(@Nullable String[] names, String part) {
      return Arrays.stream(names)
          .anyMatch(name -> name != null && name.toLowerCase(Locale.ROOT).contains(part));
    }
  }

  Test test() {
    String label = Parameters.optional("trend", trend);
    String text = Parameters.optional("q", q);
    return new Test(
        label == null ? null : Parameters.labelled("trend", label, Trend.values()),
        Parameters.optional("period", period),
        text == null ? null : text.toLowerCase(Locale.ROOT));
  }
}
