package io.headroom.formats.document;

import io.headroom.formats.document.Tokens.Kind;
import io.headroom.formats.draft.Place;
import java.util.List;
import java.util.Map;

/** A small part of a document, held whole: one link, say, or the targets. */
sealed interface Value {
  Place place();

  /** Text, a number as typed, or one of the ways of writing nothing. */
  record Scalar(Place place, Kind kind, String text) implements Value {
    boolean isNothing() {
      return kind != Kind.TEXT;
    }
  }

  /** A list. */
  record Items(Place place, List<Value> items) implements Value {}

  /** Keys and their values, in order. */
  record Mapping(Place place, Map<String, Entry> entries) implements Value {}

  /** A value, and where its key stands. */
  record Entry(Place key, Value value) {}
}
