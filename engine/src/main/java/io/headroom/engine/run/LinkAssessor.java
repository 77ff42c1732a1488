package io.headroom.engine.run;

import io.headroom.engine.flow.Monitor;
import io.headroom.engine.link.LinkSizing;
import io.headroom.engine.link.LinkSolution;
import io.headroom.engine.link.LinkSolver;
import io.headroom.engine.link.LinkTraffic;
import io.headroom.engine.result.Method;
import io.headroom.engine.result.SliceResult;
import io.headroom.engine.result.SlicedLinkResult;
import io.headroom.engine.slicing.SliceSolver;
import io.headroom.engine.slicing.SlicedLink;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The congestion step: from link loads to congestion, required capacity, headroom and slice
 * blocking.
 */
public final class LinkAssessor {
  private LinkAssessor() {}

  public static LinkFigures assess(LinkLoads loads, Monitor monitor) {
    LinkSolver solver = new LinkSolver(loads.options().method(), monitor);
    Double target = loads.targets().congestion();
    LinkSizing sizing = target == null ? null : new LinkSizing(solver, target);
    Set<String> notes = new LinkedHashSet<>();
    List<LinkFigures.Entry> links = new ArrayList<>(loads.links().size());
    for (LinkLoads.Entry entry : loads.links()) {
      monitor.checkpoint();
      links.add(assess(entry, solver, sizing, notes));
    }
    List<SliceResult> slices = new ArrayList<>();
    List<SlicedLinkResult> slicedLinks = new ArrayList<>();
    for (SlicedLink link : loads.slicedLinks()) {
      SliceSolver.Answer answer = SliceSolver.solve(link, loads.options(), monitor);
      slices.addAll(answer.slices());
      slicedLinks.add(answer.link());
      notes.addAll(answer.notes());
    }
    return new LinkFigures(loads.unit(), links, slices, slicedLinks, List.copyOf(notes));
  }

  private static LinkFigures.Entry assess(
      LinkLoads.Entry entry, LinkSolver solver, @Nullable LinkSizing sizing, Set<String> notes) {
    if (!entry.open()) {
      return new LinkFigures.Entry(entry, null, null, null, Method.LOAD_CHECK);
    }
    LinkTraffic traffic = LinkTraffic.of(entry.loads());
    if (traffic.total() == 0) {
      return new LinkFigures.Entry(
          entry, 0.0, sizing == null ? null : Double.valueOf(0), null, Method.LOAD_CHECK);
    }
    LinkSolution solution = solver.solve(entry.capacity(), traffic);
    Double required = null;
    Double headroom = null;
    boolean rounded = solution.method() == Method.COARSE_LATTICE;
    if (sizing != null) {
      required = sizing.requiredCapacity(traffic);
      headroom = sizing.headroom(entry.capacity(), traffic);
      rounded |= solver.methodFor(required, traffic) == Method.COARSE_LATTICE;
    }
    if (rounded) {
      notes.add(
          "On some links the peak rates have too small a common divisor for the exact recursion and are too lumpy for the saddlepoint. They were rounded, so those links' figures are estimates.");
    }
    return new LinkFigures.Entry(
        entry, solution.congestion(), required, headroom, solution.method());
  }
}
