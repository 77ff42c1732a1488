package io.headroom.formats.workbook;

import io.headroom.formats.draft.Source;
import io.headroom.formats.input.Limit;
import io.headroom.formats.table.Row;
import io.headroom.formats.table.Sheet;
import io.headroom.formats.xml.Xml;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One pass over the rows of a worksheet. A formula gives the value that was saved with it. */
final class SheetRows implements Sheet.Rows {
  private static final int MOST_COLUMNS = 16_384;
  private static final int MOST_IN_A_ROW = 1 << 20;

  private final Xml xml;
  private final Source source;
  private final SharedStrings strings;
  private final NumberFormats formats;
  private int inData;
  private int line;
  private int column;
  private int rowLength;
  private long cellsSpanned;

  SheetRows(Xml xml, Source source, SharedStrings strings, NumberFormats formats) {
    this.xml = xml;
    this.source = source;
    this.strings = strings;
    this.formats = formats;
    while (inData == 0 && xml.nextChild(1)) {
      inData = xml.name().equals("sheetData") ? xml.depth() : 0;
    }
  }

  @Override
  public @Nullable Row next() {
    if (inData == 0 || !xml.nextChild(inData)) {
      inData = 0;
      xml.finish();
      return null;
    }
    line = integer(xml.attribute("r"), line + 1);
    column = -1;
    rowLength = 0;
    List<String> cells = new ArrayList<>();
    BitSet numbers = new BitSet();
    xml.eachChild(
        name -> {
          if (name.equals("c")) {
            readCell(cells, numbers);
          }
        });
    // A few bytes can name a far column, and the empty cells before it take time all the same.
    cellsSpanned += cells.size();
    source.at(line, 0).checkLimit(Limit.UNPACKED_SIZE, cellsSpanned);
    return new Row(line, cells, numbers);
  }

  private void readCell(List<String> cells, BitSet numbers) {
    column = columnOf(xml.attribute("r"), column + 1);
    String type = Objects.requireNonNullElse(xml.attribute("t"), "n");
    int style = integer(xml.attribute("s"), 0);
    String value = "";
    boolean formula = false;
    for (int inside = xml.depth(); xml.nextChild(inside); ) {
      switch (xml.name()) {
        case "v" -> value = xml.text();
        case "is" -> value = SharedStrings.textOf(xml);
        case "f" -> formula = true;
        default -> {}
      }
    }
    String text = value.isEmpty() ? "" : textOf(type, value, style);
    if (value.isEmpty() && formula && !type.equals("str")) {
      text = "#UNCALCULATED!";
    }
    rowLength += text.length();
    if (column < cells.size() || column >= MOST_COLUMNS || rowLength > MOST_IN_A_ROW) {
      throw Archive.damaged(source);
    }
    if (!text.isEmpty()) {
      cells.addAll(Collections.nCopies(column - cells.size(), ""));
      cells.add(text);
      numbers.set(column, type.equals("n"));
    }
  }

  private String textOf(String type, String value, int style) {
    String text =
        switch (type) {
          case "s" -> strings.get(integer(value, -1));
          case "b" -> String.valueOf(value.strip().equals("1"));
          case "n" -> number(value, style);
          case "inlineStr" -> value;
          default -> SharedStrings.unescape(value);
        };
    if (text == null) {
      throw Archive.damaged(source);
    }
    return text;
  }

  private @Nullable String number(String value, int style) {
    try {
      double number = Double.parseDouble(value);
      return Double.isFinite(number) ? formats.show(number, style) : "#NUM!";
    } catch (NumberFormatException e) {
      return null;
    }
  }

  /** From 0, of a reference such as AB12. */
  private static int columnOf(@Nullable String reference, int otherwise) {
    int column = 0;
    for (int i = 0; reference != null && i < Math.min(4, reference.length()); i++) {
      char letter = reference.charAt(i);
      if (letter < 'A' || letter > 'Z') {
        break;
      }
      column = 26 * column + letter - 'A' + 1;
    }
    return column == 0 ? otherwise : column - 1;
  }

  private static int integer(@Nullable String text, int otherwise) {
    try {
      return text == null ? otherwise : Integer.parseInt(text.strip());
    } catch (NumberFormatException e) {
      return otherwise;
    }
  }
}
