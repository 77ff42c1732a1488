package io.headroom.formats.research;

import io.headroom.formats.draft.BoundedReader;
import io.headroom.formats.draft.FileText;
import io.headroom.formats.draft.Place;
import io.headroom.formats.draft.Source;
import io.headroom.formats.text.Names;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** The lines of a text, without blank ones and comments. */
final class Lines {
  private final Source source;
  private final BoundedReader bounded;
  private final BufferedReader reader;
  private int number;

  Lines(FileText text) {
    source = text.source();
    bounded = text.open();
    reader = new BufferedReader(bounded);
  }

  /** The next line, trimmed and with single spaces; null at the end. */
  @Nullable String next() {
    try {
      for (String line = reader.readLine(); line != null; line = reader.readLine()) {
        bounded.progress(++number);
        String tidy = Names.tidy(line);
        if (!tidy.isEmpty() && !tidy.startsWith("#")) {
          return tidy;
        }
      }
      return null;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Of the line last returned. */
  Place place() {
    return source.at(number, 0);
  }
}
