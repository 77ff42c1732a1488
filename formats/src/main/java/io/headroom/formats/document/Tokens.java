package io.headroom.formats.document;

import io.headroom.formats.draft.FileText;
import io.headroom.formats.draft.Place;

/** A YAML or JSON text as a flat run of tokens. A mapping's keys are scalars like any other. */
interface Tokens {
  /** What comes next in the text. */
  enum Kind {
    START_MAP,
    START_LIST,
    /** Of a mapping or a list. */
    END,
    TEXT,
    /** A plain {@code null} in YAML, which as a name is just a word. */
    NULL_WORD,
    NULL,
    /** Nothing after the colon. */
    EMPTY,
    END_OF_FILE
  }

  /** One token; only scalars have text. */
  record Token(Kind kind, String text, Place place) {}

  /** Throws {@link InputException} where the syntax is broken. */
  Token next();

  /** The parser for the text, told by how it starts. */
  static Tokens of(FileText text) {
    String start = text.head().stripLeading();
    boolean json =
        start.startsWith("//")
            || start.startsWith("/*")
            || (start.startsWith("{") && start.substring(1).stripLeading().matches("(?s)[\"/].*"));
    return json ? new JsonTokens(text) : new YamlTokens(text);
  }
}
