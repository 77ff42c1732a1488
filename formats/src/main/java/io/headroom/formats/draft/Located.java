package io.headroom.formats.draft;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** A list of items that remembers where each came from, packed since there may be a million. */
final class Located<T> {
  static final int MOST_SOURCES = 1 << 10;
  private static final int BITS = 27;
  private static final int MASK = (1 << BITS) - 1;

  private final List<Source> sources;
  private final List<String> fields;
  private final int stride;
  private final List<T> items = new ArrayList<>();
  private final BitSet unnamed = new BitSet();
  private long[] places = new long[64];

  /** Keeps the place of each item, and of these fields of it. */
  Located(List<Source> sources, String... fields) {
    this.sources = sources;
    this.fields = List.of(fields);
    stride = fields.length + 1;
  }

  void add(T item, Fields from) {
    int first = items.size() * stride;
    unnamed.set(items.size(), !from.has("id"));
    add(item, from.place());
    for (int i = 0; i < fields.size(); i++) {
      places[first + 1 + i] = pack(from.place(fields.get(i)));
    }
  }

  void add(T item, Place place) {
    int first = items.size() * stride;
    if (first + stride > places.length) {
      places = Arrays.copyOf(places, places.length + places.length / 2);
    }
    Arrays.fill(places, first, first + stride, pack(place));
    items.add(item);
  }

  /** The list itself, whose items may be replaced. */
  List<T> items() {
    return items;
  }

  int size() {
    return items.size();
  }

  /** Whether its file gave the item no id. */
  boolean isUnnamed(int index) {
    return unnamed.get(index);
  }

  Source source(int index) {
    return sources.get((int) (places[index * stride] >>> (2 * BITS)));
  }

  Place place(int index, String field) {
    long packed = places[index * stride + 1 + fields.indexOf(field)];
    return source(index).at((int) (packed >>> BITS) & MASK, (int) packed & MASK);
  }

  private static long pack(Place place) {
    long line = place.line() > MASK ? 0 : Math.max(0, place.line());
    long column = place.column() > MASK ? 0 : Math.max(0, place.column());
    return ((long) place.source().index() << (2 * BITS)) | (line << BITS) | column;
  }
}
