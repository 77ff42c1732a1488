package io.headroom.formats.table;

import io.headroom.engine.model.InvalidScenarioException;
import io.headroom.formats.text.DateOrder;
import io.headroom.formats.text.Dates;
import io.headroom.formats.text.DecimalMark;
import io.headroom.formats.text.PeriodDate;
import io.headroom.formats.text.Quantity;
import io.headroom.formats.text.RateUnit;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Settles numbers such as {@code 1,250} and dates such as {@code 03/04/2027}: by the rest of their
 * column, else by the option, else by the rest of the table. The sheet is searched for that
 * evidence only when such a value turns up.
 */
final class Notation {
  private final Sheet sheet;
  private final boolean pointIsUsual;
  private final Map<Integer, Set<DecimalMark>> marks = new HashMap<>();
  private final Map<Integer, Set<DateOrder>> orders = new HashMap<>();
  private Collection<Integer> numberColumns = List.of();
  private @Nullable Set<DecimalMark> inTable;
  private boolean searched;

  /** {@code pointIsUsual}: whether with no evidence at all {@code 1.250} is one and a quarter. */
  Notation(Sheet sheet, boolean pointIsUsual) {
    this.sheet = sheet;
    this.pointIsUsual = pointIsUsual;
  }

  /** Names the columns of the present table that hold numbers; ids prove nothing. */
  void setNumberColumns(Collection<Integer> columns) {
    numberColumns = columns;
    inTable = null;
  }

  /** {@code small}: the field never reaches a thousand, so any mark in it is the decimal one. */
  BigDecimal number(String number, int column, boolean small) {
    if (!DecimalMark.isAmbiguous(number)) {
      return Objects.requireNonNullElse(DecimalMark.provenBy(number), DecimalMark.POINT)
          .parse(number);
    }
    DecimalMark seen = number.indexOf(',') >= 0 ? DecimalMark.COMMA : DecimalMark.POINT;
    DecimalMark mark = small ? seen : settle(column, seen);
    if (mark == null) {
      throw new InvalidScenarioException(
          "that is %s with --decimal %s, but %s with --decimal %s; give one of the two"
              .formatted(
                  Quantity.digits(seen.parse(number)), seen.label(),
                  Quantity.digits(seen.other().parse(number)), seen.other().label()));
    }
    return mark.parse(number);
  }

  /** Reads a date from a column of them. */
  PeriodDate date(String text, int column) {
    DateOrder given = sheet.source().options().dateOrder();
    if (Dates.needsOrder(text)) {
      search();
    }
    return Dates.parse(text, agreed(orders.getOrDefault(column, Set.of()), given));
  }

  /** The order of a header's dates, if they or the option settle it. */
  @Nullable DateOrder orderOf(List<String> dates) {
    Set<DateOrder> proven =
        dates.stream()
            .map(Dates::orderProvenBy)
            .filter(Objects::nonNull)
            .collect(Collectors.toSet());
    return agreed(proven, sheet.source().options().dateOrder());
  }

  private @Nullable DecimalMark settle(int column, DecimalMark seen) {
    search();
    DecimalMark mark =
        agreed(marks.getOrDefault(column, Set.of()), sheet.source().options().decimal());
    if (mark != null) {
      return mark;
    }
    if (inTable == null) {
      inTable =
          numberColumns.stream()
              .flatMap(index -> marks.getOrDefault(index, Set.of()).stream())
              .collect(Collectors.toSet());
    }
    boolean usual = inTable.isEmpty() && pointIsUsual && seen == DecimalMark.POINT;
    return agreed(inTable, usual ? seen : null);
  }

  private void search() {
    if (searched) {
      return;
    }
    searched = true;
    Sheet.Rows rows = sheet.open();
    for (Row row = rows.next(); row != null; row = rows.next()) {
      for (int i = 0; i < row.cells().size(); i++) {
        if (!row.numbers().get(i)) {
          note(row.cell(i), i);
        }
      }
    }
  }

  private void note(String cell, int column) {
    Quantity quantity = Quantity.split(cell);
    if (!quantity.isNumber()) {
      return;
    }
    DateOrder order = cell.length() < 6 ? null : Dates.orderProvenBy(cell);
    DecimalMark mark = DecimalMark.provenBy(quantity.number());
    String unit = quantity.unit();
    if (order != null) {
      orders.computeIfAbsent(column, c -> EnumSet.noneOf(DateOrder.class)).add(order);
    } else if (mark != null
        && (unit.isEmpty() || unit.equals("%") || RateUnit.isUnit(unit))
        && mark.fits(quantity.number())) {
      marks.computeIfAbsent(column, c -> EnumSet.noneOf(DecimalMark.class)).add(mark);
    }
  }

  private static <T> @Nullable T agreed(Set<T> evidence, @Nullable T otherwise) {
    return evidence.size() == 1 ? evidence.iterator().next() : otherwise;
  }
}
