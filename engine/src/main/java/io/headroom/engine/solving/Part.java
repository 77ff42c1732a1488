package io.headroom.engine.solving;

import java.util.ArrayList;
import java.util.List;

/** Arcs that no demand ties to the rest of the network, with the demands on them. */
final class Part {
  private static final int FEW_PATHS = 64;

  /** On this few arcs even many demands share few routes, and merge into few classes. */
  private static final int FEW_ARCS = 16;

  /** On a line all demands but the long ones cross one arc. This many long ones are allowed for. */
  private static final double LONG_PATHS = 16;

  /** One demand, with the places of its commodity, of it in that, and of it in the scenario. */
  record Member(int commodity, int member, int demand) {}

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
    return isSmallOrRooted() || crossings - paths <= LONG_PATHS * arcs.size();
  }

  /** Whether a planner would expect an exact answer, and so must be told why there is none. */
  boolean isSmallOrRooted() {
    return paths <= FEW_PATHS || arcs.size() <= FEW_ARCS || mostOnOneArc == paths;
  }
}
