package io.headroom.formats.table;

import io.headroom.formats.text.Quantity;
import java.util.BitSet;
import java.util.List;

/**
 * One row of a sheet, its cells trimmed.
 *
 * @param numbers the cells that a workbook holds as numbers, whose notation is beyond doubt
 */
public record Row(int line, List<String> cells, BitSet numbers) {
  private static final BitSet NONE = new BitSet(0);

  /** A row of plain text. */
  public Row(int line, List<String> cells) {
    this(line, cells, NONE);
  }

  /** Empty past the end of the row. */
  String cell(int index) {
    return index < cells.size() ? cells.get(index) : "";
  }

  /** The position of the first cell that holds anything; the number of cells if none does. */
  int firstFilled() {
    int index = 0;
    while (index < cells.size() && cells.get(index).isEmpty()) {
      index++;
    }
    return index;
  }

  List<String> filled() {
    return cells.stream().filter(cell -> !cell.isEmpty()).toList();
  }

  boolean hasNumber() {
    for (int i = cells.size() - 1; i >= 0; i--) {
      if (Quantity.split(cells.get(i)).isNumber()) {
        return true;
      }
    }
    return false;
  }
}
