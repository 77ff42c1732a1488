package io.headroom.cli.text;

import java.io.PrintWriter;
import java.util.List;

/** Headings, wrapped paragraphs and tables, with users' text made harmless. */
public record Page(PrintWriter out) {
  private static final int WIDTH = 100;

  public void heading(String text) {
    out.println();
    out.println(Harmless.text(text));
  }

  /** At the left margin. */
  public void paragraph(String text) {
    wrap("", "", text);
  }

  /** Under a heading. */
  public void remark(String text) {
    wrap("  ", "  ", text);
  }

  /** A list of at most so many items, and a count of the rest. */
  public void bullets(List<String> items, int most) {
    items.stream().limit(most).forEach(item -> wrap("  - ", "    ", item));
    more(items.size() - most);
  }

  /** Says how many rows were left out, if any were. */
  public void more(long count) {
    if (count > 0) {
      remark("... and " + Figures.number((double) count) + " more");
    }
  }

  public void table(Table table) {
    table.withoutEmptyColumns().print(out);
  }

  public void gap() {
    out.println();
  }

  private void wrap(String firstIndent, String indent, String text) {
    StringBuilder line = new StringBuilder(firstIndent);
    String space = "";
    for (String word : Harmless.text(text).split(" ", -1)) {
      if (!space.isEmpty() && line.length() + 1 + word.length() > WIDTH) {
        out.println(line);
        line = new StringBuilder(indent);
        space = "";
      }
      line.append(space).append(word);
      space = " ";
    }
    out.println(line);
  }
}
