package io.headroom.engine.markov;

import io.headroom.engine.flow.Monitor;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds a chain's stationary distribution by multilevel aggregation: Gauss-Seidel sweeps settle
 * neighbouring states, and ever coarser chains move probability across long distances. Corrections
 * multiply, so small probabilities get the same relative accuracy as large ones.
 *
 * <p>A cycle takes O(states × classes) time and memory, and a few dozen cycles usually suffice.
 */
public final class MultilevelSolver {
  private static final int DIRECT_STATES = 40;
  private static final int FIRST_REGROUPING = 32;
  private static final int MAX_CYCLES = 1000;

  /** Above this relative change, a cycle is too far from linear for mixing to help. */
  private static final double MIX_BELOW = 0.5;

  private final Monitor monitor;
  private long budget;

  /**
   * Makes a solver with a budget.
   *
   * @param budget visits to a state and class, over all the chains given to this solver
   */
  public MultilevelSolver(long budget, Monitor monitor) {
    this.budget = budget;
    this.monitor = monitor;
  }

  /**
   * Iterates until a cycle changes no probability p by more than {@code tolerance × (p +
   * negligible)}.
   *
   * @return false if the budget ran out first
   */
  public boolean solve(BirthDeathChain chain, double tolerance, double negligible) {
    Grid grid = chain.grid;
    chain.normalise();
    if (grid.size <= DIRECT_STATES) {
      StateReduction.solve(grid);
      return true;
    }
    grid.ratesChanged();
    List<Coarsening> levels = levelsBelow(grid);
    AndersonMixing mixing = new AndersonMixing(grid.size, negligible);
    double[] before = new double[grid.size];
    for (int cycle = 0; cycle < MAX_CYCLES && budget > 0; cycle++) {
      monitor.checkpoint();
      if (cycle >= FIRST_REGROUPING && Integer.bitCount(cycle) == 1) {
        // Slow progress: the first guess may have misjudged which classes are busy.
        levels = levelsBelow(grid);
        mixing.forget();
      }
      System.arraycopy(grid.weights, 0, before, 0, grid.size);
      cycle(grid, levels, 0, grid.size);
      chain.normalise();
      double change = mixing.record(before, grid.weights);
      if (change <= tolerance) {
        return true;
      } else if (change < MIX_BELOW) {
        mixing.mix(grid.weights);
        chain.normalise();
      } else {
        mixing.forget();
      }
    }
    return false;
  }

  private static List<Coarsening> levelsBelow(Grid finest) {
    List<Coarsening> levels = new ArrayList<>();
    for (Grid grid = finest; grid.size > DIRECT_STATES; ) {
      Coarsening level = new Coarsening(grid);
      levels.add(level);
      grid = level.coarse;
    }
    return levels;
  }

  private void cycle(Grid grid, List<Coarsening> levels, int depth, int lastDoubled) {
    if (depth == levels.size()) {
      StateReduction.solve(grid);
      return;
    }
    budget -= 3L * grid.size * grid.classes;
    Coarsening level = levels.get(depth);
    grid.sweepUp();
    level.restrict();
    // Two visits pay wherever the chain has shrunk enough to keep the whole cycle's cost linear.
    boolean twice = 3 * level.coarse.size <= lastDoubled && depth + 1 < levels.size();
    for (int visit = twice ? 2 : 1; visit > 0; visit--) {
      cycle(level.coarse, levels, depth + 1, twice ? level.coarse.size : lastDoubled);
    }
    level.correct();
    grid.sweepDown();
  }
}
