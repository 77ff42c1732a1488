package io.headroom.engine.simulation;

import io.headroom.engine.model.SimulationOptions.Sizes;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * The flows of one class that are in progress. All of them go at the same rate, so one odometer
 * serves the class: a flow ends at a reading that is known when it starts, and a change of rate
 * touches no flow.
 */
interface Backlog {
  static Backlog of(Sizes sizes, double meanSize, SplittableRandom random) {
    return sizes == Sizes.EXPONENTIAL
        ? new Memoryless(meanSize, random)
        : new Ordered(sizes, meanSize, random);
  }

  /** Adds flows that are already under way when the odometer starts from zero. */
  void preload(int flows);

  void start(double odometer);

  /** Ends the flow that is due first. */
  void finish(double odometer);

  /** The reading at which the next flow ends; meaningful only while there is one. */
  double nextEnd();

  /** Exponential sizes: the next end is drawn afresh at each change, and no flow is stored. */
  final class Memoryless implements Backlog {
    private final double meanSize;
    private final SplittableRandom random;
    private int flows;
    private double nextEnd;

    private Memoryless(double meanSize, SplittableRandom random) {
      this.meanSize = meanSize;
      this.random = random;
    }

    @Override
    public void preload(int count) {
      change(count, 0);
    }

    @Override
    public void start(double odometer) {
      change(1, odometer);
    }

    @Override
    public void finish(double odometer) {
      change(-1, odometer);
    }

    private void change(int by, double odometer) {
      flows += by;
      if (flows > 0) {
        nextEnd = odometer + meanSize * FlowSizes.exponential(random) / flows;
      }
    }

    @Override
    public double nextEnd() {
      return nextEnd;
    }
  }

  /** Any sizes: the ends are kept in a heap with four children to a node. */
  final class Ordered implements Backlog {
    private final Sizes sizes;
    private final double meanSize;
    private final SplittableRandom random;
    private double[] ends = new double[4];
    private int flows;

    private Ordered(Sizes sizes, double meanSize, SplittableRandom random) {
      this.sizes = sizes;
      this.meanSize = meanSize;
      this.random = random;
    }

    @Override
    public void preload(int count) {
      for (int flow = 0; flow < count; flow++) {
        push(meanSize * FlowSizes.drawRemainder(sizes, random));
      }
    }

    @Override
    public void start(double odometer) {
      push(odometer + meanSize * FlowSizes.draw(sizes, random));
    }

    private void push(double end) {
      if (flows == ends.length) {
        ends = Arrays.copyOf(ends, 2 * flows);
      }
      int place = flows++;
      while (place > 0 && ends[(place - 1) / 4] > end) {
        ends[place] = ends[(place - 1) / 4];
        place = (place - 1) / 4;
      }
      ends[place] = end;
    }

    @Override
    public void finish(double odometer) {
      double moved = ends[--flows];
      int place = 0;
      for (int first = 1; first < flows; first = 4 * place + 1) {
        int least = first;
        for (int child = first + 1; child < Math.min(first + 4, flows); child++) {
          least = ends[child] < ends[least] ? child : least;
        }
        if (ends[least] >= moved) {
          break;
        }
        ends[place] = ends[least];
        place = least;
      }
      ends[place] = moved;
    }

    @Override
    public double nextEnd() {
      return ends[0];
    }
  }
}
