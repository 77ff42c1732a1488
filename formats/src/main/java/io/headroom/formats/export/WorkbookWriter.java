package io.headroom.formats.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Streams tables into an XLSX workbook. Text goes into text cells, so none is ever a formula. */
final class WorkbookWriter {
  /** Excel's limit, less the header. */
  static final int ROWS_IN_A_SHEET = (1 << 20) - 1;

  private static final int LONGEST_CELL = 32_767;
  private static final int ROWS_HELD = 1000;
  private static final int WIDEST = 100;

  private final Workbook workbook;
  private final int rowsInASheet;

  WorkbookWriter(OutputStream out, int rowsInASheet) {
    workbook = new Workbook(out, "Headroom", null);
    this.rowsInASheet = rowsInASheet;
  }

  /** Adds a table, going on in further sheets if it is too long for one. */
  <T> void add(String name, Rows<T> table) throws IOException {
    List<T> rows = table.rows();
    for (int first = 0; first == 0 || first < rows.size(); first += rowsInASheet) {
      String title = first == 0 ? name : name + " " + (first / rowsInASheet + 1);
      int end = Math.min(rows.size(), first + rowsInASheet);
      fill(workbook.newWorksheet(title), table.columns(), rows.subList(first, end));
    }
  }

  void finish() throws IOException {
    workbook.finish();
  }

  private static <T> void fill(Worksheet sheet, List<Column<T>> columns, List<T> rows)
      throws IOException {
    sheet.freezePane(0, 1);
    for (int c = 0; c < columns.size(); c++) {
      Column<T> column = columns.get(c);
      sheet.inlineString(0, c, column.header());
      sheet.style(0, c).bold().set();
      sheet.width(c, width(column, rows));
    }
    for (int r = 1; r <= rows.size(); r++) {
      for (int c = 0; c < columns.size(); c++) {
        Object cell = columns.get(c).cell(rows.get(r - 1));
        if (cell instanceof Number number) {
          sheet.value(r, c, number);
        } else if (cell instanceof Boolean truth) {
          sheet.value(r, c, truth);
        } else if (cell instanceof String text && !text.isEmpty()) {
          sheet.inlineString(r, c, text.substring(0, Math.min(text.length(), LONGEST_CELL)));
        }
      }
      if (r % ROWS_HELD == 0) {
        sheet.flush();
      }
    }
    sheet.finish();
  }

  private static <T> int width(Column<T> column, List<T> rows) {
    int longest = column.header().length();
    for (T row : rows.subList(0, Math.min(rows.size(), ROWS_HELD))) {
      longest = Math.max(longest, column.cell(row) instanceof String text ? text.length() : 13);
    }
    return Math.min(WIDEST, longest + 2);
  }
}
