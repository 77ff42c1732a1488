package io.headroom.engine.solving;

import io.headroom.engine.flow.FlowClass;
import io.headroom.engine.flow.FlowNetwork;
import io.headroom.engine.model.Demand;
import io.headroom.engine.model.InvalidScenarioException;
import io.headroom.engine.model.Traffic;
import io.headroom.engine.routing.DemandRows;
import io.headroom.engine.routing.PathGraph;
import io.headroom.engine.routing.Routing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A part as a {@link FlowNetwork}, with one class for each row and path, and the way back to rows.
 */
public final class PartFlows {
  private static final double MOST_CROSSINGS = 1e7;
  private static final double USUAL_FLOW_SIZE = 8e6;

  /**
   * The classes of one row.
   *
   * @param shares of the row's traffic, by class
   * @param pinned whether users who would pick a path for each flow were tied to one
   */
  public record Row(
      int index,
      int demand,
      int part,
      List<Integer> classes,
      List<Double> shares,
      boolean pinned) {}

  private final DemandRows demandRows;
  private final Map<Integer, Integer> linkOfArc = new LinkedHashMap<>();
  private final List<FlowClass> classes = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private final double defaultFlowSize;
  private final FlowNetwork network;
  private final int[] arcs;

  /** Blocked arcs are left out; open traffic that crosses one still loads the rest of its route. */
  PartFlows(Routing routing, Part part, IntPredicate blocked) {
    if (!fits(part)) {
      throw new InvalidScenarioException(
          String.format(
              Locale.ROOT,
              "the demands have %.3g equal-cost paths, too many to follow one by one; only balanced"
                  + " sharing of loads, by the method auto, can solve this network",
              part.paths));
    }
    demandRows = routing.rows();
    arcs = part.arcs.stream().mapToInt(Integer::intValue).filter(blocked.negate()).toArray();
    Arrays.stream(arcs).forEach(arc -> linkOfArc.put(arc, linkOfArc.size()));
    List<Part.Member> members = new ArrayList<>(part.members);
    members.sort(Comparator.comparingInt(Part.Member::demand));
    defaultFlowSize =
        members.stream()
            .map(member -> demandRows.demand(member.demand()).flowSize())
            .filter(Objects::nonNull)
            .mapToDouble(Double::doubleValue)
            .average()
            .orElse(USUAL_FLOW_SIZE);
    for (Part.Member member : members) {
      PathGraph graph = routing.graph(member.commodity());
      add(member.demand(), Path.from(graph, graph.source(member.member())));
    }
    network =
        new FlowNetwork(
            Arrays.stream(arcs).mapToDouble(routing.topology()::capacity).toArray(), classes);
  }

  /** All of a routing's demands that have a path, whatever their load. */
  public static PartFlows whole(Routing routing) {
    return new PartFlows(routing, Parts.whole(routing), arc -> false);
  }

  static boolean fits(Part part) {
    return part.crossings <= MOST_CROSSINGS;
  }

  public FlowNetwork network() {
    return network;
  }

  public List<Row> rows() {
    return rows;
  }

  int arc(int link) {
    return arcs[link];
  }

  /** The most that one of a row's flows could get, alone on its best path. */
  double ceiling(Row row) {
    return row.classes().stream()
        .map(classes::get)
        .mapToDouble(
            flows ->
                Arrays.stream(flows.links())
                    .mapToDouble(link -> network.capacities()[link])
                    .reduce(flows.peak(), Math::min))
        .max()
        .orElseThrow();
  }

  Set<String> notes() {
    return notes;
  }

  private void add(int index, List<Path> paths) {
    Demand demand = demandRows.demand(index);
    int mix = demandRows.mixOf(index);
    List<int[]> routes = paths.stream().map(this::linksOf).toList();
    boolean open = demand.traffic() instanceof Traffic.Load;
    if (!open
        && IntStream.range(0, paths.size())
            .anyMatch(p -> routes.get(p).length < paths.get(p).arcs().length)) {
      return; // Its users end up waiting at the blocked arc, and load nothing else.
    }
    double flowSize = Objects.requireNonNullElse(demand.flowSize(), defaultFlowSize);
    double[] tierShares =
        IntStream.range(0, demandRows.parts(mix))
            .mapToDouble(p -> demandRows.share(mix, p))
            .toArray();
    double[] pathShares = paths.stream().mapToDouble(Path::share).toArray();
    List<Traffic> byTier = divide(demand, demand.traffic(), tierShares);
    boolean pinned = demand.traffic() instanceof Traffic.Population && paths.size() > 1;
    for (int part = 0; part < tierShares.length; part++) {
      Row row =
          new Row(
              demandRows.row(index, part),
              index,
              part,
              new ArrayList<>(),
              new ArrayList<>(),
              pinned);
      List<Traffic> byPath = divide(demand, byTier.get(part), pathShares);
      for (int path = 0; path < paths.size(); path++) {
        if (routes.get(path).length > 0) {
          row.classes().add(classes.size());
          row.shares().add(pathShares[path]);
          classes.add(
              new FlowClass(
                  routes.get(path),
                  demandRows.peak(mix, part),
                  byPath.get(path),
                  demand.weight(),
                  flowSize));
        }
      }
      rows.add(row);
    }
    if (pinned) {
      notes.add(
          "Demand '"
              + demand.id()
              + "' has users on several equal-cost paths. Each user is kept to one path, so its figures are estimates.");
    }
  }

  private int[] linksOf(Path path) {
    return Arrays.stream(path.arcs())
        .mapToObj(linkOfArc::get)
        .filter(Objects::nonNull)
        .mapToInt(Integer::intValue)
        .toArray();
  }

  private List<Traffic> divide(Demand demand, Traffic traffic, double[] shares) {
    if (traffic instanceof Traffic.Population users) {
      return apportion(demand, users.users(), shares)
          .<Traffic>mapToObj(
              n -> n == 0 ? new Traffic.Load(0) : new Traffic.Population(n, users.thinkTime()))
          .toList();
    }
    if (traffic instanceof Traffic.FixedFlows fixed) {
      return apportion(demand, fixed.flows(), shares)
          .<Traffic>mapToObj(Traffic.FixedFlows::new)
          .toList();
    }
    double load = ((Traffic.Load) traffic).rate();
    return Arrays.stream(shares)
        .<Traffic>mapToObj(share -> new Traffic.Load(load * share))
        .toList();
  }

  /** Whole numbers that add up to the count, by largest remainder. */
  private IntStream apportion(Demand demand, int count, double[] shares) {
    int[] counts = Arrays.stream(shares).mapToInt(share -> (int) (count * share + 1e-6)).toArray();
    int left = count - Arrays.stream(counts).sum();
    if (left > 0) {
      notes.add(
          "The users or flows of demand '"
              + demand.id()
              + "' do not divide evenly among its tiers or paths, and were rounded to whole numbers.");
    }
    IntStream.range(0, shares.length)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> counts[i] - count * shares[i]))
        .limit(Math.max(0, left))
        .toList()
        .forEach(i -> counts[i]++);
    return Arrays.stream(counts);
  }
}
