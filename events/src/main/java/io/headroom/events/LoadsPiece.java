package io.headroom.events;

import io.headroom.engine.run.LinkLoads;
import io.headroom.engine.slicing.SlicedLink;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;

/** One of the {@code pieces} of a unit's link loads, for the congestion step. */
public record LoadsPiece(UUID runId, Lane lane, int units, int piece, int pieces, LinkLoads loads)
    implements Message {
  // With these weights a piece and its answer both stay under Figures.PART_BYTES.
  private static final int BYTES_PER_ENTRY = 200;
  private static final int BYTES_PER_PEAK = 16;

  public LoadsPiece {
    Fields.present("loads", loads);
    Fields.present("loads.options", loads.options());
    Fields.present("loads.targets", loads.targets());
    Fields.present("loads.links", loads.links());
    Fields.present("loads.slicedLinks", loads.slicedLinks());
    Fields.ofUnit(runId, lane, loads.unit(), units);
    Fields.numbered("piece", piece, pieces);
  }

  /**
   * Cuts a unit's loads, always in the same way and into at least one piece. Each sliced link,
   * being long work, is a piece of its own.
   */
  public static List<LoadsPiece> cut(WorkAssigned work, LinkLoads all) {
    List<LinkLoads> cuts = new ArrayList<>();
    for (List<LinkLoads.Entry> batch : batches(all.links())) {
      cuts.add(new LinkLoads(all.unit(), all.options(), all.targets(), batch, List.of()));
    }
    for (SlicedLink link : all.slicedLinks()) {
      cuts.add(new LinkLoads(all.unit(), all.options(), all.targets(), List.of(), List.of(link)));
    }
    return IntStream.range(0, cuts.size())
        .mapToObj(
            i ->
                new LoadsPiece(
                    work.runId(), work.lane(), work.units(), i, cuts.size(), cuts.get(i)))
        .toList();
  }

  private static List<List<LinkLoads.Entry>> batches(List<LinkLoads.Entry> entries) {
    List<List<LinkLoads.Entry>> batches = new ArrayList<>();
    int start = 0;
    long bytes = 0;
    for (int i = 0; i < entries.size(); i++) {
      long size = BYTES_PER_ENTRY + (long) BYTES_PER_PEAK * entries.get(i).loads().size();
      if (i > start && bytes + size > Figures.PART_BYTES) {
        batches.add(entries.subList(start, i));
        start = i;
        bytes = 0;
      }
      bytes += size;
    }
    batches.add(entries.subList(start, entries.size()));
    return batches;
  }

  @Override
  public Topic topic() {
    return lane.choose(Topic.LOADS_SMALL, Topic.LOADS_LARGE);
  }

  @Override
  public int spread() {
    return (runId.hashCode() >>> 2) + loads.unit() + piece;
  }
}
