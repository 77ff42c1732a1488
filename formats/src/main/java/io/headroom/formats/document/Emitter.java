package io.headroom.formats.document;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import io.headroom.formats.text.Quantity;
import io.headroom.formats.text.Rates;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Pattern;

/**
 * Writes nested mappings and lists as JSON on one line, or as YAML with one record to a line. The
 * two differ only in punctuation, since YAML's flow style and quoted text are those of JSON.
 */
final class Emitter {
  // What no YAML reader takes for anything but text.
  private static final Pattern PLAIN =
      Pattern.compile(
          "(?!(?i:y|n|yes|no|on|off|true|false|null)$)\\p{L}[\\p{L}\\d_.>/()+ -]*(?<! )");

  private static final class Level {
    final boolean list;
    final boolean block;
    boolean empty = true;

    Level(boolean list, boolean block) {
      this.list = list;
      this.block = block;
    }
  }

  private final OutputStream out;
  private final boolean yaml;
  private final StringBuilder text = new StringBuilder();
  private final Deque<Level> levels = new ArrayDeque<>();
  private boolean afterDash;

  Emitter(OutputStream out, boolean yaml) {
    this.out = out;
    this.yaml = yaml;
  }

  /** Starts a mapping; {@code block} puts each entry on a line of its own in YAML. */
  Emitter startMap(boolean block) {
    return start(false, block);
  }

  Emitter startList(boolean block) {
    return start(true, block);
  }

  void end() throws IOException {
    Level level = levels.pop();
    if (!level.block) {
      text.append(level.list ? ']' : '}');
    } else if (level.empty) {
      text.append(level.list ? " []" : " {}");
    }
    if (levels.isEmpty() && yaml) {
      text.append('\n');
    }
    drain(levels.isEmpty());
  }

  Emitter key(String key) throws IOException {
    drain(false);
    separate(levels.element());
    appendText(key);
    text.append(':');
    return this;
  }

  void text(String value) {
    beforeValue();
    appendText(value);
  }

  /** A number, or true or false. */
  void literal(String value) {
    beforeValue();
    text.append(value);
  }

  /** A number with its unit, which in YAML needs no quotes. */
  void quantity(String value) {
    literal(yaml ? value : '"' + value + '"');
  }

  void number(double value) {
    literal(Quantity.digits(value));
  }

  /** For people with its unit; for programs a bare number of bit/s. */
  void rate(double value) {
    literal(yaml ? Rates.formatExactly(value) : Quantity.digits(value));
  }

  boolean ratesAreBare() {
    return !yaml;
  }

  private Emitter start(boolean list, boolean wantsBlock) {
    boolean block = yaml && wantsBlock;
    Level outer = levels.peek();
    if (!block) {
      beforeValue();
      text.append(list ? '[' : '{');
    } else if (outer != null && outer.list) {
      beforeValue();
      afterDash = true;
    }
    levels.push(new Level(list, block));
    return this;
  }

  private void beforeValue() {
    Level level = levels.peek();
    if (level != null && level.list) {
      separate(level);
      text.append(level.block ? "- " : "");
    } else if (level != null && yaml) {
      text.append(' ');
    }
  }

  private void separate(Level level) {
    if (!level.block) {
      text.append(level.empty ? "" : yaml ? ", " : ",");
    } else if (!afterDash && !(level.empty && levels.size() == 1)) {
      text.append('\n').append("  ".repeat(levels.size() - 1));
    }
    afterDash = false;
    level.empty = false;
  }

  private void appendText(String value) {
    if (yaml && PLAIN.matcher(value).matches()) {
      text.append(value);
      return;
    }
    if (needsNoEscape(value)) {
      text.append('"').append(value).append('"');
      return;
    }
    int start = text.append('"').length();
    JsonStringEncoder.getInstance().quoteAsString(value, text);
    // JSON lets these pass, but to YAML they are line breaks or not text at all.
    for (int i = text.length() - 1; i >= start; i--) {
      char c = text.charAt(i);
      if (c > '~'
          && (c <= 0xa0 || c == 0x2028 || c == 0x2029 || c >= 0xfeff || Character.isSurrogate(c))) {
        text.replace(i, i + 1, "\\u%04x".formatted((int) c));
      }
    }
    text.append('"');
  }

  private static boolean needsNoEscape(String value) {
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      if (c < ' ' || c > '~' || c == '"' || c == '\\') {
        return false;
      }
    }
    return true;
  }

  private void drain(boolean all) throws IOException {
    if (all || text.length() > 1 << 15) {
      out.write(text.toString().getBytes(UTF_8));
      text.setLength(0);
    }
  }
}
