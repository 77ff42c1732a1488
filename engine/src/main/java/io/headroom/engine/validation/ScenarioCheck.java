package io.headroom.engine.validation;

import io.headroom.engine.model.Demand;
import io.headroom.engine.model.InvalidScenarioException;
import io.headroom.engine.model.Link;
import io.headroom.engine.model.Node;
import io.headroom.engine.model.Outage;
import io.headroom.engine.model.Scenario;
import io.headroom.engine.model.Slice;
import io.headroom.engine.model.Tier;
import io.headroom.engine.validation.Problem.Part;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Finds what is wrong between the records of a scenario, each of which is valid by itself. It
 * reports all problems at once, up to a thousand, in time linear in the scenario's size.
 */
public final class ScenarioCheck {
  private static final int MOST_IN_A_MESSAGE = 50;
  private static final double ROUNDING = 1e-9;

  private final Scenario scenario;
  private final Findings findings = new Findings();
  private final Set<String> nodes;
  private final Map<String, Link> links;

  private ScenarioCheck(Scenario scenario) {
    this.scenario = scenario;
    nodes =
        new LinkedHashSet<>(findings.byId(Part.NODE, "node", scenario.nodes(), Node::id).keySet());
    links = findings.byId(Part.LINK, "link", scenario.links(), Link::id);
    for (Link link : scenario.links()) {
      if (link.from() != null && link.to() != null) {
        nodes.add(link.from());
        nodes.add(link.to());
      }
    }
  }

  /** Everything that keeps the scenario from being solved. */
  public static List<Problem> problems(Scenario scenario) {
    List<Problem> problems = new ArrayList<>(networkProblems(scenario));
    if (!scenario.links().isEmpty()
        && scenario.demands().isEmpty()
        && scenario.slicing().slices().isEmpty()) {
      problems.add(
          new Problem(
              Part.SCENARIO,
              -1,
              "demands",
              "there is nothing to solve: the scenario has no demands and no slices"));
    }
    return List.copyOf(problems);
  }

  /** The problems of a network whose traffic may come later. */
  public static List<Problem> networkProblems(Scenario scenario) {
    if (scenario.links().isEmpty()) {
      // Every demand would otherwise be blamed for its ends.
      return List.of(
          new Problem(
              Part.SCENARIO, -1, "links", "there is nothing to solve: the scenario has no links"));
    }
    return new ScenarioCheck(scenario).check();
  }

  /** Throws {@link InvalidScenarioException}, with one problem a line, if there are any. */
  public static void require(Scenario scenario) {
    List<Problem> problems = problems(scenario);
    if (!problems.isEmpty()) {
      String shown =
          problems.stream()
              .limit(MOST_IN_A_MESSAGE)
              .map(Problem::message)
              .collect(Collectors.joining("\n"));
      throw new InvalidScenarioException(
          problems.size() > MOST_IN_A_MESSAGE ? shown + "\nand more problems" : shown);
    }
  }

  /** What does not stop a run, but a reader of its results must know. */
  public static List<String> warnings(Scenario scenario) {
    Set<String> sliced = new HashSet<>();
    scenario.slicing().slices().forEach(slice -> sliced.add(slice.link()));
    if (sliced.isEmpty()) {
      return List.of();
    }
    Set<String> onRoutes = new HashSet<>();
    scenario.demands().forEach(demand -> onRoutes.addAll(demand.route()));
    boolean shortestPaths = scenario.demands().stream().anyMatch(d -> d.route().isEmpty());
    return scenario.links().stream()
        .filter(link -> sliced.contains(link.id()))
        .filter(link -> onRoutes.contains(link.id()) || (shortestPaths && link.from() != null))
        .map(
            link ->
                "Link '"
                    + link.id()
                    + "' has slices and may also carry demands. The two are solved apart,"
                    + " each as if it had the whole link.")
        .toList();
  }

  private List<Problem> check() {
    findings.byId(Part.TIER, "tier", scenario.tiers(), Tier::id);
    findings.checkShares(Part.TIER, -1, "", scenario.tiers());
    Map<String, Demand> demands =
        findings.byId(Part.DEMAND, "demand", scenario.demands(), Demand::id);
    new DemandCheck(findings, nodes, links, scenario.demands()).check(scenario.sharing());
    new ForecastCheck(findings, nodes, demands).check(scenario.forecast());
    checkSlices(scenario.slicing().slices());
    checkOutages(scenario.outages());
    return findings.problems();
  }

  private void checkSlices(List<Slice> slices) {
    findings.byId(Part.SLICE, "slice", slices, Slice::id);
    Map<String, Double> totals = new HashMap<>();
    slices.forEach(slice -> totals.merge(slice.link(), slice.provisioned(), Double::sum));
    for (int i = 0; i < slices.size(); i++) {
      Slice slice = slices.get(i);
      Link link = links.get(slice.link());
      Double total = totals.remove(slice.link());
      if (link == null) {
        String cause = findings.unknown("link", slice.link(), links.keySet());
        findings.add(Part.SLICE, i, "link", "slice '" + slice.id() + "': " + cause);
      } else if (total != null && total > link.capacity() * (1 + ROUNDING)) {
        findings.add(
            Part.SLICE,
            i,
            "provisioned",
            "the slices of link '%s' are provisioned %s Mbit/s in all, more than its capacity of %s Mbit/s"
                .formatted(
                    link.id(), Findings.plain(total / 1e6), Findings.plain(link.capacity() / 1e6)));
      }
    }
  }

  private void checkOutages(List<Outage> outages) {
    Set<String> groups = new LinkedHashSet<>();
    scenario.links().forEach(link -> groups.addAll(link.srlgs()));
    for (int i = 0; i < outages.size(); i++) {
      Outage outage = outages.get(i);
      Set<String> known =
          switch (outage.kind()) {
            case LINK -> links.keySet();
            case NODE -> nodes;
            case SRLG -> groups;
          };
      if (!known.contains(outage.id())) {
        String kind = outage.kind().label();
        findings.add(Part.OUTAGE, i, kind, "outage: " + findings.unknown(kind, outage.id(), known));
      }
    }
  }
}
