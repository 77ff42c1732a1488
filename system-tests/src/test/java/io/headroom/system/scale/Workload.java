package io.headroom.system.scale;

import io.headroom.engine.model.Demand;
import io.headroom.engine.model.Forecast;
import io.headroom.engine.model.Link;
import io.headroom.engine.model.Scenario;
import io.headroom.engine.model.Targets;
import io.headroom.engine.model.Tier;
import io.headroom.formats.DemandForecast;
import io.headroom.formats.ForecastEvent;
import io.headroom.formats.ScenarioReader;
import io.headroom.formats.ScenarioWriter;
import io.headroom.formats.Syntax;
import io.headroom.formats.input.InputFile;
import io.headroom.formats.input.Limits;
import io.headroom.formats.input.ReadOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** A network to measure with: the files given, or a generated one. Either way it has tiers. */
record Workload(String name, List<Path> files, double scale, List<Demand> demands) {
  private static final List<Tier> TIERS =
      List.of(
          new Tier("mobile", 20e6, 0.3), new Tier("dsl", 100e6, 0.4), new Tier("fibre", 1e9, 0.3));
  private static final Targets TARGETS = new Targets(0.001, 0.95);

  /** Without files, one of the size of Rocketfuel's AS 1239. */
  static Workload large(List<String> files, double scale, Path folder) throws IOException {
    return files == null
        ? generated("large", 315, 972, folder)
        : given("large", files, scale, folder);
  }

  /** Without files, one of the size of GEANT in 2012. */
  static Workload small(List<String> files, double scale, Path folder) throws IOException {
    return files == null
        ? generated("small", 40, 61, folder)
        : given("small", files, scale, folder);
  }

  /** A forecast event for this network, with every load a little different from any other's. */
  byte[] event(String id, Random random) {
    List<Demand> varied =
        demands.stream().map(demand -> demand.scaled(0.8 + 0.4 * random.nextDouble())).toList();
    return new ForecastEvent(id, name, new DemandForecast(varied, Forecast.NONE, List.of()))
        .toBytes();
  }

  private static Workload given(String name, List<String> names, double scale, Path folder)
      throws IOException {
    List<Path> files =
        new ArrayList<>(
            names.stream()
                .map(
                    file ->
                        Path.of(System.getProperty("caller.dir", ""))
                            .resolve(file)
                            .toAbsolutePath())
                .toList());
    Scenario scenario =
        ScenarioReader.read(
            files.stream().map(file -> InputFile.read(file, Limits.DEFAULT)).toList(),
            ReadOptions.DEFAULT);
    if (scenario.tiers().isEmpty()) {
      files.add(write(Scenario.named(name).tiers(TIERS).targets(TARGETS).build(), folder));
    }
    return new Workload(name, files, scale, scenario.demands());
  }

  /** A ring with random chords, and a demand between every two nodes. */
  private static Workload generated(String name, int nodes, int circuits, Path folder)
      throws IOException {
    Random random = new Random(nodes);
    List<Link> links = new ArrayList<>();
    for (int i = 0; i < circuits; i++) {
      int from = i < nodes ? i : random.nextInt(nodes);
      int to = (from + 1 + (i < nodes ? 0 : random.nextInt(nodes - 1))) % nodes;
      links.add(Link.duplex("l" + i, "n" + from, "n" + to, 10e9).withMetric(4 + random.nextInt(4)));
    }
    // At about three and a half hops a demand, this fills the mean link to a quarter.
    double meanLoad = 0.25 * 10e9 * 2 * circuits / (3.5 * nodes * nodes);
    List<Demand> demands = new ArrayList<>();
    for (int pair = 0; pair < nodes * nodes; pair++) {
      if (pair / nodes != pair % nodes) {
        double load = Math.rint(2 * meanLoad * random.nextDouble());
        demands.add(Demand.between("d" + pair, "n" + pair / nodes, "n" + pair % nodes, load));
      }
    }
    Scenario scenario =
        Scenario.named(name).links(links).demands(demands).tiers(TIERS).targets(TARGETS).build();
    return new Workload(name, List.of(write(scenario, folder)), 1, demands);
  }

  private static Path write(Scenario scenario, Path folder) throws IOException {
    return Files.write(
        folder.resolve(scenario.name() + ".json"), ScenarioWriter.toBytes(scenario, Syntax.JSON));
  }
}
