package io.headroom.topology.api;

import io.headroom.service.http.Page;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The query parameters of every list. */
public class Paging {
  @RestQuery @Nullable String offset;
  @RestQuery @Nullable String limit;

  Page page() {
    return Page.of(offset, limit);
  }
}
