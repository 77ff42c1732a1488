package io.headroom.engine.routing;

import io.headroom.engine.model.Demand;
import io.headroom.engine.model.Scenario;
import io.headroom.engine.model.Tier;
import io.headroom.engine.model.Traffic;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * The result's rows, one for each demand and tier, and the peak rates behind them.
 *
 * <p>A mix is a way to split load among peaks. Mix 0 is the tiers, or no limit where there are
 * none; each peak that demands give themselves is a mix of its own. Routing works on mixes, since
 * all the tiers of a demand travel together.
 */
public final class DemandRows {
  private final List<Demand> demands;
  private final List<Tier> tiers;
  private final double[] peaks;
  private final int[] firstRow;
  private final int[] mixOf;
  private final List<int[]> peaksOfMix = new ArrayList<>();
  private final double[] tierShares;

  public DemandRows(Scenario scenario) {
    demands = scenario.demands();
    tiers = scenario.tiers();
    double[] tierPeaks =
        tiers.isEmpty()
            ? new double[] {Double.POSITIVE_INFINITY}
            : tiers.stream().mapToDouble(Tier::peak).toArray();
    double shares = tiers.stream().mapToDouble(Tier::share).sum();
    tierShares =
        tiers.isEmpty()
            ? new double[] {1}
            : tiers.stream().mapToDouble(t -> t.share() / shares).toArray();
    double[] ownPeaks =
        demands.stream()
            .map(Demand::peak)
            .filter(Objects::nonNull)
            .distinct()
            .mapToDouble(Double::doubleValue)
            .sorted()
            .toArray();
    peaks =
        DoubleStream.concat(Arrays.stream(tierPeaks), Arrays.stream(ownPeaks))
            .distinct()
            .sorted()
            .toArray();
    peaksOfMix.add(Arrays.stream(tierPeaks).mapToInt(this::peakIndex).toArray());
    Arrays.stream(ownPeaks).forEach(peak -> peaksOfMix.add(new int[] {peakIndex(peak)}));
    firstRow = new int[demands.size() + 1];
    mixOf = new int[demands.size()];
    for (int demand = 0; demand < mixOf.length; demand++) {
      Double peak = demands.get(demand).peak();
      mixOf[demand] = peak == null ? 0 : 1 + Arrays.binarySearch(ownPeaks, peak);
      firstRow[demand + 1] = firstRow[demand] + parts(mixOf[demand]);
    }
  }

  public int count() {
    return firstRow[demands.size()];
  }

  public int demands() {
    return demands.size();
  }

  public Demand demand(int demand) {
    return demands.get(demand);
  }

  /** A demand's rows follow one another, one for each part of its mix. */
  public int row(int demand, int part) {
    return firstRow[demand] + part;
  }

  /** The load that a demand offers whatever the network does: none for users and fixed flows. */
  public double openLoad(int demand) {
    return demands.get(demand).traffic() instanceof Traffic.Load load ? load.rate() : 0;
  }

  /** Whether a row has any customers, without whom it can miss no target. */
  public boolean hasTraffic(int demand, int part) {
    Traffic traffic = demands.get(demand).traffic();
    boolean idle =
        (traffic instanceof Traffic.Load load && load.rate() == 0)
            || (traffic instanceof Traffic.FixedFlows fixed && fixed.flows() == 0);
    return !idle && share(mixOf[demand], part) > 0;
  }

  public int mixOf(int demand) {
    return mixOf[demand];
  }

  public int mixes() {
    return peaksOfMix.size();
  }

  public int parts(int mix) {
    return peaksOfMix.get(mix).length;
  }

  public double share(int mix, int part) {
    return mix == 0 ? tierShares[part] : 1;
  }

  public @Nullable String tier(int mix, int part) {
    return mix == 0 && !tiers.isEmpty() ? tiers.get(part).id() : null;
  }

  /** In bit/s; infinite for no limit. */
  public double peak(int mix, int part) {
    return peaks[peakIndex(mix, part)];
  }

  public int distinctPeaks() {
    return peaks.length;
  }

  public int peakIndex(int mix, int part) {
    return peaksOfMix.get(mix)[part];
  }

  public int peakIndex(double peak) {
    return Arrays.binarySearch(peaks, peak);
  }

  double peakAt(int peakIndex) {
    return peaks[peakIndex];
  }
}
