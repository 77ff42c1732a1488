package io.headroom.engine.result;

import io.headroom.engine.model.Labelled;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Capacity to add to one circuit before one period begins. Rates are bit/s.
 *
 * @param link the circuit's first link
 * @param capacityBefore of that link
 */
public record Purchase(
    @Nullable String period,
    @Nullable LocalDate date,
    String link,
    List<Item> modules,
    double capacityBefore,
    double capacityAfter,
    double cost,
    Reason reason) {
  /** So many modules of one size, each at this cost. */
  public record Item(double capacity, double cost, int count) {}

  /** What calls for the purchase. */
  public enum Reason implements Labelled {
    CONGESTION,
    THROUGHPUT,
    UTILIZATION
  }
}
