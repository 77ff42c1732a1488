package io.headroom.formats.document;

import io.headroom.formats.draft.FileText;
import io.headroom.formats.draft.Place;
import java.util.regex.Pattern;

/** A YAML or JSON text as a flat run of tokens. A mapping's keys are scalars like any other. */
interface Tokens {
  /** A comment, or a brace and then a quote or a comment. YAML's flow style starts otherwise. */
  Pattern JSON_START =
      Pattern.compile("\\p{javaWhitespace}*+(/[/*]|\\{\\p{javaWhitespace}*+[\"/])");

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
    return JSON_START.matcher(text.head()).lookingAt()
        ? new JsonTokens(text)
        : new YamlTokens(text);
  }
}
