package io.headroom.dashboard.http;

import io.headroom.service.http.Page;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Which part of a list a request asks for. */
public class Paging {
  @RestQuery
  @Parameter(schema = @Schema(type = SchemaType.INTEGER, minimum = "0", defaultValue = "0"))
  @Nullable String offset;

  @RestQuery
  @Parameter(
      schema =
          @Schema(type = SchemaType.INTEGER, minimum = "1", maximum = "1000", defaultValue = "50"))
  @Nullable String limit;

  public int offset() {
    return Page.of(offset, limit).offset();
  }

  public int limit() {
    return Page.of(offset, limit).limit();
  }

  /** The page whose rows these are. */
  public <R> RowPage<R> page(List<R> rows, int total) {
    return new RowPage<>(rows, total, offset(), limit());
  }
}
