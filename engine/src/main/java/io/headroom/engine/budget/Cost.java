package io.headroom.engine.budget;

/**
 * What a calculation takes, or may take. It is counted and never timed, so that a scenario gets the
 * same method on every machine.
 *
 * @param operations scalar steps, each of roughly a nanosecond on one core
 * @param bytes the most memory held at once
 */
public record Cost(double operations, double bytes) {
  public static final Cost NOTHING = new Cost(0, 0);
  public static final Cost ENDLESS = new Cost(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

  public Cost plus(Cost other) {
    return new Cost(operations + other.operations, bytes + other.bytes);
  }

  public boolean fits(Cost budget) {
    return operations <= budget.operations && bytes <= budget.bytes;
  }
}
