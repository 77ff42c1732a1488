package io.headroom.formats.export;

import io.headroom.engine.result.RunResult;
import java.io.IOException;
import java.io.OutputStream;

/** Writes a result for spreadsheets. Each method streams, and leaves the stream open. */
public final class ResultExport {
  private ResultExport() {}

  /** One table as CSV. */
  public static void csv(RunResult result, ResultTable table, OutputStream out) throws IOException {
    csv(Rows.of(result, table), out);
  }

  private static <T> void csv(Rows<T> table, OutputStream out) throws IOException {
    CsvWriter<T> writer = new CsvWriter<>(table.columns(), out);
    for (T row : table.rows()) {
      writer.write(row);
    }
    writer.flush();
  }

  /** A workbook with a sheet for each table; periods and slices only if there are any. */
  public static void xlsx(RunResult result, OutputStream out) throws IOException {
    WorkbookWriter workbook = new WorkbookWriter(out, WorkbookWriter.ROWS_IN_A_SHEET);
    for (ResultTable table : ResultTable.values()) {
      boolean wanted =
          switch (table) {
            case PERIODS -> result.periods().stream().anyMatch(period -> period.id() != null);
            case SLICES -> !result.slices().isEmpty();
            default -> true;
          };
      if (wanted) {
        String label = table.label();
        workbook.add(
            Character.toUpperCase(label.charAt(0)) + label.substring(1), Rows.of(result, table));
      }
    }
    workbook.finish();
  }
}
