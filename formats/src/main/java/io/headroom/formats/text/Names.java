package io.headroom.formats.text;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Locale;
import java.util.stream.Collectors;

/** The handling of names that people type. */
public final class Names {
  private static final int LISTED = 8;
  private static final int QUOTED = 60;

  private Names() {}

  /** Trims the text and turns each run of spaces of any kind into one plain space. */
  public static String tidy(String text) {
    if (isPlain(text)) {
      return text;
    }
    StringBuilder tidy = new StringBuilder(text.length());
    boolean gap = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isWhitespace(c) || Character.isSpaceChar(c)) {
        gap = true;
      } else if (c != '\u200b' && c != '\ufeff') {
        if (gap && !tidy.isEmpty()) {
          tidy.append(' ');
        }
        tidy.append(c);
        gap = false;
      }
    }
    return Normalizer.normalize(tidy, Normalizer.Form.NFC);
  }

  /** What spellings that differ only in letter case or spacing have in common. */
  public static String fold(String name) {
    return tidy(name).toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
  }

  /** Quotes text for a message: on one line, and cut short if it is long. */
  public static String quote(String text) {
    return "'" + printable(text.length() > QUOTED ? text.substring(0, QUOTED) + "..." : text) + "'";
  }

  /** Replaces what a terminal would obey, or a database refuse. */
  public static String printable(String text) {
    StringBuilder shown = new StringBuilder(text.length());
    text.codePoints().forEach(c -> shown.appendCodePoint(isUnprintable(c) ? '\ufffd' : c));
    return shown.toString();
  }

  /** Quotes the first few names, and counts the rest. */
  public static String list(Collection<String> names) {
    return list(names, LISTED);
  }

  /** Quotes so many names, and counts the rest. */
  public static String list(Collection<String> names, int most) {
    String shown = names.stream().limit(most).map(Names::quote).collect(Collectors.joining(", "));
    return names.size() > most ? shown + " and " + (names.size() - most) + " more" : shown;
  }

  /** Whether the code point is a control character or half a surrogate pair. */
  public static boolean isUnprintable(int codePoint) {
    return Character.isISOControl(codePoint) || Character.getType(codePoint) == Character.SURROGATE;
  }

  private static boolean isPlain(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) <= ' ' || text.charAt(i) > '~') {
        return false;
      }
    }
    return true;
  }
}
