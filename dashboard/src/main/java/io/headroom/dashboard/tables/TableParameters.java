package io.headroom.dashboard.tables;

import io.headroom.dashboard.http.Parameters;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The parameters that sort and filter a table. */
public class TableParameters {
  @RestQuery
  @Parameter(description = "A field of the rows; also `risk` for links and `quality` for demands")
  @Nullable String sort;

  @RestQuery
  @Parameter(description = "`asc` or `desc`; absent figures come last either way")
  @Nullable String order;

  @RestQuery
  @Parameter(description = "Part of the row's id or of the names at its ends, in any letter case")
  @Nullable String q;

  @RestQuery
  @Parameter(description = "`true` keeps rows that miss a target, are overloaded or are cut off")
  @Nullable String missing;

  @RestQuery
  @Parameter(description = "Without it, every period")
  @Nullable String period;

  @RestQuery("id")
  @Nullable String rowId;

  @RestQuery
  @Parameter(description = "Links and demands")
  @Nullable String from;

  @RestQuery
  @Parameter(description = "Links and demands")
  @Nullable String to;

  @RestQuery
  @Parameter(description = "Demands")
  @Nullable String tier;

  @RestQuery
  @Parameter(description = "Demands: `ok`, `overloaded` or `unreachable`")
  @Nullable String status;

  @RestQuery
  @Parameter(description = "Failures: `link`, `node` or `srlg`")
  @Nullable String kind;

  TableQuery query() {
    Map<String, String> filters = new TreeMap<>();
    put(filters, "q", q);
    put(filters, "missing", missing);
    put(filters, "period", period);
    put(filters, "id", rowId);
    put(filters, "from", from);
    put(filters, "to", to);
    put(filters, "tier", tier);
    put(filters, "status", status);
    put(filters, "kind", kind);
    String direction = Parameters.optional("order", order);
    return new TableQuery(
        filters,
        Parameters.optional("sort", sort),
        direction != null
            && Parameters.oneOf("order", direction, List.of("asc", "desc")).equals("desc"));
  }

  private static void put(Map<String, String> filters, String name, @Nullable String value) {
    String given = Parameters.optional(name, value);
    if (given != null) {
      filters.put(name, given);
    }
  }
}
