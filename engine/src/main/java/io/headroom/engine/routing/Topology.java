package io.headroom.engine.routing;

import io.headroom.engine.link.Lattice;
import io.headroom.engine.model.InvalidScenarioException;
import io.headroom.engine.model.Link;
import io.headroom.engine.model.Scenario;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A scenario's network on primitive arrays. An arc is one direction of a link; arcs are numbered in
 * the order of the links, a duplex link's declared direction first.
 */
public final class Topology {
  static final int NO_NODE = -1;

  /** Whole metrics up to this size add up without overflow on any path. */
  private static final double LARGEST_METRIC = 1e12;

  private final List<Link> links;
  private final Map<String, Integer> nodeIndex = new LinkedHashMap<>();
  private final Map<String, Integer> firstArc = new HashMap<>();
  private final int[] linkOf;
  private final double[] capacity;
  final int[] tail;
  final int[] head;
  final long[] metric;
  final Adjacency leaving;
  final Adjacency entering;

  public Topology(Scenario scenario) {
    links = scenario.links();
    scenario.nodes().forEach(node -> addNode(node.id()));
    int arcs = links.stream().mapToInt(Topology::directions).sum();
    linkOf = new int[arcs];
    capacity = new double[arcs];
    tail = new int[arcs];
    head = new int[arcs];
    metric = new long[arcs];
    double metricStep = metricStep(links);
    int arc = 0;
    for (int index = 0; index < links.size(); index++) {
      Link link = links.get(index);
      int from = addNode(link.from());
      int to = addNode(link.to());
      firstArc.put(link.id(), arc);
      for (int direction = 0; direction < directions(link); direction++, arc++) {
        linkOf[arc] = index;
        capacity[arc] = link.capacity();
        tail[arc] = direction == 0 ? from : to;
        head[arc] = direction == 0 ? to : from;
        metric[arc] = Math.max(1, Math.round(link.metric() / metricStep));
      }
    }
    leaving = Adjacency.byKey(tail, nodes());
    entering = Adjacency.byKey(head, nodes());
  }

  /** Metrics become whole numbers, so that paths of 0.1 + 0.2 and of 0.3 tie as they should. */
  private static double metricStep(List<Link> links) {
    double[] metrics = links.stream().mapToDouble(Link::metric).distinct().toArray();
    return Math.max(Lattice.step(metrics), Arrays.stream(metrics).max().orElse(1) / LARGEST_METRIC);
  }

  private static int directions(Link link) {
    return link.from() == null || link.oneWay() ? 1 : 2;
  }

  private int addNode(@Nullable String id) {
    return id == null ? NO_NODE : nodeIndex.computeIfAbsent(id, unused -> nodeIndex.size());
  }

  public int nodes() {
    return nodeIndex.size();
  }

  public int arcs() {
    return linkOf.length;
  }

  public double capacity(int arc) {
    return capacity[arc];
  }

  public Link link(int arc) {
    return links.get(linkOf[arc]);
  }

  public @Nullable String from(int arc) {
    return isReverse(arc) ? link(arc).to() : link(arc).from();
  }

  public @Nullable String to(int arc) {
    return isReverse(arc) ? link(arc).from() : link(arc).to();
  }

  /** The link's one or two arcs. */
  public int[] arcsOf(String link) {
    int first = find(firstArc, "link", link);
    return IntStream.range(first, first + directions(link(first))).toArray();
  }

  int node(String id) {
    return find(nodeIndex, "node", id);
  }

  Set<String> nodeIds() {
    return nodeIndex.keySet();
  }

  private boolean isReverse(int arc) {
    return arc > 0 && linkOf[arc - 1] == linkOf[arc];
  }

  private static int find(Map<String, Integer> index, String kind, String id) {
    Integer found = index.get(id);
    if (found == null) {
      throw new InvalidScenarioException("there is no " + kind + " '" + id + "'");
    }
    return found;
  }
}
