package io.headroom.engine.routing;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Numbers grouped by key: those of key k are {@code items[start[k]]} up to {@code start[k + 1]}.
 */
final class Adjacency {
  final int[] start;
  final int[] items;

  private Adjacency(int[] start, int[] items) {
    this.start = start;
    this.items = items;
  }

  /** Groups the positions of {@code keys} by their value, leaving out negative keys. */
  static Adjacency byKey(int[] keys, int keyCount) {
    int[] start = new int[keyCount + 1];
    for (int key : keys) {
      if (key >= 0) {
        start[key + 1]++;
      }
    }
    for (int key = 0; key < keyCount; key++) {
      start[key + 1] += start[key];
    }
    int[] items = new int[start[keyCount]];
    int[] next = start.clone();
    for (int item = 0; item < keys.length; item++) {
      if (keys[item] >= 0) {
        items[next[keys[item]]++] = item;
      }
    }
    return new Adjacency(start, items);
  }

  IntStream of(int key) {
    return Arrays.stream(items, start[key], start[key + 1]);
  }
}
