package io.headroom.formats.export;

import io.headroom.engine.model.Labelled;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A column of an exported table.
 *
 * @param value gives a row's text, number, truth value, label, list of names or null
 */
record Column<T>(String header, Function<T, @Nullable Object> value) {

  /** The cell as text, a finite number, a truth value or null. */
  @Nullable Object cell(T row) {
    Object cell = value.apply(row);
    if (cell instanceof Labelled labelled) {
      return labelled.label();
    } else if (cell instanceof List<?> names) {
      return names.stream().map(String::valueOf).collect(Collectors.joining("; "));
    } else if (cell instanceof Number number) {
      return Double.isFinite(number.doubleValue()) ? number : null;
    }
    return cell == null || cell instanceof Boolean ? cell : cell.toString();
  }
}
