package io.headroom.formats.draft;

import io.headroom.engine.model.Demand;
import io.headroom.engine.model.Link;
import org.jspecify.annotations.Nullable;

/** Copies of links and demands with what can be settled only once every file is read. */
final class Edits {
  private Edits() {}

  static Link id(Link link, String id) {
    return copy(link, id, link.from(), link.to(), link.oneWay(), link.circuit());
  }

  static Link ends(Link link, @Nullable String from, @Nullable String to) {
    return copy(link, link.id(), from, to, link.oneWay(), link.circuit());
  }

  static Link oneWay(Link link, @Nullable String circuit) {
    return copy(link, link.id(), link.from(), link.to(), true, circuit);
  }

  static Demand id(Demand demand, String id) {
    return copy(demand, id, demand.from(), demand.to());
  }

  static Demand ends(Demand demand, @Nullable String from, @Nullable String to) {
    return copy(demand, demand.id(), from, to);
  }

  private static Link copy(
      Link link,
      String id,
      @Nullable String from,
      @Nullable String to,
      boolean oneWay,
      @Nullable String circuit) {
    return new Link(
        id,
        from,
        to,
        link.capacity(),
        link.metric(),
        oneWay,
        circuit,
        link.srlgs(),
        link.modules());
  }

  private static Demand copy(Demand d, String id, @Nullable String from, @Nullable String to) {
    return new Demand(id, from, to, d.route(), d.traffic(), d.peak(), d.weight(), d.flowSize());
  }
}
