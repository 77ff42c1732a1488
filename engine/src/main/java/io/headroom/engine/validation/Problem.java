package io.headroom.engine.validation;

/**
 * Something that keeps a scenario from being solved.
 *
 * @param index the item's place in its list, from 0; -1 when the part as a whole is at fault
 * @param field the field at fault, by its name in a scenario file
 * @param message names the item and the cause, so that it can be shown alone
 */
public record Problem(Part part, int index, String field, String message) {
  /** The part of a scenario that holds the item. */
  public enum Part {
    SCENARIO,
    NODE,
    LINK,
    TIER,
    DEMAND,
    SLICE,
    PERIOD,
    NODE_GROWTH,
    DEMAND_GROWTH,
    OUTAGE
  }
}
