package io.headroom.topology.storage;

import io.headroom.service.http.Page;
import io.quarkus.hibernate.orm.panache.PanacheQuery;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** One page of a list, and the length of the whole. */
public record Listing<T>(List<T> rows, long total, Page page) {
  public static <E, T> Listing<T> of(PanacheQuery<E> query, Page page, Function<E, T> view) {
    int last = (int) Math.min(Integer.MAX_VALUE - 1L, (long) page.offset() + page.limit() - 1);
    List<E> rows = query.range(page.offset(), last).list();
    return new Listing<>(rows.stream().map(view).toList(), query.count(), page);
  }

  /** The body of a response, with the rows under this key. */
  public Map<String, Object> under(String key) {
    Map<String, Object> body = new LinkedHashMap<>();
    body.put(key, rows);
    body.put("total", total);
    body.put("offset", page.offset());
    body.put("limit", page.limit());
    return body;
  }
}
