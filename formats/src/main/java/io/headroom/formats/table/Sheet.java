package io.headroom.formats.table;

import io.headroom.formats.draft.Source;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A grid of cells, from a text file or a workbook, that can be read more than once. */
public interface Sheet {
  /** One pass over the rows. */
  interface Rows {
    /** Null at the end. */
    @Nullable Row next();
  }

  Source source();

  /** The sheet's name, or the file's without its extension. */
  String title();

  Rows open();

  /** What parts the cells, in a text file. */
  Optional<Character> delimiter();
}
