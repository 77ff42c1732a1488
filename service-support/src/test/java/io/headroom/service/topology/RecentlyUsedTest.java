package io.headroom.service.topology;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RecentlyUsedTest {
  private final List<Runnable> timers = new ArrayList<>();
  private final RecentlyUsed<String> recent = new RecentlyUsed<>(2, timers::add);

  @Test
  void theOneUsedLongestAgoMakesRoom() {
    Stream.of("a", "b", "a", "c").forEach(key -> recent.use(key, key));

    assertThat(Stream.of("a", "b", "c").filter(recent::holds)).containsExactly("a", "c");
  }

  @Test
  void aValueGoesOnlyWhenItsLastUseIsOld() {
    recent.use("a", 1);
    recent.use("a", 1);

    timers.get(0).run();
    assertThat(recent.holds("a")).isTrue();
    timers.get(1).run();
    assertThat(recent.holds("a")).isFalse();
  }
}
