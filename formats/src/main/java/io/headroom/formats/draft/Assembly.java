package io.headroom.formats.draft;

import io.headroom.engine.model.Demand;
import io.headroom.engine.model.Forecast;
import io.headroom.engine.model.Link;
import io.headroom.engine.model.Node;
import io.headroom.engine.model.Purchasing;
import io.headroom.engine.model.Scenario;
import io.headroom.engine.model.Sharing;
import io.headroom.engine.model.Slicing;
import io.headroom.engine.model.Targets;
import io.headroom.engine.model.Tier;
import io.headroom.engine.validation.Problem;
import io.headroom.engine.validation.Problem.Part;
import io.headroom.formats.input.InputProblem;
import io.headroom.formats.text.Names;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns a finished draft into a scenario, and puts the problems of that back at their places. */
public final class Assembly {
  private final Draft draft;
  private final Located<Node> nodes;
  private final Scenario scenario;

  public Assembly(Draft draft) {
    this.draft = draft;
    NodeSpellings.settle(draft);
    nodes = mergeNodes();
    nameLinks();
    nameDemands();
    Circuits.settle(draft);
    draft.omissions().report(draft);
    Scenario network = draft.network();
    Double gravity = draft.options().gravity();
    if (gravity != null) {
      List<Link> links = network != null ? network.links() : draft.links.items();
      Gravity.addTo(draft, links, gravity, mainSource().whole());
    }
    scenario = build(network != null ? network.tiers() : draft.tiers.items());
  }

  /** What the files say, which has not been checked as a whole. */
  public Scenario scenario() {
    return scenario;
  }

  /** Throws the faults found in reading together with these, if there are any. */
  public void refuse(List<Problem> between) {
    Problems problems = draft.problems();
    List<Problem> real = between.stream().filter(p -> !problems.mayExplain(p)).toList();
    for (Problem problem : real) {
      Place place = place(problem);
      String message = problem.message() + advice(problem);
      problems.add(place == null ? InputProblem.general(message) : place.describe(message));
    }
    problems.throwIfAny();
  }

  /** Reports whatever the files hold besides demands, periods and growth. */
  public void allowOnlyTraffic() {
    String advice = " cannot be part of a forecast, which takes that from its network";
    Map<String, Located<?>> parts = new LinkedHashMap<>();
    parts.put("links", draft.links);
    parts.put("tiers", draft.tiers);
    parts.put("slices", draft.slices);
    parts.put("modules", draft.modules);
    parts.put("outages", draft.outages);
    parts.forEach(
        (name, items) -> {
          if (items.size() > 0) {
            items.place(0, "").problem(name + advice);
          }
        });
    for (Settings.Key<?> key : draft.settings().keys()) {
      Place place = draft.settings().place(key);
      if (place != null && !key.equals(Settings.GROWTH) && !key.equals(Settings.NAME)) {
        place.problem(key.name() + advice);
      }
    }
  }

  private Scenario build(List<Tier> tiers) {
    Settings settings = draft.settings();
    Forecast forecast = draft.forecast().build(draft, tiers);
    return Scenario.named(name())
        .nodes(nodes.items())
        .links(draft.links.items())
        .tiers(draft.tiers.items())
        .demands(draft.demands.items())
        .targets(new Targets(settings.get(Settings.CONGESTION), settings.get(Settings.THROUGHPUT)))
        .sharing(settings.get(Settings.SHARING, Sharing.BALANCED))
        .slicing(
            new Slicing(
                draft.slices.items(),
                settings.get(Settings.ADMISSION, Slicing.NONE.admission()),
                settings.get(Settings.BLOCKING, Slicing.NONE.blockingTarget())))
        .forecast(forecast)
        .purchasing(
            new Purchasing(
                draft.modules.items(),
                settings.get(Settings.RULE_OF_THUMB, Purchasing.NONE.ruleOfThumb())))
        .outages(draft.outages.items())
        .warnings(draft.warnings())
        .build();
  }

  private String name() {
    String given = draft.options().name();
    if (given == null) {
      return draft.settings().get(Settings.NAME, mainSource().stem());
    }
    String fault = Fields.faultOfName(given);
    if (fault != null) {
      draft.problems().add(InputProblem.general("--name " + fault));
    }
    return given;
  }

  private Source mainSource() {
    if (draft.links.size() > 0) {
      return draft.links.source(0);
    }
    return draft.sources().isEmpty()
        ? draft.newSource("--gravity", "gravity")
        : draft.sources().get(0);
  }

  /** One file may give coordinates to the nodes of another. */
  private Located<Node> mergeNodes() {
    Located<Node> merged = new Located<>(draft.sources());
    Map<String, Integer> positions = new HashMap<>();
    for (int i = 0; i < draft.nodes.size(); i++) {
      Source source = draft.nodes.source(i);
      Node read = draft.nodes.items().get(i);
      Node node = draft.isSketch(source) ? Node.named(read.id()) : read;
      Integer earlier = positions.putIfAbsent(node.id(), merged.size());
      if (earlier == null || merged.source(earlier).equals(source)) {
        merged.add(node, draft.nodes.place(i, ""));
      } else if (merged.items().get(earlier).lat() == null) {
        merged.items().set(earlier, node);
      } else if (node.lat() != null && !node.equals(merged.items().get(earlier))) {
        String what = "the position of node " + Names.quote(node.id());
        draft.nodes.place(i, "").problem(Settings.conflict(what, merged.place(earlier, "")));
      }
    }
    return merged;
  }

  private void nameLinks() {
    nameAll(draft.links, Link::id, link -> Records.linkId(link.from(), link.to()), Edits::id);
  }

  private void nameDemands() {
    Set<String> repeated =
        nameAll(
            draft.demands,
            Demand::id,
            d -> Records.demandId(d.from(), d.to(), d.route()),
            Edits::id);
    if (!repeated.isEmpty()) {
      draft.warn(
          DemandWarnings.of("with no id repeat, and all count: " + Names.list(repeated) + "."));
    }
  }

  /** Gives an id to each item that has none, and returns those that had to be numbered. */
  private static <T> Set<String> nameAll(
      Located<T> list,
      Function<T, String> id,
      Function<T, String> usualId,
      BiFunction<T, String, T> rename) {
    List<T> items = list.items();
    UniqueNames names = new UniqueNames();
    if (IntStream.range(0, items.size()).anyMatch(list::isUnnamed)) {
      IntStream.range(0, items.size())
          .filter(i -> !list.isUnnamed(i))
          .forEach(i -> names.reserve(id.apply(items.get(i))));
    }
    for (int i = 0; i < items.size(); i++) {
      if (list.isUnnamed(i)) {
        String present = id.apply(items.get(i));
        String usual = usualId.apply(items.get(i));
        String name = names.claim(usual.equals(present) ? present : usual);
        if (!name.equals(present)) {
          items.set(i, rename.apply(items.get(i), name));
        }
      }
    }
    return names.repeated();
  }

  private @Nullable Place place(Problem problem) {
    return switch (problem.part()) {
      case NODE -> placeIn(nodes, problem);
      case LINK -> placeIn(draft.links, problem);
      case TIER -> placeIn(draft.tiers, problem);
      case DEMAND -> placeIn(draft.demands, problem);
      case SLICE -> placeIn(draft.slices, problem);
      case OUTAGE -> placeIn(draft.outages, problem);
      case PERIOD, NODE_GROWTH, DEMAND_GROWTH -> draft.forecast().place(problem);
      case SCENARIO -> {
        if (!problem.field().equals("growth")) {
          yield mainSource().whole();
        }
        Place overall = draft.settings().place(Settings.GROWTH);
        yield overall != null ? overall : draft.forecast().place(problem);
      }
    };
  }

  private static @Nullable Place placeIn(Located<?> list, Problem problem) {
    int index = Math.max(0, problem.index());
    return index < list.size() ? list.place(index, problem.field()) : null;
  }

  private static String advice(Problem problem) {
    if (problem.part() != Part.SCENARIO) {
      return "";
    }
    return switch (problem.field()) {
      case "demands" ->
          "; add a file of demands, or make some up with --gravity, such as --gravity 100G";
      case "links" -> "; add the file that describes the network";
      default -> "";
    };
  }
}
