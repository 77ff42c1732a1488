package io.headroom.events;

import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import com.fasterxml.jackson.databind.util.StdConverter;
import io.headroom.engine.result.Method;
import io.headroom.engine.run.LinkFigures;
import io.headroom.engine.run.LinkLoads;
import java.util.ArrayList;
import java.util.List;

/**
 * The congestion step's entries by column; NaN is a figure that does not apply.
 *
 * @param method places in {@code methods}
 */
@SuppressWarnings("ArrayRecordComponent") // The arrays are the point.
record FigureColumns(
    LoadColumns loads,
    double[] congestion,
    double[] requiredCapacity,
    double[] headroom,
    List<Method> methods,
    int[] method) {

  /** Tells Jackson to send {@link LinkFigures#links} this way. */
  interface InLinkFigures {
    @JsonSerialize(converter = Pack.class)
    @JsonDeserialize(converter = Unpack.class)
    List<LinkFigures.Entry> links();
  }

  static final class Pack extends StdConverter<List<LinkFigures.Entry>, FigureColumns> {
    @Override
    public FigureColumns convert(List<LinkFigures.Entry> entries) {
      List<Method> methods = entries.stream().map(LinkFigures.Entry::method).distinct().toList();
      return new FigureColumns(
          LoadColumns.of(entries.stream().map(LinkFigures.Entry::load).toList()),
          entries.stream().mapToDouble(entry -> LoadColumns.orNaN(entry.congestion())).toArray(),
          entries.stream()
              .mapToDouble(entry -> LoadColumns.orNaN(entry.requiredCapacity()))
              .toArray(),
          entries.stream().mapToDouble(entry -> LoadColumns.orNaN(entry.headroom())).toArray(),
          methods,
          entries.stream().mapToInt(entry -> methods.indexOf(entry.method())).toArray());
    }
  }

  static final class Unpack extends StdConverter<FigureColumns, List<LinkFigures.Entry>> {
    @Override
    public List<LinkFigures.Entry> convert(FigureColumns columns) {
      List<LinkLoads.Entry> loads = columns.loads.entries();
      List<LinkFigures.Entry> entries = new ArrayList<>(loads.size());
      for (int i = 0; i < loads.size(); i++) {
        entries.add(
            new LinkFigures.Entry(
                loads.get(i),
                LoadColumns.orNull(columns.congestion[i]),
                LoadColumns.orNull(columns.requiredCapacity[i]),
                LoadColumns.orNull(columns.headroom[i]),
                columns.methods.get(columns.method[i])));
      }
      return entries;
    }
  }
}
