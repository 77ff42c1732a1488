package io.headroom.cli.text;

import java.io.PrintWriter;
import java.lang.Character.UnicodeScript;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Rows of text in aligned columns. Cells are made harmless, and a null is shown as a dash. */
public final class Table {
  private static final Set<UnicodeScript> DOUBLE_WIDTH =
      Set.of(
          UnicodeScript.HAN, UnicodeScript.HIRAGANA, UnicodeScript.KATAKANA, UnicodeScript.HANGUL);

  private final List<String> headings;
  private final List<List<String>> rows = new ArrayList<>();
  private boolean withoutEmptyColumns;

  /** A heading that starts with ">" has its column aligned to the right. */
  public Table(String... headings) {
    this.headings = List.of(headings);
    rows.add(this.headings.stream().map(h -> Harmless.text(h.replaceFirst("^>", ""))).toList());
  }

  public Table row(@Nullable Object... cells) {
    if (cells.length != headings.size()) {
      throw new IllegalArgumentException(cells.length + " cells under " + headings);
    }
    rows.add(
        Arrays.stream(cells)
            .map(cell -> cell == null ? Figures.ABSENT : Harmless.text(cell.toString()))
            .toList());
    return this;
  }

  /** Leaves out the columns that hold nothing but dashes. */
  public Table withoutEmptyColumns() {
    withoutEmptyColumns = true;
    return this;
  }

  public void print(PrintWriter out) {
    int[] widths = IntStream.range(0, headings.size()).map(this::columnWidth).toArray();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < widths.length; column++) {
        if (widths[column] >= 0) {
          String cell = row.get(column);
          String padding = " ".repeat(widths[column] - width(cell));
          boolean right = headings.get(column).startsWith(">");
          line.append("  ").append(right ? padding + cell : cell + padding);
        }
      }
      out.println(line.toString().stripTrailing());
    }
  }

  /** Negative for a column that is left out. */
  private int columnWidth(int column) {
    if (withoutEmptyColumns
        && rows.stream().skip(1).allMatch(row -> row.get(column).equals(Figures.ABSENT))) {
      return -1;
    }
    return rows.stream().mapToInt(row -> width(row.get(column))).max().orElse(0);
  }

  private static int width(String text) {
    return text.codePoints()
        .filter(c -> Character.getType(c) != Character.NON_SPACING_MARK)
        .map(c -> DOUBLE_WIDTH.contains(UnicodeScript.of(c)) ? 2 : 1)
        .sum();
  }
}
