package io.headroom.formats.table;

import io.headroom.formats.draft.BoundedReader;
import io.headroom.formats.draft.FileText;
import io.headroom.formats.draft.Source;
import io.headroom.formats.input.InputException;
import io.headroom.formats.text.Names;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Text whose cells are parted by tabs, semicolons, commas or bars. */
public final class CsvSheet implements Sheet {
  private static final String DELIMITERS = "\t;,|";

  private final FileText text;
  private final char delimiter;

  private CsvSheet(FileText text, char delimiter) {
    this.text = text;
    this.delimiter = delimiter;
  }

  /** The sheet under the delimiter that makes a table of the text, if one does. */
  public static Optional<CsvSheet> find(FileText text) {
    return candidates(text).filter(CsvSheet::startsTable).findFirst();
  }

  /** The sheet under the delimiter that the text has most of; empty if it has none. */
  public static Optional<CsvSheet> likeliest(FileText text) {
    // Commas also turn up in names and numbers, so the others count for more.
    return candidates(text)
        .filter(sheet -> sheet.count() > 0)
        .max(Comparator.comparingLong(sheet -> sheet.count() * (sheet.delimiter == ',' ? 1 : 3)));
  }

  @Override
  public Source source() {
    return text.source();
  }

  @Override
  public String title() {
    return source().shortName().replaceFirst("\\.\\w+$", "");
  }

  @Override
  public Optional<Character> delimiter() {
    return Optional.of(delimiter);
  }

  @Override
  public Rows open() {
    BoundedReader reader = text.open();
    CSVParser parser;
    try {
      parser =
          CSVFormat.RFC4180
              .builder()
              .setDelimiter(delimiter)
              .setIgnoreSurroundingSpaces(true)
              .setTrailingData(true)
              .get()
              .parse(reader);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Iterator<CSVRecord> records = parser.iterator();
    return () -> {
      int line = (int) parser.getCurrentLineNumber() + 1;
      reader.progress(line);
      try {
        return records.hasNext() ? row(line, records.next()) : null;
      } catch (UncheckedIOException e) {
        throw source().at(line, 0).fatal("a quote that opens in this row is not closed");
      }
    };
  }

  private static Row row(int line, CSVRecord record) {
    String[] cells = record.values();
    for (int i = 0; i < cells.length; i++) {
      String cell = Names.tidy(cells[i]);
      // ="007" is how a CSV file keeps Excel from dropping the zeros.
      boolean wrapped = cell.length() > 2 && cell.startsWith("=\"") && cell.endsWith("\"");
      cells[i] = wrapped ? cell.substring(2, cell.length() - 1) : cell;
    }
    return new Row(line, Arrays.asList(cells));
  }

  private static Stream<CsvSheet> candidates(FileText text) {
    return DELIMITERS.chars().mapToObj(delimiter -> new CsvSheet(text, (char) delimiter));
  }

  private boolean startsTable() {
    try {
      return (delimiter == '\t' || count() > 0) && TableReader.holdsTable(this);
    } catch (InputException e) {
      return false; // Under the wrong delimiter, quotes seem to be left open.
    }
  }

  private long count() {
    return text.head().chars().filter(c -> c == delimiter).count();
  }
}
