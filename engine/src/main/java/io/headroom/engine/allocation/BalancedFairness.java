package io.headroom.engine.allocation;

import io.headroom.engine.states.BalanceFunction;

/**
 * Balanced fairness, read from a table of the balance function. Beyond the table, proportional
 * fairness stands in: the two approach each other as flows grow many.
 */
final class BalancedFairness implements Rule {
  private final BalanceFunction table;
  private final Rule standIn;
  private final int[] contending;
  private final double[] classRates;

  BalancedFairness(Routes routes, BalanceFunction table, Rule standIn) {
    this.table = table;
    this.standIn = standIn;
    contending = new int[routes.limits.length];
    classRates = new double[contending.length];
  }

  @Override
  public long share(Contention contention) {
    // The balance function is a product over parts that do not compete, so the others can be empty.
    for (int member = 0; member < contention.members; member++) {
      contending[contention.classIds[member]] = (int) contention.flows[member];
    }
    contention.approximate = !table.covers(contending);
    if (!contention.approximate) {
      table.rates(contending, classRates);
    }
    for (int member = 0; member < contention.members; member++) {
      int kind = contention.classIds[member];
      contention.rates[member] = classRates[kind] / contending[kind];
      contending[kind] = 0;
    }
    return contending.length
        + (contention.approximate ? standIn.share(contention) : 15L * contention.members);
  }
}
