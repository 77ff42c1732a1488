package io.headroom.formats.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.headroom.engine.result.DemandResult;
import io.headroom.engine.result.FailureResult;
import io.headroom.engine.result.LinkResult;
import io.headroom.engine.result.Purchase;
import io.headroom.engine.result.SliceResult;
import io.headroom.formats.text.Quantity;
import java.io.BufferedWriter;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;

/**
 * Streams the rows of one table as UTF-8 CSV, after its header. Text that a spreadsheet would run
 * as a formula gets an apostrophe in front.
 */
public final class CsvWriter<T> implements Flushable {
  // Also after a semicolon, which starts a new cell where that is the list separator.
  private static final Pattern FORMULA_START = Pattern.compile("(^|[;\t\r\n])(?=[\\s\"]*[=+@-])");

  private final List<Column<T>> columns;
  private final CSVPrinter printer;

  CsvWriter(List<Column<T>> columns, OutputStream out) throws IOException {
    this.columns = columns;
    printer =
        new CSVPrinter(new BufferedWriter(new OutputStreamWriter(out, UTF_8)), CSVFormat.RFC4180);
    printer.printRecord(columns.stream().map(Column::header).toList());
  }

  public static CsvWriter<LinkResult> links(OutputStream out) throws IOException {
    return new CsvWriter<>(Columns.LINKS, out);
  }

  public static CsvWriter<DemandResult> demands(OutputStream out) throws IOException {
    return new CsvWriter<>(Columns.DEMANDS, out);
  }

  public static CsvWriter<FailureResult> failures(OutputStream out) throws IOException {
    return new CsvWriter<>(Columns.FAILURES, out);
  }

  public static CsvWriter<Purchase> upgrades(OutputStream out) throws IOException {
    return new CsvWriter<>(Columns.UPGRADES, out);
  }

  public static CsvWriter<SliceResult> slices(OutputStream out) throws IOException {
    return new CsvWriter<>(Columns.SLICES, out);
  }

  public void write(T row) throws IOException {
    for (Column<T> column : columns) {
      printer.print(text(column.cell(row)));
    }
    printer.println();
  }

  /** Call it after the last row. The stream stays open. */
  @Override
  public void flush() throws IOException {
    printer.flush();
  }

  private static @Nullable String text(@Nullable Object cell) {
    if (cell instanceof Double number) {
      return number != 0 && Math.abs(number) < 1e-4 ? number.toString() : Quantity.digits(number);
    } else if (cell instanceof String text) {
      return FORMULA_START.matcher(text).replaceAll("$1'");
    }
    return cell == null ? null : cell.toString();
  }
}
