package io.headroom.formats.graph;

import io.headroom.formats.draft.BoundedReader;
import io.headroom.formats.draft.FileText;
import io.headroom.formats.draft.Place;
import io.headroom.formats.draft.Source;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The words, quoted texts and brackets of a GML file. */
final class GmlTokens {
  private static final int LONGEST = 100_000;
  private static final Pattern ENTITY =
      Pattern.compile("&(#\\d{1,6}|#x\\p{XDigit}{1,5}|amp|quot|lt|gt|apos);");

  /** What a token is. */
  enum Kind {
    OPEN,
    CLOSE,
    WORD,
    QUOTED,
    END
  }

  record Token(Kind kind, String text, Place place) {}

  private final Source source;
  private final BoundedReader in;
  private final char[] buffer = new char[8192];
  private int position;
  private int size;
  private int line = 1;

  GmlTokens(FileText text) {
    source = text.source();
    in = text.open();
  }

  Token next() {
    skipBlanksAndComments();
    Place place = source.at(line, 0);
    int first = peek();
    if (first < 0) {
      return new Token(Kind.END, "", place);
    } else if (first == '[' || first == ']') {
      take();
      return new Token(first == '[' ? Kind.OPEN : Kind.CLOSE, "", place);
    }
    boolean quoted = first == '"';
    if (quoted) {
      take();
    }
    StringBuilder text = new StringBuilder();
    for (int c = peek();
        quoted ? c != '"' : c >= 0 && !isBlank(c) && "[]\"".indexOf(c) < 0;
        c = peek()) {
      if (c < 0 || text.length() > LONGEST) {
        throw place.fatal(
            quoted ? "the quote that opens here is not closed" : "this word has no end");
      }
      text.append(take());
    }
    if (!quoted) {
      return new Token(Kind.WORD, text.toString(), place);
    }
    take();
    return new Token(Kind.QUOTED, unescape(text.toString()), place);
  }

  private void skipBlanksAndComments() {
    boolean comment = false;
    for (int c = peek(); c >= 0 && (comment || c == '#' || isBlank(c)); c = peek()) {
      comment = (comment || c == '#') && c != '\n' && c != '\r';
      take();
    }
  }

  private static boolean isBlank(int c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c);
  }

  private static String unescape(String text) {
    if (text.indexOf('&') < 0) {
      return text;
    }
    return ENTITY
        .matcher(text)
        .replaceAll(entity -> Matcher.quoteReplacement(character(entity.group(1))));
  }

  private static String character(String entity) {
    return switch (entity) {
      case "amp" -> "&";
      case "quot" -> "\"";
      case "lt" -> "<";
      case "gt" -> ">";
      case "apos" -> "'";
      default ->
          Character.toString(
              entity.startsWith("#x")
                  ? Integer.parseInt(entity.substring(2), 16)
                  : Integer.parseInt(entity.substring(1)));
    };
  }

  private char take() {
    char c = buffer[position++];
    if (c == '\n' || (c == '\r' && peek() != '\n')) {
      line++;
    }
    return c;
  }

  private int peek() {
    if (position == size) {
      try {
        in.progress(line);
        size = Math.max(0, in.read(buffer, 0, buffer.length));
        position = 0;
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return position < size ? buffer[position] : -1;
  }
}
