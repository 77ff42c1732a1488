package io.headroom.service.kafka;

import io.headroom.service.fault.UnavailableException;
import java.time.Duration;

/** Waits between two tries. */
public final class Pause {
  private Pause() {}

  /** Throws {@link UnavailableException} when the service stops meanwhile. */
  public static void of(Duration time) {
    try {
      Thread.sleep(time.toMillis());
    } catch (InterruptedException e) {
      throw interrupted(e);
    }
  }

  /** For any other wait that the service's stop cuts short. */
  public static UnavailableException interrupted(InterruptedException cause) {
    Thread.currentThread().interrupt();
    return new UnavailableException("the service is stopping", cause);
  }
}
