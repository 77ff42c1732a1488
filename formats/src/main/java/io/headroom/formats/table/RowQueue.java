package io.headroom.formats.table;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows of a sheet that hold anything, with a look at those to come. */
final class RowQueue {
  private final Sheet.Rows rows;
  private final List<Row> ahead = new ArrayList<>();
  private boolean ended;

  RowQueue(Sheet sheet) {
    rows = sheet.open();
  }

  /** The row so many after the next one; null past the end. */
  @Nullable Row peek(int skipped) {
    while (!ended && ahead.size() <= skipped) {
      Row row = rows.next();
      ended = row == null;
      if (row != null && row.firstFilled() < row.cells().size()) {
        ahead.add(row);
      }
    }
    return skipped < ahead.size() ? ahead.get(skipped) : null;
  }

  @Nullable Row next() {
    return peek(0) == null ? null : ahead.remove(0);
  }
}
