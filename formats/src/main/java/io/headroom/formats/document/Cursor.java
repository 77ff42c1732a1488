package io.headroom.formats.document;

import io.headroom.formats.document.Tokens.Kind;
import io.headroom.formats.document.Tokens.Token;
import io.headroom.formats.draft.FileText;
import io.headroom.formats.draft.Place;
import io.headroom.formats.draft.Source;
import io.headroom.formats.input.Limit;
import io.headroom.formats.text.Names;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;

/** Walks a document once: long lists item by item, and each item as a {@link Value}. */
final class Cursor {
  private static final int MOST_VALUES_IN_AN_ITEM = 250_000;
  private static final int LONGEST_TEXT = 20_000;
  private static final String MERGE_KEY = "<<";

  private final Tokens tokens;
  private Token token;
  private int depth;
  private int values;

  Cursor(FileText text) {
    tokens = Tokens.of(text);
    token = tokens.next();
  }

  Place place() {
    return token.place();
  }

  boolean atMapping() {
    return token.kind() == Kind.START_MAP;
  }

  /** Calls back with each key, and its place, for the caller to read the value that follows. */
  void eachEntry(String what, BiConsumer<String, Place> entry) {
    if (enter(Kind.START_MAP, what + " must be keys with values, as in {key: value}")) {
      while (token.kind() != Kind.END) {
        Token key = key();
        entry.accept(key.text(), key.place());
      }
      advance();
    }
  }

  /** The same for a mapping of a few known keys, none of which may repeat. */
  void eachField(String what, BiConsumer<String, Place> field) {
    Set<String> seen = new HashSet<>();
    eachEntry(
        what,
        (key, place) -> {
          if (seen.add(key)) {
            field.accept(key, place);
          } else {
            place.problem(repeated(key));
            skip();
          }
          place.checkLimit(Limit.OTHER_ITEMS, seen.size());
        });
  }

  /** Calls back for the caller to read each item of a list. */
  void eachItem(String what, Runnable item) {
    if (enter(Kind.START_LIST, what + " must be a list, with a dash before each item")) {
      while (token.kind() != Kind.END) {
        item.run();
      }
      advance();
    }
  }

  Value value() {
    values = 0;
    return nested();
  }

  void skip() {
    int outside = depth;
    do {
      advance();
    } while (depth > outside);
  }

  /** Checks that nothing follows the document. */
  void finish() {
    while (token.kind() == Kind.EMPTY) {
      advance();
    }
    if (token.kind() != Kind.END_OF_FILE) {
      throw place().fatal("a second document starts here; put it in a file of its own");
    }
  }

  private Value nested() {
    Token first = advance();
    if (++values > MOST_VALUES_IN_AN_ITEM && !isStored()) {
      throw first.place().tooLarge("one item holds over " + MOST_VALUES_IN_AN_ITEM + " values");
    }
    if (first.kind() == Kind.START_MAP) {
      return mapping(first.place());
    } else if (first.kind() != Kind.START_LIST) {
      return new Value.Scalar(first.place(), first.kind(), first.text());
    }
    List<Value> items = new ArrayList<>();
    while (token.kind() != Kind.END) {
      items.add(nested());
    }
    advance();
    return new Value.Items(first.place(), items);
  }

  private Value mapping(Place place) {
    Map<String, Value.Entry> entries = new LinkedHashMap<>();
    while (token.kind() != Kind.END) {
      Token key = key();
      if (entries.putIfAbsent(key.text(), new Value.Entry(key.place(), nested())) != null) {
        key.place().problem(repeated(key.text()));
      }
    }
    advance();
    Value.Entry merge = entries.remove(MERGE_KEY);
    if (merge != null) {
      Value merged = merge.value();
      for (Value other : merged instanceof Value.Items list ? list.items() : List.of(merged)) {
        if (other instanceof Value.Mapping defaults) {
          defaults.entries().forEach(entries::putIfAbsent);
        } else {
          other.place().problem("<< must be followed by keys with values, or an alias of some");
        }
      }
    }
    return new Value.Mapping(place, entries);
  }

  private boolean enter(Kind start, String otherwise) {
    Kind kind = token.kind();
    if (kind == start) {
      advance();
      return true;
    }
    if (kind == Kind.START_MAP || kind == Kind.START_LIST || kind == Kind.TEXT) {
      boolean pasted = token.text().contains(":\u00a0");
      throw place()
          .fatal(
              otherwise
                  + (pasted
                      ? "; a no-break space follows a colon, where YAML needs a plain one"
                      : ""));
    }
    advance();
    return false;
  }

  private Token key() {
    if (token.kind() == Kind.START_MAP || token.kind() == Kind.START_LIST) {
      throw place().fatal("a key must be plain text");
    }
    return advance();
  }

  private Token advance() {
    Token current = token;
    switch (current.kind()) {
      case START_MAP, START_LIST -> current.place().checkLimit(Limit.NESTING, ++depth);
      case END -> depth--;
      case END_OF_FILE -> throw current.place().fatal("the file holds nothing but comments");
      default -> {}
    }
    if (current.text().length() > LONGEST_TEXT && !isStored()) {
      throw current.place().tooLarge("a value is longer than " + LONGEST_TEXT + " characters");
    }
    token = tokens.next();
    return current;
  }

  private boolean isStored() {
    return place().source().has(Source.Trait.STORED);
  }

  private static String repeated(String key) {
    return "the key " + Names.quote(key) + " appears twice";
  }
}
