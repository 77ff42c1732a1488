package io.headroom.engine.run;

import io.headroom.engine.model.RunOptions;
import io.headroom.engine.model.Targets;
import io.headroom.engine.result.PeakLoad;
import io.headroom.engine.slicing.SlicedLink;
import java.util.List;

/**
 * What the congestion step needs from one work unit. Each entry stands alone, so the two lists may
 * be cut into any number of pieces and assessed apart.
 */
public record LinkLoads(
    int unit,
    RunOptions options,
    Targets targets,
    List<Entry> links,
    List<SlicedLink> slicedLinks) {

  /**
   * The load on one link direction in one case.
   *
   * @param arc the place of the link direction in the network
   * @param failure the place of the failure case, or -1 for the intact network
   * @param open whether sessions arrive at random, without which congestion is not from the loads
   */
  public record Entry(int arc, int failure, double capacity, boolean open, List<PeakLoad> loads) {}
}
