package io.headroom.formats.table;

import io.headroom.formats.draft.Source;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows of a sheet that hold anything, with a look at those to come. */
final class RowQueue {
  /** A little more than a spreadsheet has rows. */
  private static final int MOST_EMPTY = 1_100_000;

  private final Source source;
  private final Sheet.Rows rows;
  private final List<Row> ahead = new ArrayList<>();
  private boolean ended;
  private int empty;

  RowQueue(Sheet sheet) {
    source = sheet.source();
    rows = sheet.open();
  }

  /** The row so many after the next one; null past the end. */
  @Nullable Row peek(int skipped) {
    while (!ended && ahead.size() <= skipped) {
      Row row = rows.next();
      ended = row == null;
      if (row != null && row.firstFilled() < row.cells().size()) {
        ahead.add(row);
        empty = 0;
      } else if (row != null && ++empty > MOST_EMPTY) {
        throw source.at(row.line(), 0).tooLarge("over a million rows on end are empty");
      }
    }
    return skipped < ahead.size() ? ahead.get(skipped) : null;
  }

  @Nullable Row next() {
    return peek(0) == null ? null : ahead.remove(0);
  }
}
