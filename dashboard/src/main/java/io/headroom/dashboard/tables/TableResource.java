package io.headroom.dashboard.tables;

import io.headroom.dashboard.http.Paging;
import io.headroom.dashboard.http.RowPage;
import io.headroom.dashboard.results.StoredRows;
import io.headroom.dashboard.runs.Runs;
import io.headroom.engine.result.DemandResult;
import io.headroom.engine.result.FailureResult;
import io.headroom.engine.result.LinkResult;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** A result's large tables, a page at a time. */
@Path("/api/runs/{id}")
@Tag(name = "Results")
public class TableResource {
  private final Runs runs;
  private final TableRows rows;

  TableResource(Runs runs, TableRows rows) {
    this.runs = runs;
    this.rows = rows;
  }

  @GET
  @Path("links")
  @Operation(summary = "A page of the links, one row for each direction and period")
  public RowPage<LinkResult> listLinks(
      UUID id, @BeanParam TableParameters parameters, @BeanParam Paging paging) {
    return page(id, Table.LINKS, parameters, paging);
  }

  @GET
  @Path("demands")
  @Operation(summary = "A page of the demands, one row for each tier and period")
  public RowPage<DemandResult> listDemands(
      UUID id, @BeanParam TableParameters parameters, @BeanParam Paging paging) {
    return page(id, Table.DEMANDS, parameters, paging);
  }

  @GET
  @Path("failures")
  @Operation(summary = "A page of the failure cases, one row for each period")
  public RowPage<FailureResult> listFailures(
      UUID id, @BeanParam TableParameters parameters, @BeanParam Paging paging) {
    return page(id, Table.FAILURES, parameters, paging);
  }

  private <R extends Record> RowPage<R> page(
      UUID id, Table<R> table, TableParameters parameters, Paging paging) {
    StoredRows<R> selected = rows.select(runs.complete(id), table, parameters.query());
    return paging.page(selected.slice(paging.offset(), paging.limit()), selected.size());
  }
}
