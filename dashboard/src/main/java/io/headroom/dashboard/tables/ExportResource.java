package io.headroom.dashboard.tables;

import io.headroom.dashboard.http.Attachment;
import io.headroom.dashboard.http.Parameters;
import io.headroom.dashboard.http.Streamed;
import io.headroom.dashboard.results.Outline;
import io.headroom.dashboard.results.ResultStore;
import io.headroom.dashboard.runs.CompleteRun;
import io.headroom.dashboard.runs.Runs;
import io.headroom.engine.result.RunResult;
import io.headroom.formats.export.ResultExport;
import io.headroom.formats.export.ResultTable;
import io.headroom.service.http.ApiException;
import io.vertx.core.http.HttpServerResponse;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Results as files for a spreadsheet. */
@Path("/api/runs/{id}")
@Tag(name = "Results")
public class ExportResource {
  private static final String CSV = "text/csv; charset=utf-8";
  private static final String XLSX =
      "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

  private final Runs runs;
  private final ResultStore results;
  private final TableRows rows;

  ExportResource(Runs runs, ResultStore results, TableRows rows) {
    this.runs = runs;
    this.results = results;
    this.rows = rows;
  }

  @GET
  @Path("export")
  @Operation(summary = "One table as CSV, sorted and filtered, or the whole result as a workbook")
  @APIResponse(
      responseCode = "200",
      description = "An attachment",
      content = {@Content(mediaType = CSV), @Content(mediaType = XLSX)})
  public Response exportResult(
      UUID id,
      @RestQuery @Parameter(description = "`csv` or `xlsx`", required = true)
          @Nullable String format,
      @RestQuery
          @Parameter(
              description =
                  "For CSV: `summary`, `periods`, `links`, `demands`, `failures`, `upgrades` or"
                      + " `slices`")
          @Nullable String table,
      @BeanParam TableParameters parameters,
      @Context HttpServerResponse response) {
    CompleteRun run = runs.complete(id);
    TableQuery query = parameters.query();
    String name = run.state().name();
    Parameters.oneOf("format", Parameters.required("format", format), List.of("csv", "xlsx"));
    if ("xlsx".equals(format)) {
      RunResult result = whole(run, query);
      return Attachment.of(
          name + ".xlsx", XLSX, Streamed.body(response, out -> ResultExport.xlsx(result, out)));
    }
    ResultTable wanted =
        Parameters.labelled("table", Parameters.required("table", table), ResultTable.values());
    RunResult result = selection(run, wanted, query);
    return Attachment.of(
        name + "-" + wanted.label() + ".csv",
        CSV,
        Streamed.body(response, out -> ResultExport.csv(result, wanted, out)));
  }

  private RunResult selection(CompleteRun run, ResultTable table, TableQuery query) {
    Outline outline = results.outline(run);
    return switch (table) {
      case LINKS -> outline.with(rows.select(run, Table.LINKS, query), List.of(), List.of());
      case DEMANDS -> outline.with(List.of(), rows.select(run, Table.DEMANDS, query), List.of());
      case FAILURES -> outline.with(List.of(), List.of(), rows.select(run, Table.FAILURES, query));
      default -> whole(run, query);
    };
  }

  private RunResult whole(CompleteRun run, TableQuery query) {
    if (!query.filters().isEmpty() || query.sort() != null) {
      throw ApiException.badRequest(
          "only links, demands and failures as CSV can be sorted and filtered");
    }
    return results.result(run);
  }
}
