package io.headroom.formats.table;

import io.headroom.formats.text.Names;
import io.headroom.formats.text.Quantity;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where the names of a matrix stand.
 *
 * @param labels the position of the column that names the rows
 * @param nodes the positions of the columns that are a node's, so neither totals nor remarks
 */
record MatrixShape(Row header, int labels, List<Integer> nodes) {
  private static final int ROWS_SAMPLED = 5;
  private static final Pattern TOTAL =
      Pattern.compile("(?i)((grand|row|column) )?(totals?|sum|summe|gesamt):?");

  /** The shape, if the next row heads a matrix: its names come back down one of the columns. */
  static @Nullable MatrixShape of(RowQueue rows) {
    Row header = rows.peek(0);
    Row first = rows.peek(1);
    if (header == null || first == null || header.filled().size() < 2) {
      return null;
    }
    List<Row> sample =
        IntStream.rangeClosed(1, ROWS_SAMPLED)
            .mapToObj(rows::peek)
            .filter(Objects::nonNull)
            .toList();
    int left = first.firstFilled();
    for (int labels : List.of(left, left + 1, header.cells().size() - 1)) {
      MatrixShape shape = new MatrixShape(header, labels, nodeColumns(header, labels, sample));
      if (shape.fits(sample)) {
        return shape;
      }
    }
    return null;
  }

  static boolean isTotal(String cell) {
    return cell.length() < 16 && TOTAL.matcher(cell).matches();
  }

  /** Whether the cell is blank, or marked as the diagonal often is. */
  static boolean isEmpty(String cell) {
    return cell.isEmpty() || RowFields.saysNothing(cell) || cell.equalsIgnoreCase("x");
  }

  /** Whether the next two rows are both named in the header. */
  boolean namesNextRows(RowQueue rows) {
    Set<String> names = names();
    return Stream.of(rows.peek(0), rows.peek(1))
        .allMatch(row -> row != null && names.contains(Names.fold(row.cell(labels))));
  }

  private Set<String> names() {
    return nodes.stream().map(header::cell).map(Names::fold).collect(Collectors.toSet());
  }

  private boolean fits(List<Row> sample) {
    Row first = sample.get(0);
    // A title above a matrix may name a node too, but is narrower than the rows under it.
    if (nodes.size() < 2 || 2 * nodes.size() < first.filled().size()) {
      return false;
    }
    long figures =
        nodes.stream().map(first::cell).filter(cell -> isEmpty(cell) || isNumber(cell)).count();
    Set<String> names = names();
    return 2 * figures > nodes.size()
        && sample.stream().anyMatch(row -> names.contains(Names.fold(row.cell(labels))));
  }

  private static List<Integer> nodeColumns(Row header, int labels, List<Row> sample) {
    int width = header.cells().size();
    IntStream side =
        labels == width - 1 ? IntStream.range(0, labels) : IntStream.range(labels + 1, width);
    return side.filter(i -> !header.cell(i).isEmpty() && !isTotal(header.cell(i)))
        .filter(i -> !holdsRemarks(header, i, sample))
        .boxed()
        .toList();
  }

  private static boolean holdsRemarks(Row header, int column, List<Row> sample) {
    List<String> cells =
        sample.stream().map(row -> row.cell(column)).filter(cell -> !isEmpty(cell)).toList();
    return !cells.isEmpty()
        && cells.stream().noneMatch(MatrixShape::isNumber)
        && ColumnNames.isHarmless(header.cell(column));
  }

  private static boolean isNumber(String cell) {
    return Quantity.split(cell).isNumber();
  }
}
