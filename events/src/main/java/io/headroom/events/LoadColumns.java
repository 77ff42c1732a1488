package io.headroom.events;

import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import com.fasterxml.jackson.databind.util.StdConverter;
import io.headroom.engine.result.PeakLoad;
import io.headroom.engine.run.LinkLoads;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Link loads by column, since a failure sweep has hundreds of thousands of entries.
 *
 * @param peakCount how many of {@code peak} and {@code load} belong to each entry in turn
 * @param peak NaN for no limit
 */
@SuppressWarnings("ArrayRecordComponent") // The arrays are the point.
record LoadColumns(
    int[] arc,
    int[] failure,
    double[] capacity,
    byte[] open,
    int[] peakCount,
    double[] peak,
    double[] load) {

  static LoadColumns of(List<LinkLoads.Entry> entries) {
    int size = entries.size();
    int peaks = entries.stream().mapToInt(entry -> entry.loads().size()).sum();
    LoadColumns columns =
        new LoadColumns(
            new int[size],
            new int[size],
            new double[size],
            new byte[size],
            new int[size],
            new double[peaks],
            new double[peaks]);
    int next = 0;
    for (int i = 0; i < size; i++) {
      LinkLoads.Entry entry = entries.get(i);
      columns.arc[i] = entry.arc();
      columns.failure[i] = entry.failure();
      columns.capacity[i] = entry.capacity();
      columns.open[i] = (byte) (entry.open() ? 1 : 0);
      columns.peakCount[i] = entry.loads().size();
      for (PeakLoad share : entry.loads()) {
        columns.peak[next] = orNaN(share.peak());
        columns.load[next++] = share.load();
      }
    }
    return columns;
  }

  List<LinkLoads.Entry> entries() {
    List<LinkLoads.Entry> entries = new ArrayList<>(arc.length);
    int next = 0;
    for (int i = 0; i < arc.length; i++) {
      List<PeakLoad> loads = new ArrayList<>(Math.min(peakCount[i], peak.length));
      for (int end = next + peakCount[i]; next < end; next++) {
        loads.add(new PeakLoad(orNull(peak[next]), load[next]));
      }
      entries.add(new LinkLoads.Entry(arc[i], failure[i], capacity[i], open[i] != 0, loads));
    }
    return entries;
  }

  static double orNaN(@Nullable Double value) {
    return value == null ? Double.NaN : value;
  }

  static @Nullable Double orNull(double value) {
    return Double.isNaN(value) ? null : value;
  }

  /** Tells Jackson to send {@link LinkLoads#links} this way. */
  interface InLinkLoads {
    @JsonSerialize(converter = Pack.class)
    @JsonDeserialize(converter = Unpack.class)
    List<LinkLoads.Entry> links();
  }

  static final class Pack extends StdConverter<List<LinkLoads.Entry>, LoadColumns> {
    @Override
    public LoadColumns convert(List<LinkLoads.Entry> entries) {
      return of(entries);
    }
  }

  static final class Unpack extends StdConverter<LoadColumns, List<LinkLoads.Entry>> {
    @Override
    public List<LinkLoads.Entry> convert(LoadColumns columns) {
      return columns.entries();
    }
  }
}
