package io.headroom.formats;

import static io.headroom.formats.Inputs.options;
import static io.headroom.formats.Inputs.read;
import static io.headroom.formats.Inputs.sample;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.headroom.engine.model.CapacityModule;
import io.headroom.engine.model.Demand;
import io.headroom.engine.model.FailureKind;
import io.headroom.engine.model.Forecast;
import io.headroom.engine.model.Growth;
import io.headroom.engine.model.Link;
import io.headroom.engine.model.Node;
import io.headroom.engine.model.Outage;
import io.headroom.engine.model.Period;
import io.headroom.engine.model.Scenario;
import io.headroom.engine.model.Sharing;
import io.headroom.engine.model.Targets;
import io.headroom.engine.model.Tier;
import io.headroom.engine.model.Traffic;
import io.headroom.formats.document.StoredDemands;
import io.headroom.formats.input.InputFile;
import io.headroom.formats.input.ReadOptions;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScenarioWriterTest {
  private static final List<String> AWKWARD =
      List.of(
          "NO",
          "null",
          "~",
          "007",
          "1e3",
          "a: b",
          "a, b",
          "#x",
          "x #y",
          " x",
          "x ",
          "- x",
          "*x",
          "&x",
          "<<",
          "{x}",
          "[",
          "\"'",
          "\\",
          "=1+1",
          "<img src=x onerror=alert(1)>",
          "Zürich",
          "東京",
          "\uD83D\uDE00",
          "a\u2028b",
          "a\u00a0b",
          "\ufeffx",
          "%x",
          "? x",
          "---");

  @ParameterizedTest
  @EnumSource(Syntax.class)
  void anyScenarioReadsBackEqual(Syntax syntax) {
    for (int seed = 0; seed < 40; seed++) {
      Scenario scenario = random(new Random(seed));
      byte[] bytes = ScenarioWriter.toBytes(scenario, syntax);

      assertThat(ScenarioReader.readStored(bytes)).as("stored, seed %d", seed).isEqualTo(scenario);
      assertThat(StoredDemands.split(bytes).demands())
          .as("by the short cut, seed %d", seed)
          .isEqualTo(syntax == Syntax.JSON ? scenario.demands() : List.of());
      assertThat(read(ReadOptions.DEFAULT, new InputFile("f", bytes)))
          .as("seed %d", seed)
          .isEqualTo(scenario);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "everything.yaml",
        "book.xlsx",
        "ring.gml",
        "triangle.xml",
        "pyntm.csv",
        "line.graph"
      })
  void aConvertedFileIsTheSameScenarioAndNeedsNoOptions(String name) {
    Scenario scenario = read(options("unit", "Mbit/s"), sample(name));

    for (Syntax syntax : Syntax.values()) {
      assertThat(
              read(
                  ReadOptions.DEFAULT,
                  new InputFile("f", ScenarioWriter.toBytes(scenario, syntax))))
          .isEqualTo(scenario);
    }
  }

  @Test
  void whatIsStoredIsNotHeldToTheLimitsOfUploads() {
    List<Node> nodes = IntStream.range(0, 10_001).mapToObj(i -> Node.named("n" + i)).toList();
    Scenario scenario = Scenario.named("x".repeat(30_000)).nodes(nodes).build();

    assertThat(ScenarioReader.readStored(ScenarioWriter.toBytes(scenario, Syntax.JSON)))
        .isEqualTo(scenario);
  }

  /** The stored form is kept in databases, so it may not drift. */
  @Test
  void theStoredFormIsStable() {
    String stored =
        """
        {"formatVersion":1,"name":"f0","unit":"bit/s",\
        "links":[{"id":"a-b","from":"a","to":"b","capacity":10000000000}],\
        "demands":[{"id":"a->b","from":"a","to":"b","load":0.5}]}""";
    Scenario scenario =
        read(
            "links: [{from: a, to: b, capacity: 10G}]\ndemands: [{from: a, to: b, load: 0.5 bit/s}]");

    assertThat(new String(ScenarioWriter.toBytes(scenario, Syntax.JSON), UTF_8)).isEqualTo(stored);
  }

  private static Scenario random(Random random) {
    List<String> names = new ArrayList<>(AWKWARD);
    Collections.shuffle(names, random);
    Supplier<Double> figure = () -> Math.pow(10, 40 * random.nextDouble() - 20);
    List<Link> links = new ArrayList<>();
    List<Demand> demands = new ArrayList<>();
    Map<String, Double> loads = new LinkedHashMap<>();
    for (int i = 1; i < names.size(); i++) {
      String name = names.get(i);
      String before = names.get(i - 1);
      List<CapacityModule> modules = List.of(new CapacityModule(figure.get(), figure.get()));
      links.add(
          new Link(
              name,
              before,
              name,
              figure.get(),
              figure.get(),
              random.nextBoolean(),
              before,
              List.of(name),
              modules));
      demands.add(
          new Demand(
              name,
              before,
              name,
              List.of(name),
              new Traffic.Load(figure.get()),
              figure.get(),
              figure.get(),
              figure.get()));
      loads.put(name, figure.get());
    }
    double share = random.nextDouble();
    List<Tier> tiers =
        List.of(
            new Tier(names.get(0), figure.get(), share),
            new Tier(names.get(1), figure.get(), 1 - share));
    Period period =
        new Period(
            names.get(2), LocalDate.of(2027, 1, 1).plusDays(random.nextInt(999)), loads, tiers);
    Growth growth =
        new Growth(3 * random.nextDouble() - 0.9, Map.of(names.get(3), figure.get()), loads);
    return Scenario.named(names.get(4))
        .nodes(
            List.of(new Node(names.get(0), 90 * random.nextDouble(), -180 * random.nextDouble())))
        .links(links)
        .tiers(tiers)
        .demands(demands)
        .sharing(
            List.of(Sharing.MAX_MIN, Sharing.PROPORTIONAL, new Sharing.AlphaFair(figure.get()))
                .get(random.nextInt(3)))
        .targets(new Targets(1e-300, random.nextBoolean() ? null : random.nextDouble()))
        .forecast(new Forecast(List.of(period), growth))
        .outages(List.of(new Outage(FailureKind.NODE, names.get(5))))
        .warnings(names.subList(0, 3))
        .build();
  }
}
