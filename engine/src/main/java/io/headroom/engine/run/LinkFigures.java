package io.headroom.engine.run;

import io.headroom.engine.result.Method;
import io.headroom.engine.result.SliceResult;
import io.headroom.engine.result.SlicedLinkResult;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The congestion step's answer to some {@link LinkLoads}, entry for entry. */
public record LinkFigures(
    int unit,
    List<Entry> links,
    List<SliceResult> slices,
    List<SlicedLinkResult> slicedLinks,
    List<String> notes) {

  /** Congestion and sizing of one link direction in one case. */
  public record Entry(
      LinkLoads.Entry load,
      @Nullable Double congestion,
      @Nullable Double requiredCapacity,
      @Nullable Double headroom,
      Method method) {}
}
