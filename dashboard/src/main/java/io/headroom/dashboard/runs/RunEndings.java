package io.headroom.dashboard.runs;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import jakarta.inject.Singleton;
import java.util.UUID;
import java.util.concurrent.CountDownLatch;

/** Wakes the requests that wait for a run, when it is this instance that ends it. */
@Singleton
public final class RunEndings {
  // An entry lasts as long as some request holds it.
  private final LoadingCache<UUID, CountDownLatch> awaited =
      Caffeine.newBuilder().weakValues().build(id -> new CountDownLatch(1));

  /** Call once the ending is committed. */
  public void announce(UUID id) {
    CountDownLatch ending = awaited.asMap().remove(id);
    if (ending != null) {
      ending.countDown();
    }
  }

  CountDownLatch watch(UUID id) {
    return awaited.get(id);
  }
}
