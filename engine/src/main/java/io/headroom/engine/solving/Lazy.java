package io.headroom.engine.solving;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A value made on first use, by the first caller that needs it. A failed attempt is not remembered.
 */
final class Lazy<T> {
  private @Nullable T value;

  synchronized T get(Supplier<T> make) {
    if (value == null) {
      value = make.get();
    }
    return value;
  }
}
