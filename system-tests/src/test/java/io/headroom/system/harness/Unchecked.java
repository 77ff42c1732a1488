package io.headroom.system.harness;

import java.util.concurrent.Callable;

/** Spares tests the checked exceptions of the harness, any of which just fails the test. */
final class Unchecked {
  private Unchecked() {}

  static <T> T get(Callable<T> action) {
    try {
      return action.call();
    } catch (RuntimeException e) {
      throw e;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    } catch (Exception e) {
      throw new IllegalStateException(e);
    }
  }
}
