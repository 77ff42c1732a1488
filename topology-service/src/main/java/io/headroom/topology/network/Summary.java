package io.headroom.topology.network;

import io.headroom.engine.model.Growth;
import io.headroom.engine.model.Node;
import io.headroom.engine.model.Scenario;
import io.headroom.engine.model.Targets;
import io.headroom.engine.validation.ScenarioCheck;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** What a scenario holds, in counts. */
public record Summary(
    int nodes,
    int links,
    int demands,
    int tiers,
    int periods,
    boolean growth,
    int modules,
    int slices,
    Targets targets,
    List<String> warnings) {

  public static Summary of(Scenario scenario) {
    Stream<String> ends =
        scenario.links().stream().flatMap(link -> Stream.of(link.from(), link.to()));
    Stream<String> nodes = Stream.concat(scenario.nodes().stream().map(Node::id), ends);
    return new Summary(
        (int) nodes.filter(Objects::nonNull).distinct().count(),
        scenario.links().size(),
        scenario.demands().size(),
        scenario.tiers().size(),
        scenario.forecast().periods().size(),
        !scenario.forecast().growth().equals(Growth.NONE),
        scenario.purchasing().modules().size()
            + scenario.links().stream().mapToInt(link -> link.modules().size()).sum(),
        scenario.slicing().slices().size(),
        scenario.targets(),
        Stream.concat(scenario.warnings().stream(), ScenarioCheck.warnings(scenario).stream())
            .toList());
  }
}
