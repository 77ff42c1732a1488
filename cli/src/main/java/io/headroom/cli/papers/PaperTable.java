package io.headroom.cli.papers;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Figures from a paper, each beside what Headroom computes. */
record PaperTable(String title, List<String> remarks, List<Figure> figures) {
  /**
   * One published number.
   *
   * @param setting the table's row
   * @param quantity the table's column
   * @param corrected what a misprinted number should read
   * @param digits how many significant digits the paper gives, or how many are compared
   */
  record Figure(
      String setting,
      String quantity,
      double published,
      @Nullable Double corrected,
      double computed,
      int digits,
      boolean agrees) {
    private static final int PRINTED_DIGITS = 3;
    private static final int FORMULA_DIGITS = 10;

    static Figure printed(String setting, String quantity, double published, double computed) {
      return of(setting, quantity, published, null, computed, PRINTED_DIGITS);
    }

    static Figure byFormula(String setting, String quantity, double published, double computed) {
      return of(setting, quantity, published, null, computed, FORMULA_DIGITS);
    }

    Figure correctedTo(double value) {
      return of(setting, quantity, published, value, computed, digits);
    }

    /** Numbers agree when they are within one unit of the last digit. */
    private static Figure of(
        String setting,
        String quantity,
        double published,
        @Nullable Double corrected,
        double computed,
        int digits) {
      double wanted = corrected == null ? published : corrected;
      double lastDigit = Math.pow(10, Math.floor(Math.log10(wanted)) - digits + 1);
      boolean agrees = Math.abs(computed - wanted) <= lastDigit;
      return new Figure(setting, quantity, published, corrected, computed, digits, agrees);
    }
  }
}
