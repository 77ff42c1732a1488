package io.headroom.system.pipeline;

import io.headroom.engine.model.Demand;
import io.headroom.engine.model.Forecast;
import io.headroom.engine.model.Growth;
import io.headroom.engine.model.Link;
import io.headroom.engine.model.Period;
import io.headroom.engine.model.Scenario;
import io.headroom.engine.model.Targets;
import io.headroom.engine.model.Tier;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.stream.IntStream;

/** Scenarios for the tests, each under a name of its own. */
final class Networks {
  private static final List<Tier> TIERS =
      List.of(new Tier("mobile", 2e7, 0.4), new Tier("fibre", 1e9, 0.6));

  private Networks() {}

  static String unique(String prefix) {
    return prefix + "-" + UUID.randomUUID().toString().substring(0, 8);
  }

  static Scenario triangle(String name) {
    return Scenario.named(name)
        .links(
            List.of(
                Link.duplex("ab", "a", "b", 1e10),
                Link.duplex("bc", "b", "c", 1e10),
                Link.duplex("ca", "c", "a", 1e10)))
        .tiers(TIERS)
        .demands(List.of(Demand.between("x", "a", "b", 4e9), Demand.between("y", "a", "c", 3e9)))
        .targets(new Targets(0.001, 0.9))
        .build();
  }

  /** A ring with chords and a full matrix, whose failure sweep is many units over some seconds. */
  static Scenario mesh(String name, int nodes, int years) {
    Random random = new Random(nodes);
    List<Link> links = new ArrayList<>();
    List<Demand> demands = new ArrayList<>();
    for (int i = 0; i < nodes; i++) {
      links.add(Link.duplex("ring" + i, "n" + i, "n" + (i + 1) % nodes, 1e11));
      links.add(
          Link.duplex(
              "chord" + i, "n" + i, "n" + (i + 2 + random.nextInt(nodes - 3)) % nodes, 4e10));
      for (int j = 0; j < nodes; j++) {
        if (j != i) {
          demands.add(
              Demand.between(i + ">" + j, "n" + i, "n" + j, random.nextDouble() * 2e10 / nodes));
        }
      }
    }
    List<Period> periods =
        IntStream.range(2027, 2027 + years)
            .mapToObj(year -> new Period("y" + year, LocalDate.of(year, 1, 1), Map.of(), List.of()))
            .toList();
    return triangle(name).toBuilder()
        .links(links)
        .demands(demands)
        .forecast(new Forecast(periods, new Growth(0.1, Map.of(), Map.of())))
        .build();
  }

  /**
   * The options of a simulation that stops only after so many events, and so is as long as wanted.
   */
  static Map<String, String> simulating(long events) {
    return Map.of("method", "simulation", "precision", "1e-9", "maxEvents", String.valueOf(events));
  }
}
