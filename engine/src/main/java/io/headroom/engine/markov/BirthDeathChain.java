package io.headroom.engine.markov;

import java.util.Arrays;

/**
 * A Markov chain whose state counts the customers of several classes, and whose every step adds or
 * removes one of them. It starts as the empty state alone and is grown by {@link #extend}; a birth
 * that would leave the states added so far is lost.
 *
 * <p>A state always comes after every state below it, so neighbours are found through one another
 * and no table of states is needed. Each new state gets the weight it would have if the chain were
 * reversible, which {@link MultilevelSolver} then corrects.
 */
public final class BirthDeathChain {
  /** The most classes that a chain can have. */
  public static final int MAX_CLASSES = 30;

  /** Stands for a neighbour that is not in the chain. */
  public static final int NONE = -1;

  /** Weights are kept above this, so that products with rates never underflow. */
  static final double FLOOR = 1e-250;

  private static final double RESCALE_ABOVE = 1e100;

  /** The rates out of a state. */
  public interface Dynamics {
    /**
     * Fills in each class's rates. It is called once for each state, in the order of their numbers.
     * Every state but the empty one must have some death.
     */
    void rates(int[] counts, double[] births, double[] deaths);
  }

  final Grid grid;
  private final int classes;
  private final Dynamics dynamics;
  private final int[] newCounts;
  private final double[] newBirths;
  private final double[] newDeaths;
  private int[] pending = new int[16];
  private double total;

  public BirthDeathChain(int classes, Dynamics dynamics) {
    if (classes > MAX_CLASSES) {
      throw new IllegalArgumentException("a chain has at most " + MAX_CLASSES + " classes");
    }
    this.classes = classes;
    this.dynamics = dynamics;
    grid = new Grid(classes);
    newCounts = new int[classes];
    newBirths = new double[classes];
    newDeaths = new double[classes];
    storeRates(grid.append());
    grid.weights[0] = 1;
    total = 1;
  }

  public int size() {
    return grid.size;
  }

  public int count(int state, int kind) {
    return grid.counts[state * classes + kind];
  }

  /** The rate of births, whether or not they stay in the chain. */
  public double birth(int state, int kind) {
    return grid.births[state * classes + kind];
  }

  public double death(int state, int kind) {
    return grid.deaths[state * classes + kind];
  }

  /** The state with one more of this class, or {@link #NONE}. */
  public int above(int state, int kind) {
    return grid.above[state * classes + kind];
  }

  /** The state with one fewer of this class, or {@link #NONE}. */
  public int below(int state, int kind) {
    return grid.below[state * classes + kind];
  }

  /** The stationary probability once solved; a first guess at it for states added since. */
  public double probability(int state) {
    return grid.weights[state] / total;
  }

  /**
   * Adds every state that one birth leads to from this one, and all the states below them.
   *
   * @return false if that would pass {@code maxStates}; the chain is then whole, but smaller
   */
  public boolean extend(int state, int maxStates) {
    for (int kind = 0; kind < classes; kind++) {
      if (birth(state, kind) > 0 && above(state, kind) == NONE && !reach(state, kind, maxStates)) {
        return false;
      }
    }
    return true;
  }

  /** Adds every state that can be reached, unless there are more than {@code maxStates}. */
  public boolean extendFully(int maxStates) {
    for (int state = 0; state < size(); state++) {
      if (!extend(state, maxStates)) {
        return false;
      }
    }
    return true;
  }

  void normalise() {
    grid.scaleTo(1);
    total = 1;
  }

  private boolean reach(int from, int kind, int maxStates) {
    int depth = 0;
    pending[depth++] = from;
    while (depth > 0) {
      int state = pending[depth - 1];
      int lacking = lowerNeighbourWithoutStep(state, kind);
      if (lacking != NONE) {
        if (depth == pending.length) {
          pending = Arrays.copyOf(pending, 2 * depth);
        }
        pending[depth++] = lacking;
      } else if (size() >= maxStates) {
        return false;
      } else {
        addAbove(state, kind);
        depth--;
      }
    }
    return true;
  }

  private int lowerNeighbourWithoutStep(int state, int kind) {
    for (int other = 0; other < classes; other++) {
      int lower = below(state, other);
      if (lower != NONE && above(lower, kind) == NONE) {
        return lower;
      }
    }
    return NONE;
  }

  private void addAbove(int from, int kind) {
    int state = grid.append();
    double inflow = 0;
    for (int other = 0; other < classes; other++) {
      newCounts[other] = count(from, other) + (other == kind ? 1 : 0);
      if (newCounts[other] > 0) {
        int lower = other == kind ? from : above(below(from, other), kind);
        grid.join(lower, other, state);
        inflow += grid.weights[lower] * birth(lower, other);
      }
    }
    storeRates(state);
    double outflow = 0;
    for (double death : newDeaths) {
      outflow += death;
    }
    grid.weights[state] = Math.max(FLOOR, inflow / outflow);
    total += grid.weights[state];
    if (total > RESCALE_ABOVE) {
      normalise();
    }
  }

  private void storeRates(int state) {
    dynamics.rates(newCounts, newBirths, newDeaths);
    System.arraycopy(newCounts, 0, grid.counts, state * classes, classes);
    System.arraycopy(newBirths, 0, grid.births, state * classes, classes);
    System.arraycopy(newDeaths, 0, grid.deaths, state * classes, classes);
  }
}
