package io.headroom.engine.validation;

import io.headroom.engine.model.Demand;
import io.headroom.engine.model.Link;
import io.headroom.engine.model.Sharing;
import io.headroom.engine.model.Traffic;
import io.headroom.engine.validation.Problem.Part;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Holds demands against the network, the sharing rule and each other. */
final class DemandCheck {
  private final Findings findings;
  private final Set<String> nodes;
  private final Map<String, Link> links;
  private final List<Demand> demands;

  DemandCheck(Findings findings, Set<String> nodes, Map<String, Link> links, List<Demand> demands) {
    this.findings = findings;
    this.nodes = nodes;
    this.links = links;
    this.demands = demands;
  }

  void check(Sharing sharing) {
    for (int i = 0; i < demands.size() && !findings.isFull(); i++) {
      Demand demand = demands.get(i);
      boolean fromKnown = checkEnd(i, "from", demand.from());
      boolean toKnown = checkEnd(i, "to", demand.to());
      if (!demand.route().isEmpty()) {
        checkRoute(i, fromKnown && toKnown);
      }
      if (demand.weight() != 1 && sharing instanceof Sharing.Balanced) {
        add(
            i,
            "weight",
            "balanced sharing has no weights; remove the weight, or set sharing to max-min,"
                + " proportional or {alpha: ...}");
      }
    }
    checkFixedFlows();
  }

  private boolean checkEnd(int index, String field, @Nullable String node) {
    if (node == null || nodes.contains(node)) {
      return true;
    }
    add(index, field, findings.unknown("node", node, nodes));
    return false;
  }

  private void checkRoute(int index, boolean endsKnown) {
    Demand demand = demands.get(index);
    List<Link> route = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (String id : demand.route()) {
      Link link = links.get(id);
      if (link == null) {
        add(index, "route", "its route has the " + findings.unknown("link", id, links.keySet()));
      } else if (seen.add(id)) {
        route.add(link);
      } else {
        add(index, "route", "its route repeats link '" + id + "'");
      }
    }
    if (endsKnown && route.size() == demand.route().size()) {
      String fault = RouteDirections.walk(demand, route, new boolean[route.size()]);
      if (fault != null) {
        add(index, "route", fault);
      }
    }
  }

  private void checkFixedFlows() {
    int fixed = -1;
    int other = -1;
    for (int i = demands.size() - 1; i >= 0; i--) {
      if (demands.get(i).traffic() instanceof Traffic.FixedFlows) {
        fixed = i;
      } else {
        other = i;
      }
    }
    if (fixed >= 0 && other >= 0) {
      add(
          fixed,
          "flows",
          "flows cannot be mixed with load or users, as in demand '%s'; give flows on every demand or on none"
              .formatted(demands.get(other).id()));
    }
  }

  private void add(int index, String field, String cause) {
    findings.add(Part.DEMAND, index, field, "demand '" + demands.get(index).id() + "': " + cause);
  }
}
