package io.headroom.topology.storage;

import io.headroom.service.http.Page;
import io.quarkus.hibernate.orm.panache.PanacheQuery;
import java.util.List;
import java.util.function.Function;

/** One page of a list, and the length of the whole. */
public record Listing<T>(List<T> rows, long total, Page page) {
  /** The constructor of a response's body. */
  public interface Body<T, B> {
    B of(List<T> rows, long total, int offset, int limit);
  }

  public static <E, T> Listing<T> of(PanacheQuery<E> query, Page page, Function<E, T> view) {
    int last = (int) Math.min(Integer.MAX_VALUE - 1L, (long) page.offset() + page.limit() - 1);
    List<E> rows = query.range(page.offset(), last).list();
    return new Listing<>(rows.stream().map(view).toList(), query.count(), page);
  }

  public <B> B as(Body<T, B> body) {
    return body.of(rows, total, page.offset(), page.limit());
  }
}
