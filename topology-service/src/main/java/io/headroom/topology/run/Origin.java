package io.headroom.topology.run;

import io.headroom.topology.network.Basis;
import org.jspecify.annotations.Nullable;

/**
 * Where a run comes from.
 *
 * @param forecastId of the event that started it
 */
public record Origin(
    Trigger trigger,
    String network,
    int networkVersion,
    @Nullable Integer forecastVersion,
    @Nullable String forecastId,
    @Nullable String plan) {

  public static Origin of(Trigger trigger, Basis basis, @Nullable String plan) {
    return new Origin(
        trigger,
        basis.network(),
        basis.networkVersion(),
        basis.forecastVersion(),
        basis.forecastId(),
        plan);
  }
}
