package io.headroom.engine.validation;

import io.headroom.engine.model.Demand;
import io.headroom.engine.model.InvalidScenarioException;
import io.headroom.engine.model.Link;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Works out which way a demand crosses each link of its own route. The direction follows from the
 * demand's {@code from}, or else from the chain; a link alone is crossed as declared. Links with no
 * ends may stand anywhere.
 */
public final class RouteDirections {
  private RouteDirections() {}

  /**
   * For each link, whether it is crossed from its {@code to} to its {@code from}.
   *
   * @throws InvalidScenarioException if the links are no path between the demand's ends
   */
  public static boolean[] reversed(Demand demand, List<Link> route) {
    boolean[] reversed = new boolean[route.size()];
    String fault = walk(demand, route, reversed);
    if (fault != null) {
      throw new InvalidScenarioException("demand '" + demand.id() + "': " + fault);
    }
    return reversed;
  }

  /** Fills in the directions, and returns what is wrong with the route, if anything. */
  static @Nullable String walk(Demand demand, List<Link> route, boolean[] reversed) {
    String start = demand.from() != null ? demand.from() : startOfChain(route);
    String at = start;
    Link previous = null;
    for (int i = 0; i < route.size(); i++) {
      Link link = route.get(i);
      if (link.from() == null) {
        continue;
      }
      if (!touches(link, at)) {
        return previous == null
            ? "it starts at '%s', but its route starts with %s".formatted(at, describe(link))
            : "its route does not join up: link '%s' leads to '%s', but next comes %s"
                .formatted(previous.id(), at, describe(link));
      }
      reversed[i] = !Objects.equals(link.from(), at);
      if (reversed[i] && link.oneWay()) {
        return "its route goes against the one-way " + describe(link);
      }
      at = reversed[i] ? link.from() : link.to();
      previous = link;
    }
    if (previous == null) {
      return null;
    }
    if (demand.to() != null && !demand.to().equals(at)) {
      return "it goes to '%s', but its route ends at '%s'".formatted(demand.to(), at);
    }
    return Objects.equals(start, at)
        ? "its route ends where it starts, at '%s'; a route lists links one after another"
            .formatted(at)
        : null;
  }

  private static @Nullable String startOfChain(List<Link> route) {
    Link first = null;
    for (Link link : route) {
      if (link.from() != null) {
        if (first != null) {
          boolean backwards = touches(link, first.from()) && !touches(link, first.to());
          return backwards ? first.to() : first.from();
        }
        first = link;
      }
    }
    return first == null ? null : first.from();
  }

  private static boolean touches(Link link, @Nullable String node) {
    return Objects.equals(link.from(), node) || Objects.equals(link.to(), node);
  }

  private static String describe(Link link) {
    return "link '%s', from '%s' to '%s'".formatted(link.id(), link.from(), link.to());
  }
}
