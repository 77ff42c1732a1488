package io.headroom.engine.solving;

import io.headroom.engine.mesh.Blame;
import io.headroom.engine.result.FailureResult;
import io.headroom.engine.result.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * What some failure cases come to: a row for each, and the worst that they do to each arc and
 * demand row.
 */
public final class WorstCases {
  public static final int NONE = -1;

  /** Figures this close are a tie, which goes to the earlier case. */
  public static final double TIE = 1e-9;

  private final List<FailureResult> failures = new ArrayList<>();
  private final Map<Integer, List<ArcCase>> arcs = new TreeMap<>();
  private final double[] throughput;
  private final int[] slowedBy;
  private final byte[] method;
  private final int[] cutOffBy;
  private final BitSet splitting = new BitSet();
  final int[] limitingArcs;
  final Set<String> notes = new LinkedHashSet<>();

  WorstCases(int rows) {
    throughput = new double[rows];
    slowedBy = new int[rows];
    method = new byte[rows];
    cutOffBy = new int[rows];
    limitingArcs = Blame.nobody(rows);
    Arrays.fill(throughput, Double.POSITIVE_INFINITY);
    Arrays.fill(slowedBy, NONE);
    Arrays.fill(cutOffBy, NONE);
  }

  void add(FailureResult failure) {
    failures.add(failure);
  }

  /**
   * Keeps a case unless another loads the arc as much at every peak. With one tier mix, one stays.
   */
  void add(ArcCase found) {
    List<ArcCase> kept = arcs.computeIfAbsent(found.arc(), arc -> new ArrayList<>(1));
    for (ArcCase other : kept) {
      if (other.covers(found)) {
        return;
      }
    }
    kept.removeIf(found::covers);
    kept.add(found);
  }

  /** Returns whether this is the row's worst so far. */
  boolean slow(int row, double rate, int failure, byte methodCode) {
    if (rate >= throughput[row] * (1 - TIE)) {
      return false;
    }
    throughput[row] = rate;
    slowedBy[row] = failure;
    method[row] = methodCode;
    return true;
  }

  void cutOff(int row, int failure) {
    splitting.set(failure);
    if (cutOffBy[row] == NONE) {
      cutOffBy[row] = failure;
    }
  }

  /** Takes in the cases that come after this one's. */
  WorstCases merge(WorstCases later) {
    failures.addAll(later.failures);
    later.arcCases().forEach(this::add);
    for (int row = 0; row < throughput.length; row++) {
      if (slow(row, later.throughput[row], later.slowedBy[row], later.method[row])) {
        Blame.copy(later.limitingArcs, row, limitingArcs, row);
      }
      cutOffBy[row] = cutOffBy[row] == NONE ? later.cutOffBy[row] : cutOffBy[row];
    }
    splitting.or(later.splitting);
    notes.addAll(later.notes);
    return this;
  }

  /** The cases that load an arc beyond the intact network, in order of arc. */
  public List<ArcCase> arcCases() {
    return arcs.values().stream().flatMap(List::stream).toList();
  }

  /** The least throughput in cases that leave the row a path; infinite where none slows it. */
  public double throughput(int row) {
    return throughput[row];
  }

  public IntStream limitingArcs(int row) {
    return Blame.of(limitingArcs, row);
  }

  /** The places of the cases that leave some row no path. */
  public IntStream splitting() {
    return splitting.stream();
  }

  public List<FailureResult> failures() {
    return failures;
  }

  public Set<String> notes() {
    return notes;
  }

  /** Packs the rows that got worse. Having no path is the worst that can befall one. */
  public UnitFigures.Sweep pack() {
    int[] rows =
        IntStream.range(0, throughput.length)
            .filter(row -> slowedBy[row] != NONE || cutOffBy[row] != NONE)
            .toArray();
    List<ArcCase> cases = arcCases();
    double[] congestion =
        cases.stream().allMatch(ArcCase::open)
            ? new double[0]
            : cases.stream().mapToDouble(ArcCase::congestion).toArray();
    UnitFigures.Sweep sweep =
        new UnitFigures.Sweep(
            failures,
            rows,
            new double[rows.length],
            new int[rows.length],
            new byte[rows.length],
            Blame.nobody(rows.length),
            congestion);
    for (int i = 0; i < rows.length; i++) {
      int row = rows[i];
      boolean cut =
          cutOffBy[row] != NONE && !(throughput[row] == 0 && slowedBy[row] < cutOffBy[row]);
      sweep.worstThroughput()[i] = cut ? 0 : throughput[row];
      sweep.worstFailure()[i] = cut ? cutOffBy[row] : slowedBy[row];
      sweep.method()[i] = cut ? Codes.of(Method.LOAD_CHECK) : method[row];
      if (!cut) {
        Blame.copy(limitingArcs, row, sweep.limitingArcs(), i);
      }
    }
    return sweep;
  }
}
