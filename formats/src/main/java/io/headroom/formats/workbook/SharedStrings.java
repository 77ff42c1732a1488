package io.headroom.formats.workbook;

import io.headroom.formats.input.Limit;
import io.headroom.formats.text.Names;
import io.headroom.formats.xml.Xml;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The texts that a workbook's cells refer to by number, packed since there may be millions. */
final class SharedStrings {
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final StringBuilder all = new StringBuilder();
  private int[] ends = new int[64];
  private int count;

  SharedStrings(@Nullable Xml xml) {
    if (xml == null) {
      return;
    }
    xml.eachChild(
        name -> {
          if (name.equals("si")) {
            add(textOf(xml));
            // They are held whole, so they may be as large as a text file, and no larger.
            xml.place()
                .source()
                .whole()
                .checkLimit(Limit.FILE_SIZE, 2L * all.length() + 4L * count);
          }
        });
    xml.finish();
  }

  /** Null if there is no such text. */
  @Nullable String get(int index) {
    if (index < 0 || index >= count) {
      return null;
    }
    return all.substring(index == 0 ? 0 : ends[index - 1], ends[index]);
  }

  /** Reads a text that may come in runs of different fonts, leaving out pronunciation guides. */
  static String textOf(Xml xml) {
    StringBuilder text = new StringBuilder();
    xml.eachChild(
        name -> {
          if (name.equals("t") || name.equals("r")) {
            text.append(name.equals("t") ? xml.text() : xml.text("t"));
          }
          if (text.length() > Short.MAX_VALUE) {
            throw xml.place()
                .source()
                .whole()
                .tooLarge("a cell holds more than a spreadsheet allows");
          }
        });
    return unescape(text.toString());
  }

  static String unescape(String text) {
    if (!text.contains("_x")) {
      return Names.tidy(text);
    }
    return Names.tidy(
        ESCAPE
            .matcher(text)
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(code.group(1), 16)))));
  }

  private void add(String text) {
    if (count == ends.length) {
      ends = Arrays.copyOf(ends, 2 * count);
    }
    ends[count++] = all.append(text).length();
  }
}
