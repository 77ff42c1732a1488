package io.headroom.engine.mesh;

import io.headroom.engine.routing.PathGraph;
import java.util.Arrays;
import java.util.stream.IntStream;

/** For each stop of a path graph, the arcs on its paths that slow flows most. Not thread-safe. */
public final class Blame {
  /** How many arcs a row names at most. */
  public static final int ARCS = 3;

  public static final int NONE = -1;

  /** An arc that does less than this share of the worst one's harm is not named. */
  private static final double MINOR = 0.1;

  private int[] worst = new int[0];
  private double[] harm = new double[0];

  /** Room for so many rows' arcs, with none named. */
  public static int[] nobody(int rows) {
    int[] arcs = new int[rows * ARCS];
    Arrays.fill(arcs, NONE);
    return arcs;
  }

  public static IntStream of(int[] arcsByRow, int row) {
    return Arrays.stream(arcsByRow, row * ARCS, (row + 1) * ARCS).filter(arc -> arc != NONE);
  }

  public static void copy(int[] from, int fromRow, int[] to, int toRow) {
    System.arraycopy(from, fromRow * ARCS, to, toRow * ARCS, ARCS);
  }

  public void compute(PathGraph graph, double[] harmByArc) {
    harm = harmByArc;
    if (worst.length < graph.stops() * ARCS) {
      worst = new int[graph.stops() * ARCS];
    }
    Arrays.fill(worst, 0, graph.stops() * ARCS, NONE);
    for (int stop = graph.stops() - 1; stop >= 0; stop--) {
      for (int hop = graph.firstHop(stop); hop < graph.firstHop(stop + 1); hop++) {
        for (int rank = 0; rank < ARCS; rank++) {
          consider(stop, worst[graph.next(hop) * ARCS + rank]);
        }
        consider(stop, graph.arc(hop));
      }
    }
  }

  /** Writes the arcs to blame for flows that start at a stop into a row's place. */
  public void write(int stop, int[] arcsByRow, int row) {
    for (int rank = 0; rank < ARCS; rank++) {
      int arc = worst[stop * ARCS + rank];
      boolean matters = arc != NONE && harm[arc] >= MINOR * harm[worst[stop * ARCS]];
      arcsByRow[row * ARCS + rank] = matters ? arc : NONE;
    }
  }

  private void consider(int stop, int arc) {
    if (arc == NONE || harm[arc] == 0) {
      return;
    }
    int last = (stop + 1) * ARCS - 1;
    for (int slot = stop * ARCS; slot <= last && worst[slot] != arc; slot++) {
      if (worst[slot] == NONE || harm[arc] > harm[worst[slot]]) {
        for (int later = last; later > slot; later--) {
          worst[later] = worst[later - 1];
        }
        worst[slot] = arc;
        return;
      }
    }
  }
}
