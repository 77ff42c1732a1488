package io.headroom.engine.convolution;

import io.headroom.engine.budget.Cost;
import io.headroom.engine.flow.Monitor;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ForkJoinTask;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The independent demands that meet on one link, added in pairs. Keeping the partial sums lets one
 * pass back down give every term the effect of all the others, with no division.
 */
public final class Superposition {
  /** Less work than this is not worth handing to another thread. */
  public static final double WORTH_A_THREAD = 2e5;

  private static final int OPERATIONS_PER_STRAND_PAIR = 400;
  private static final int OPERATIONS_PER_POINT = 4;
  private static final int MOST_STRAND_PAIRS = 250_000;

  private final Frame frame;
  private final Shape shape;
  private final Cost cost;
  private final int firstTerm;
  private final @Nullable Superposition left;
  private final @Nullable Superposition right;

  private Superposition(
      Frame frame,
      Shape shape,
      Cost cost,
      int firstTerm,
      @Nullable Superposition left,
      @Nullable Superposition right) {
    this.frame = frame;
    this.shape = shape;
    this.cost = cost;
    this.firstTerm = firstTerm;
    this.left = left;
    this.right = right;
  }

  /** Plans the sum of at least one term; gives up as soon as it would take too many operations. */
  public static Optional<Superposition> plan(Frame frame, List<Shape> terms, double operations) {
    return Optional.ofNullable(plan(frame, terms, 0, terms.size(), operations, false));
  }

  /**
   * The same, for a sum whose worth is zero up to the capacity. Only its tail is computed then,
   * which saves the largest convolutions.
   */
  public static Optional<Superposition> planTail(
      Frame frame, List<Shape> terms, double operations) {
    return Optional.ofNullable(plan(frame, terms, 0, terms.size(), operations, true));
  }

  private static @Nullable Superposition plan(
      Frame frame, List<Shape> terms, int from, int to, double operations, boolean tailOnly) {
    if (to - from == 1) {
      Shape term = terms.get(from);
      return new Superposition(frame, term, new Cost(0, 3 * term.bytes()), from, null, null);
    }
    int middle = (from + to) >>> 1;
    Superposition left = plan(frame, terms, from, middle, operations, false);
    Superposition right =
        left == null
            ? null
            : plan(frame, terms, middle, to, operations - left.cost.operations(), false);
    if (left == null
        || right == null
        || (long) left.shape.grid.strands() * right.shape.grid.strands() > MOST_STRAND_PAIRS) {
      return null;
    }
    Envelope envelope = left.shape.envelope.plus(right.shape.envelope);
    Grid grid =
        tailOnly
            ? Grid.empty(frame.stride())
            : Grid.sum(
                left.shape.grid, right.shape.grid, frame.low(envelope), frame.high(envelope));
    Shape shape = new Shape(grid, envelope, left.shape.filled * right.shape.filled);
    Cost own = new Cost(operations(left.shape, right.shape, grid), shape.bytes());
    Cost cost = left.cost.plus(right.cost).plus(own);
    return cost.operations() > operations
        ? null
        : new Superposition(frame, shape, cost, from, left, right);
  }

  private static double operations(Shape first, Shape second, Grid sum) {
    Grid a = first.grid;
    Grid b = second.grid;
    double overhead = 0;
    double dense = 0;
    for (int i = 0; i < a.strands(); i++) {
      for (int j = 0; j < b.strands(); j++) {
        double m = (double) a.length(i);
        double n = (double) b.length(j);
        overhead += OPERATIONS_PER_STRAND_PAIR + OPERATIONS_PER_POINT * (m + n);
        long least = a.first(i) + b.first(j);
        int strand = sum.search(least);
        if (strand >= 0 && least <= sum.last(strand)) {
          double reach = (double) (sum.last(strand) - least) / (double) sum.stride + 1;
          dense += Math.min(m * n, reach * (reach + 1) / 2) / Convolution.SPEED_UP;
        }
      }
    }
    double byFirst = Math.min(dense, first.filled * b.points());
    double bySecond = Math.min(dense, second.filled * a.points());
    // One convolution on the way up; on the way down, one toward each term for each of two worths.
    return 5 * overhead + Math.min(byFirst, bySecond) + 2 * (byFirst + bySecond);
  }

  public Shape shape() {
    return shape;
  }

  /** Of both passes. The memory includes the terms and their worths. */
  public Cost cost() {
    return cost;
  }

  /** Adds the terms, which have the planned shapes, in the planned order. */
  public Sum add(List<Occupancy> terms, Monitor monitor) {
    Superposition first = left;
    Superposition second = right;
    if (first == null || second == null) {
      return new Sum(terms.get(firstTerm), null, null);
    }
    return both(
        () -> first.add(terms, monitor),
        () -> second.add(terms, monitor),
        (a, b) ->
            new Sum(Occupancy.sum(frame, shape.grid, a.total, b.total, monitor::checkpoint), a, b));
  }

  private <T, R> R both(Supplier<T> first, Supplier<T> second, BiFunction<T, T, R> combine) {
    if (cost.operations() < WORTH_A_THREAD) {
      return combine.apply(first.get(), second.get());
    }
    ForkJoinTask<T> forked = ForkJoinTask.adapt(second::get).fork();
    return combine.apply(first.get(), forked.join());
  }

  /** The sum, with the partial sums that led to it. */
  public final class Sum {
    private final Occupancy total;
    private final @Nullable Sum first;
    private final @Nullable Sum second;

    private Sum(Occupancy total, @Nullable Sum first, @Nullable Sum second) {
      this.total = total;
      this.first = first;
      this.second = second;
    }

    public Occupancy total() {
      return total;
    }

    /** Turns the worth of the sum into the worth of each term, in their order. */
    public List<Worth> share(Worth worth, Monitor monitor) {
      Sum a = first;
      Sum b = second;
      if (a == null || b == null) {
        return List.of(worth);
      }
      return both(
          () -> a.share(worth.ofTerm(frame, a.total.grid, b.total, monitor::checkpoint), monitor),
          () -> b.share(worth.ofTerm(frame, b.total.grid, a.total, monitor::checkpoint), monitor),
          (some, others) -> {
            List<Worth> all = new ArrayList<>(some);
            all.addAll(others);
            return all;
          });
    }
  }
}
