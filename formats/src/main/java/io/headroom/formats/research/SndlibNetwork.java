package io.headroom.formats.research;

import io.headroom.engine.model.CapacityModule;
import io.headroom.engine.validation.Nearest;
import io.headroom.formats.draft.Draft;
import io.headroom.formats.draft.Fields;
import io.headroom.formats.draft.Halves;
import io.headroom.formats.draft.Place;
import io.headroom.formats.draft.Records;
import io.headroom.formats.draft.Source;
import io.headroom.formats.draft.TextFields;
import io.headroom.formats.input.Limit;
import io.headroom.formats.text.Names;
import io.headroom.formats.text.RateUnit;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What SNDlib's native and XML forms mean, whichever of them it was read from. */
final class SndlibNetwork {
  private record PendingLink(TextFields fields, List<CapacityModule> modules) {}

  private final Source source;
  private final Draft draft;
  private final Map<String, Integer> nodes = new LinkedHashMap<>();
  private final Halves halves = new Halves();
  private final List<PendingLink> links = new ArrayList<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private @Nullable RateUnit unit;
  private boolean ratesRead;

  SndlibNetwork(Source source) {
    this.source =
        source.with(
            Source.Trait.DROPS_LOOPS,
            Source.Trait.PAIRS_LINKS,
            Source.Trait.DIRECTION_UNSTATED,
            Source.Trait.MAY_BE_SKETCH);
    draft = source.draft();
  }

  /** Takes a unit as SNDlib spells it, MBITPERSEC, or as anyone else does. */
  void setUnit(String text, Place place) {
    if (ratesRead) {
      throw place.fatal("the unit must come before the links and demands");
    }
    if (!text.isBlank()) {
      RateUnit stated = place.attempt("unit: ", () -> source.unit(text.strip()));
      unit = stated != null ? stated : RateUnit.BITS_PER_SECOND;
    }
  }

  /** A record for the reader to fill: a node, link, module or demand. */
  TextFields newRecord(Place place) {
    return new TextFields(place, unit);
  }

  void addNode(TextFields node) {
    nodes.putIfAbsent(String.valueOf(node.text("id")), nodes.size());
    draft.addNode(node);
  }

  void addModule(TextFields fields, List<CapacityModule> modules) {
    ratesRead = true;
    CapacityModule module = Records.module(fields);
    if (module != null) {
      modules.add(module);
    }
  }

  void addLink(TextFields link, List<CapacityModule> modules) {
    ratesRead = true;
    link.place().checkLimit(Limit.LINKS, links.size() + 1L);
    link.describeAs("link");
    for (String end : List.of("from", "to")) {
      String node = link.require(end) ? link.text(end) : null;
      if (node != null && !nodes.isEmpty() && !nodes.containsKey(node)) {
        link.problem(end, "unknown node " + Names.quote(node) + Nearest.hint(node, nodes.keySet()));
      }
    }
    if (amount(link, "setupCost") != 0) {
      warnings.add(
          "the links' setup costs are not supported, and are left out of any plan's cost.");
    }
    links.add(new PendingLink(link, modules));
  }

  void addDemand(TextFields demand) {
    ratesRead = true;
    demand.describeAs("demand");
    String hops = demand.text("maxPathLength");
    if (hops != null && !hops.equalsIgnoreCase("UNLIMITED")) {
      warnings.add("hop limits (maxPathLength) are not supported: demands take shortest paths.");
    }
    double routingUnit = demand.has("routingUnit") ? amount(demand, "routingUnit") : 1;
    if (routingUnit <= 0) {
      demand.problem("routingUnit", "routingUnit must be more than zero");
    } else if (routingUnit != 1 && demand.has("load")) {
      double value = amount(demand, "load");
      demand.put(
          "load", BigDecimal.valueOf(value).multiply(BigDecimal.valueOf(routingUnit)).toString());
      warnings.add("each demand's value was multiplied by its routing unit.");
    }
    halves.add(nodes.get(demand.text("from")), nodes.get(demand.text("to")));
    draft.addDemand(demand, null);
  }

  void noteAdmissiblePaths() {
    warnings.add("admissible paths are not supported: demands take shortest paths.");
  }

  /** Adds the links, whose metrics depend on all of them. */
  void finish() {
    long costed = links.stream().filter(link -> amount(link.fields(), "routingCost") > 0).count();
    if (costed > 0 && costed < links.size()) {
      warnings.add("only some links have a routing cost, so none is used, and paths count hops.");
    }
    int empty = 0;
    for (PendingLink link : links) {
      TextFields fields = link.fields();
      if (costed == links.size()) {
        fields.put("metric", fields.text("routingCost"));
      }
      if (amount(fields, "installed") != 0) {
        fields.put("capacity", fields.text("installed"));
      } else if (!link.modules().isEmpty() && source.options().defaultCapacity() == null) {
        fields.put("capacity", "0");
        empty++;
      }
      draft.addLink(fields, link.modules());
    }
    if (empty > 0) {
      warnings.add(
          "%d of the %d links have nothing installed. With a target, such as a file that holds `targets: {congestion: 0.001}`, the upgrade plan sizes them from their modules."
              .formatted(empty, links.size()));
    }
    warnings.forEach(source::warn);
    halves.warnIfOneIsEmpty(source);
  }

  private static double amount(Fields fields, String key) {
    return Objects.requireNonNullElse(fields.number(key), 0.0);
  }
}
