package io.headroom.engine.mesh;

import static org.assertj.core.api.Assertions.assertThat;

import io.headroom.engine.flow.Monitor;
import io.headroom.engine.model.Demand;
import io.headroom.engine.model.Link;
import io.headroom.engine.model.Scenario;
import io.headroom.engine.routing.PathGraph;
import io.headroom.engine.routing.Routing;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PathMaximaTest {
  @Test
  void mergedLevelsErrOnTheSideAskedFor() {
    int parallel = 100;
    List<Link> links =
        IntStream.range(0, parallel).mapToObj(i -> Link.duplex("l" + i, "a", "b", 1)).toList();
    Scenario scenario =
        Scenario.named("s").links(links).demands(List.of(Demand.between("d", "a", "b", 1))).build();
    PathGraph graph = Routing.of(scenario, Monitor.NONE).graph(0);
    double[] values = new Random(1).doubles(2L * parallel).toArray();
    double mean =
        IntStream.range(0, parallel).mapToDouble(i -> values[2 * i]).average().orElseThrow();

    PathMaxima up = new PathMaxima(values, PathMaxima.Rounding.UP);
    PathMaxima down = new PathMaxima(values, PathMaxima.Rounding.DOWN);
    up.compute(graph, 0);
    down.compute(graph, 0);

    assertThat(up.meanAbove(graph.source(0), 0)).isStrictlyBetween(mean, mean * 1.1);
    assertThat(down.meanAbove(graph.source(0), 0)).isStrictlyBetween(mean * 0.9, mean);
  }
}
