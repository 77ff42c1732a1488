package io.headroom.engine.routing;

import io.headroom.engine.flow.Monitor;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What every {@link Rerouting} of one routing shares: the distances, and who crosses each arc. */
public final class ReroutingIndex {
  final Routing intact;
  private final @Nullable Distances[] distances;
  private final Adjacency users;

  public ReroutingIndex(Routing intact, Monitor monitor) {
    this.intact = intact;
    Topology topology = intact.topology();
    distances = new Distances[topology.nodes()];
    Dijkstra dijkstra = new Dijkstra(topology, intact.metric);
    int commodities = intact.commodities().size();
    int[] arcOfHop =
        new int[IntStream.range(0, commodities).map(c -> intact.graph(c).hops()).sum()];
    int[] commodityOfHop = new int[arcOfHop.length];
    int filled = 0;
    for (int commodity = 0; commodity < commodities; commodity++) {
      PathGraph graph = intact.graph(commodity);
      for (int hop = 0; hop < graph.hops(); hop++, filled++) {
        arcOfHop[filled] = graph.arc(hop);
        commodityOfHop[filled] = commodity;
      }
      int destination = intact.commodities().get(commodity).destination;
      if (destination != Topology.NO_NODE && distances[destination] == null) {
        monitor.checkpoint();
        Distances found = new Distances(topology.nodes());
        dijkstra.search(destination, found);
        distances[destination] = found;
      }
    }
    users = Adjacency.byKey(arcOfHop, topology.arcs());
    Arrays.setAll(users.items, i -> commodityOfHop[users.items[i]]);
  }

  /** Marks the commodities that cross an arc in the intact network. */
  public void markUsers(int arc, boolean[] byCommodity) {
    for (int i = users.start[arc]; i < users.start[arc + 1]; i++) {
      byCommodity[users.items[i]] = true;
    }
  }

  Distances distancesTo(int destination) {
    return Objects.requireNonNull(distances[destination]);
  }
}
