package io.headroom.formats.text;

import java.time.LocalDate;
import java.util.List;

/**
 * The date on which a period begins, with its standard spelling: {@code 2027}, {@code 2027-H2},
 * {@code 2027-Q3}, {@code 2027-07} or {@code 2027-07-01}.
 */
public record PeriodDate(LocalDate date, Span span) {
  /** How exactly a date was given. */
  public enum Span {
    YEAR(12),
    HALF(6),
    QUARTER(3),
    MONTH(1),
    DAY(0);

    private final int months;

    Span(int months) {
      this.months = months;
    }

    int months() {
      return months;
    }
  }

  public String label() {
    int month = date.getMonthValue() - 1;
    return switch (span) {
      case YEAR -> String.valueOf(date.getYear());
      case HALF -> date.getYear() + "-H" + (month / 6 + 1);
      case QUARTER -> date.getYear() + "-Q" + (month / 3 + 1);
      case MONTH -> date.toString().substring(0, date.toString().length() - 3);
      case DAY -> date.toString();
    };
  }

  /** The date so many steps on, spelled finely enough to tell every step apart. */
  public PeriodDate after(int steps, int monthsInStep) {
    Span fine = span;
    for (Span finer : List.of(Span.HALF, Span.QUARTER, Span.MONTH)) {
      if (fine.months > finer.months && monthsInStep % fine.months != 0) {
        fine = finer;
      }
    }
    return new PeriodDate(date.plusMonths((long) steps * monthsInStep), fine);
  }
}
