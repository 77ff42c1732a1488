package io.headroom.engine.run;

import io.headroom.engine.flow.FlowNetwork;
import io.headroom.engine.flow.Monitor;
import io.headroom.engine.link.LinkTraffic;
import io.headroom.engine.model.InvalidScenarioException;
import io.headroom.engine.model.RunOptions;
import io.headroom.engine.model.Scenario;
import io.headroom.engine.planning.Periods;
import io.headroom.engine.routing.DemandRows;
import io.headroom.engine.routing.Routing;
import io.headroom.engine.routing.Topology;
import io.headroom.engine.solving.PartFlows;
import io.headroom.engine.validation.ScenarioCheck;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A scenario's first period as one flow network, with one class for each demand, tier and path, for
 * studies that work on classes. Demands with no path are left out.
 */
public record ScenarioFlows(FlowNetwork network, List<Row> rows) {
  /** The classes of one demand and tier, with each one's share of its traffic. */
  public record Row(String id, @Nullable String tier, List<Integer> classes, List<Double> shares) {}

  /**
   * Routes the scenario and lists its paths.
   *
   * @throws InvalidScenarioException if a link is overloaded, or the paths are too many to list
   */
  public static ScenarioFlows of(Scenario scenario, RunOptions options) {
    ScenarioCheck.require(scenario);
    Routing routing = Routing.of(Periods.at(scenario, 0, options.scale()), Monitor.NONE);
    Topology topology = routing.topology();
    for (int arc = 0; arc < topology.arcs(); arc++) {
      LinkTraffic traffic = routing.loads().traffic(arc);
      double capacity = topology.capacity(arc);
      if (LinkTraffic.overloads(traffic.total(), capacity)
          || (capacity == 0 && traffic.classes() > 0)) {
        throw new InvalidScenarioException(
            "link '"
                + topology.link(arc).id()
                + "' is overloaded; scale the loads down or add capacity");
      }
    }
    PartFlows flows = PartFlows.whole(routing);
    DemandRows rows = routing.rows();
    return new ScenarioFlows(
        flows.network(),
        flows.rows().stream()
            .map(
                row ->
                    new Row(
                        rows.demand(row.demand()).id(),
                        rows.tier(rows.mixOf(row.demand()), row.part()),
                        row.classes(),
                        row.shares()))
            .toList());
  }
}
