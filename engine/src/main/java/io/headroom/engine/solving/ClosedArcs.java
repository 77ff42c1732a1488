package io.headroom.engine.solving;

import io.headroom.engine.flow.FlowClass;
import io.headroom.engine.flow.Outcome;
import io.headroom.engine.link.LinkTraffic;
import io.headroom.engine.model.Traffic;
import io.headroom.engine.result.Method;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** Arcs that users or fixed flows cross. Their load is not given, but comes out of the solution. */
final class ClosedArcs {
  private ClosedArcs() {}

  static void record(PartFlows flows, Outcome.Solved outcome, SolvedCase solved) {
    List<FlowClass> classes = flows.network().classes();
    Map<Integer, Method> methods = new TreeMap<>();
    for (int i = 0; i < classes.size(); i++) {
      if (!(classes.get(i).traffic() instanceof Traffic.Load)) {
        for (int link : classes.get(i).links()) {
          methods.putIfAbsent(link, outcome.classes().get(i).method());
        }
      }
    }
    Map<Integer, TreeMap<Double, Double>> carried = new HashMap<>();
    for (int i = 0; i < classes.size() && !methods.isEmpty(); i++) {
      for (int link : classes.get(i).links()) {
        carried
            .computeIfAbsent(link, unused -> new TreeMap<>())
            .merge(classes.get(i).peak(), outcome.classes().get(i).carried(), Double::sum);
      }
    }
    methods.forEach(
        (link, method) ->
            solved.setClosed(
                flows.arc(link),
                LinkTraffic.of(Objects.requireNonNull(carried.get(link))),
                outcome.congestions().getOrDefault(link, Double.NaN),
                method));
  }
}
