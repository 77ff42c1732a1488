package io.headroom.service.topology;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;

/**
 * Keeps the values that were used last from being collected, until they have lain unused for a
 * while. A cache that goes by frequency would favour runs that have ended.
 */
final class RecentlyUsed<K> {
  private final int capacity;
  private final Executor afterLinger;
  private final Map<K, Use> held = new LinkedHashMap<>();
  private long uses;

  private record Use(long number, Object value) {}

  RecentlyUsed(int capacity, Duration linger) {
    this(
        capacity,
        CompletableFuture.delayedExecutor(linger.toMillis(), TimeUnit.MILLISECONDS, Runnable::run));
  }

  RecentlyUsed(int capacity, Executor afterLinger) {
    this.capacity = capacity;
    this.afterLinger = afterLinger;
  }

  synchronized void use(K key, Object value) {
    long number = ++uses;
    held.remove(key);
    held.put(key, new Use(number, value));
    if (held.size() > capacity) {
      held.remove(held.keySet().iterator().next());
    }
    afterLinger.execute(() -> forgetUse(number));
  }

  synchronized void forget(K key) {
    held.remove(key);
  }

  synchronized boolean holds(K key) {
    return held.containsKey(key);
  }

  private synchronized void forgetUse(long number) {
    held.values().removeIf(use -> use.number() == number);
  }
}
