package io.headroom.events;

import io.headroom.formats.input.InputProblem;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Why a forecast event started nothing, for whoever sent it.
 *
 * @param id the event's, if it could be read
 * @param partition with {@code offset}, where the event lies in its topic
 * @param excerpt the start of the event
 */
public record RejectedForecast(
    @Nullable String id,
    @Nullable String network,
    String reason,
    List<InputProblem> problems,
    int partition,
    long offset,
    String excerpt) {

  public byte[] encode() {
    return MessageCodec.wrap(Encoding.JSON, "forecast-rejected", this);
  }
}
