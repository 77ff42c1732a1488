package io.headroom.engine.routing;

import io.headroom.engine.model.Demand;
import io.headroom.engine.model.FailureKind;
import io.headroom.engine.model.InvalidScenarioException;
import io.headroom.engine.model.Link;
import io.headroom.engine.model.Outage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Something that fails, with the arcs that it takes down. */
@SuppressWarnings("ArrayRecordComponent") // Hot loops read the arcs; nothing compares cases.
public record FailureCase(Outage outage, int[] arcs) {
  /** Every circuit, then every node, then every risk group, of the kinds asked for. */
  public static List<FailureCase> all(Topology topology, Set<FailureKind> kinds) {
    List<FailureCase> cases = new ArrayList<>();
    if (kinds.contains(FailureKind.LINK)) {
      cases.addAll(circuits(topology));
    }
    if (kinds.contains(FailureKind.NODE)) {
      topology.nodeIds().forEach(node -> cases.add(ofNode(topology, node)));
    }
    if (kinds.contains(FailureKind.SRLG)) {
      cases.addAll(riskGroups(topology));
    }
    return cases;
  }

  /** The circuits, each named after its first link. */
  public static List<FailureCase> circuits(Topology topology) {
    Map<Object, List<Integer>> circuits = new LinkedHashMap<>();
    for (int arc = 0; arc < topology.arcs(); arc++) {
      Link link = topology.link(arc);
      circuits
          .computeIfAbsent(
              Objects.requireNonNullElse(link.circuit(), link), key -> new ArrayList<>())
          .add(arc);
    }
    return circuits.values().stream()
        .map(arcs -> of(FailureKind.LINK, topology.link(arcs.get(0)).id(), arcs))
        .toList();
  }

  /** The case of one outage; a link's is that of its circuit. */
  public static FailureCase of(Topology topology, Outage outage) {
    return switch (outage.kind()) {
      case NODE -> ofNode(topology, outage.id());
      case LINK -> {
        int arc = topology.arcsOf(outage.id())[0];
        yield circuits(topology).stream().filter(c -> c.takesDown(arc)).findFirst().orElseThrow();
      }
      case SRLG ->
          riskGroups(topology).stream()
              .filter(group -> group.outage().equals(outage))
              .findFirst()
              .orElseThrow(
                  () ->
                      new InvalidScenarioException("there is no risk group '" + outage.id() + "'"));
    };
  }

  private static FailureCase of(FailureKind kind, String id, Collection<Integer> arcs) {
    return new FailureCase(
        new Outage(kind, id), arcs.stream().mapToInt(Integer::intValue).toArray());
  }

  /** Whether this is the failure of one of the demand's own ends, which no routing can survive. */
  public boolean takesAnEndOf(Demand demand) {
    return outage.kind() == FailureKind.NODE
        && (outage.id().equals(demand.from()) || outage.id().equals(demand.to()));
  }

  private boolean takesDown(int arc) {
    return Arrays.stream(arcs).anyMatch(down -> down == arc);
  }

  private static FailureCase ofNode(Topology topology, String id) {
    int node = topology.node(id);
    return new FailureCase(
        new Outage(FailureKind.NODE, id),
        IntStream.concat(topology.leaving.of(node), topology.entering.of(node)).toArray());
  }

  /** A circuit is in a group as soon as one of its directions is. */
  private static List<FailureCase> riskGroups(Topology topology) {
    Map<String, Set<Integer>> groups = new LinkedHashMap<>();
    for (FailureCase circuit : circuits(topology)) {
      for (int arc : circuit.arcs()) {
        for (String group : topology.link(arc).srlgs()) {
          Arrays.stream(circuit.arcs())
              .forEach(groups.computeIfAbsent(group, g -> new TreeSet<>())::add);
        }
      }
    }
    return groups.entrySet().stream()
        .map(group -> of(FailureKind.SRLG, group.getKey(), group.getValue()))
        .toList();
  }
}
