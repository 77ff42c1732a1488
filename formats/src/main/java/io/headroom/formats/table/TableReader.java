package io.headroom.formats.table;

import io.headroom.formats.draft.Place;
import io.headroom.formats.draft.Source;
import io.headroom.formats.input.InputException;
import io.headroom.formats.text.Heading;
import io.headroom.formats.text.Names;
import io.headroom.formats.text.Quantity;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * Reads the tables of a sheet. A header is found by what it says, so titles may stand above it and
 * further tables below. Empty rows, comments and totals are passed over.
 */
public final class TableReader {
  private static final int MOST_ROWS_ABOVE = 40;
  private static final int MOST_TABLES = 500;
  private static final int CELLS_REMEMBERED = 20_000;

  private final Sheet sheet;
  private final Source source;
  private final RowQueue rows;
  private final Notation notation;
  private final List<Row> above = new ArrayList<>();
  private final Map<String, Boolean> columnNames = new HashMap<>();
  private int tables;
  private int lastLine;

  private TableReader(Sheet sheet) {
    this.sheet = sheet;
    source = sheet.source();
    rows = new RowQueue(sheet);
    notation = new Notation(sheet, sheet.delimiter().equals(Optional.of(',')));
  }

  /** Whether a table that can be read starts near the top of the sheet. */
  public static boolean holdsTable(Sheet sheet) {
    return PyNtmReader.holdsModel(sheet) || new TableReader(sheet).findHeader();
  }

  /** Whether the sheet has no cell filled. */
  public static boolean isEmpty(Sheet sheet) {
    return new RowQueue(sheet).peek(0) == null;
  }

  public static void read(Sheet sheet) {
    sheet
        .source()
        .with(Source.Trait.LOOSE_NAMES, Source.Trait.DROPS_LOOPS, Source.Trait.PAIRS_LINKS);
    if (PyNtmReader.holdsModel(sheet)) {
      PyNtmReader.read(sheet);
    } else {
      new TableReader(sheet).readTables();
    }
  }

  private void readTables() {
    if (!findHeader()) {
      throw noHeader();
    }
    do {
      Table table = startTable();
      readRows(table);
      table.finish();
    } while (rows.peek(0) != null);
    if (!above.isEmpty()) {
      source.warn("the text under the table was ignored, from line " + above.get(0).line() + ".");
    }
  }

  /** Moves to the first header, keeping what stands above it. */
  private boolean findHeader() {
    for (Row row = rows.peek(0);
        row != null && above.size() <= MOST_ROWS_ABOVE;
        row = rows.peek(0)) {
      if (Header.of(row, sheet.title()) != null || MatrixShape.of(rows) != null) {
        return true;
      }
      above.add(row);
      rows.next();
    }
    return false;
  }

  private Table startTable() {
    Caption caption = new Caption(source, above);
    caption.warnOfData();
    above.clear();
    MatrixShape matrix = MatrixShape.of(rows);
    Row first = Objects.requireNonNull(rows.next());
    if (++tables > MOST_TABLES) {
      throw source
          .at(first.line(), 0)
          .tooLarge("the limit is " + MOST_TABLES + " tables in a sheet");
    }
    Header header = Header.of(first, sheet.title());
    // A node may be called TO or LON, which makes either kind of table look like the other.
    if (header == null || (matrix != null && matrix.namesNextRows(rows))) {
      return new MatrixTable(sheet, Objects.requireNonNull(matrix), caption, notation);
    }
    Row below = rows.peek(0);
    Row units = below != null && ColumnUnits.isRowOfUnits(below) ? rows.next() : null;
    return new ListTable(sheet, header, caption, units, notation);
  }

  /** Reads to the end or to the next header; rows of lone text wait to see which it is. */
  private void readRows(Table table) {
    for (Row row = rows.peek(0); row != null; row = rows.peek(0)) {
      if (!isPassedOver(row, table)) {
        if (startsTable(row, table)) {
          return;
        } else if (isLoneText(row, table) && above.size() < MOST_ROWS_ABOVE) {
          above.add(row);
        } else {
          passOverHeadings(table);
          table.add(row);
        }
      }
      rows.next();
    }
    // A note under a table has words; one word alone is more likely a row cut short.
    if (above.stream().anyMatch(row -> !row.cell(row.firstFilled()).contains(" "))) {
      above.forEach(table::add);
      above.clear();
    }
  }

  /** Lone text between rows heads a group of them, such as a region; a lone figure is a fault. */
  private void passOverHeadings(Table table) {
    for (Row row : above) {
      if (row.hasNumber()) {
        table.add(row);
      } else if (source.firstTime("headings")) {
        source.warn("rows that hold only a heading were ignored, such as line " + row.line() + ".");
      }
    }
    above.clear();
  }

  private boolean startsTable(Row row, Table table) {
    if (table instanceof MatrixTable matrix && matrix.isHeadedAgainBy(row)) {
      return MatrixShape.of(rows) != null;
    }
    // Telling a header is slow, so it is tried only on rows that are unlike data.
    boolean afterGap = !above.isEmpty() || row.line() > lastLine + 1;
    lastLine = row.line();
    if ((afterGap || !row.hasNumber())
        && namesColumns(row)
        && Header.of(row, sheet.title()) != null) {
      return true;
    }
    return afterGap
        && table instanceof ListTable
        && !row.hasNumber()
        && MatrixShape.of(rows) != null;
  }

  private boolean namesColumns(Row row) {
    if (columnNames.size() > CELLS_REMEMBERED) {
      columnNames.clear();
    }
    return row.cells().stream()
            .filter(cell -> !cell.isEmpty() && Character.isLetter(cell.charAt(0)))
            .filter(
                cell ->
                    columnNames.computeIfAbsent(
                        cell, c -> ColumnNames.field(Heading.of(c)) != null))
            .count()
        >= 2;
  }

  private static boolean isLoneText(Row row, Table table) {
    return row.cell(row.firstFilled() + 1).isEmpty()
        && row.filled().size() == 1
        && !table.acceptsAlone(row.cell(row.firstFilled()));
  }

  private boolean isPassedOver(Row row, Table table) {
    int at = row.firstFilled();
    String first = row.cell(at);
    if (first.startsWith("#") && !RowFields.isError(first) && !first.matches("#\\d+")) {
      if (row.filled().size() > 2 && row.hasNumber() && source.firstTime("commented rows")) {
        source.warn("rows that start with # were ignored, such as line " + row.line() + ".");
      }
      return true;
    }
    if (first.startsWith("```") && row.filled().size() == 1) {
      return true; // The fence of a table that was copied from Markdown.
    }
    if (MatrixShape.isTotal(first)) {
      // A node may be called Total, but then another name stands beside it.
      boolean figuresOnly =
          row.filled().stream().skip(1).allMatch(cell -> Quantity.split(cell).isNumber());
      return figuresOnly && row.cell(at + 1).isEmpty();
    }
    return table instanceof ListTable && row.cells().equals(table.header().cells());
  }

  private InputException noHeader() {
    Row widest = above.stream().max(Comparator.comparing(row -> row.filled().size())).orElse(null);
    Place place = widest == null ? source.whole() : source.at(widest.line(), 0);
    return place.fatal(
        "no header was recognised"
            + (widest == null ? "" : " in " + Names.list(widest.filled()))
            + ". Links need the columns from, to, capacity; demands from, to, load, or a square matrix;"
            + " tiers tier, peak, share; nodes node, lat, lon");
  }
}
