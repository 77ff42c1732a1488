package io.headroom.dashboard.database;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Builds a where clause. SQL comes only from the code, and users' text only as arguments. */
public final class Conditions {
  private final StringJoiner sql = new StringJoiner(" and ").setEmptyValue("true");
  private final List<Object> arguments = new ArrayList<>();

  public Conditions add(String condition, Object... values) {
    sql.add("(" + condition + ")");
    Collections.addAll(arguments, values);
    return this;
  }

  /** Adds nothing when there is no value. */
  public Conditions equal(String column, @Nullable Object value) {
    return value == null ? this : add(column + " = ?", value);
  }

  /** Keeps rows where any of the columns holds the text, in any letter case. */
  public Conditions containing(@Nullable String text, List<String> columns) {
    if (text == null) {
      return this;
    }
    // What ilike does beyond ASCII depends on the database's locale, so there cases are spelt out.
    boolean ascii = text.chars().allMatch(c -> c < 128);
    String test = ascii ? " collate \"C\" ilike ?" : " ~ ?";
    String pattern = ascii ? "%" + text.replaceAll("[\\\\%_]", "\\\\$0") + "%" : eitherCase(text);
    return add(
        String.join(test + " or ", columns) + test,
        Collections.nCopies(columns.size(), pattern).toArray());
  }

  public String sql() {
    return sql.toString();
  }

  public List<Object> arguments() {
    return List.copyOf(arguments);
  }

  private static String eitherCase(String text) {
    StringBuilder regex = new StringBuilder();
    text.codePoints()
        .forEach(
            c ->
                regex.append(
                    "[\\U%08x\\U%08x\\U%08x]"
                        .formatted(c, Character.toLowerCase(c), Character.toUpperCase(c))));
    return regex.toString();
  }
}
