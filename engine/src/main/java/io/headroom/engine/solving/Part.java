package io.headroom.engine.solving;

import java.util.ArrayList;
import java.util.List;

/** Arcs that no demand ties to the rest of the network, with the demands on them. */
final class Part {
  /** Above this many paths, a part that is no tree and no line has no exact method. */
  private static final int FEW_PATHS = 64;

  /** One demand: where its commodity stands in the routing, and where it stands in that. */
  record Member(int commodity, int member) {}

  final List<Integer> arcs = new ArrayList<>();
  final List<Member> members = new ArrayList<>();

  /** The number of paths, summed over the demands. */
  double paths;

  /** The number of times that a path crosses an arc. */
  double crossings;

  /** The number of paths that cross the arc which most of them cross. */
  double mostOnOneArc;

  /** Whether it is small, or could be a tree or a line, judged without listing its paths. */
  boolean mayBeExact() {
    return isSmallOrRooted() || paths <= 4.0 * arcs.size();
  }

  /** Whether a planner would expect an exact answer, and so must be told why there is none. */
  boolean isSmallOrRooted() {
    return paths <= FEW_PATHS || mostOnOneArc == paths;
  }
}
