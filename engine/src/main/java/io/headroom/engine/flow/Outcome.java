package io.headroom.engine.flow;

import java.util.List;
import java.util.Map;

/** What came of giving a flow network to a method. */
public sealed interface Outcome {
  /**
   * The figures of every class, in the network's order.
   *
   * @param bottlenecks by link, where the method gives one
   * @param congestions by link, only where open loads cannot tell: with users, the share of time
   *     that the peaks of the flows on the link add up to more than its capacity
   * @param notes what the reader must be told, such as a coarser lattice or why a simulation
   *     stopped
   */
  record Solved(
      List<ClassFigures> classes,
      Map<Integer, Double> bottlenecks,
      Map<Integer, Double> congestions,
      List<String> notes)
      implements Outcome {}

  /** Nothing fits the budget; the reason is for a planner to read. */
  record TooLarge(String reason) implements Outcome {}
}
