package io.headroom.dashboard.results;

import io.headroom.service.http.ApiException;
import java.util.AbstractList;
import java.util.List;
import java.util.Objects;

/**
 * Rows that stay in the database and are fetched as they are read, so that writing out a result
 * takes little memory and holds no connection while a slow client reads. For one thread.
 */
public final class StoredRows<R> extends AbstractList<R> {
  private static final int CHUNK = 4096;

  private final int size;
  private final Source<R> source;
  private List<R> chunk = List.of();
  private int chunkStart;

  /** Fetches the rows from one index up to, but without, another. */
  public interface Source<R> {
    List<R> fetch(int from, int to);
  }

  public StoredRows(int size, Source<R> source) {
    this.size = size;
    this.source = source;
  }

  @Override
  public R get(int index) {
    if (index < chunkStart || index >= chunkStart + chunk.size()) {
      Objects.checkIndex(index, size);
      chunk = slice(index, CHUNK);
      chunkStart = index;
    }
    return chunk.get(index - chunkStart);
  }

  @Override
  public int size() {
    return size;
  }

  /** At most so many rows from an offset, and no others fetched. */
  public List<R> slice(int offset, int limit) {
    int count = Math.min(limit, size - offset);
    if (count <= 0) {
      return List.of();
    }
    List<R> rows = source.fetch(offset, offset + count);
    if (rows.size() != count) {
      throw ApiException.notFound("the run was deleted while its rows were being read");
    }
    return rows;
  }
}
