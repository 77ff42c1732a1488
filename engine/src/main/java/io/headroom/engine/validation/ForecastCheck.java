package io.headroom.engine.validation;

import io.headroom.engine.model.Demand;
import io.headroom.engine.model.Forecast;
import io.headroom.engine.model.Growth;
import io.headroom.engine.model.Period;
import io.headroom.engine.model.Tier;
import io.headroom.engine.model.Traffic;
import io.headroom.engine.validation.Problem.Part;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Holds periods and growth rates against the nodes and demands that they name. */
final class ForecastCheck {
  private final Findings findings;
  private final Set<String> nodes;
  private final Map<String, Demand> demands;

  ForecastCheck(Findings findings, Set<String> nodes, Map<String, Demand> demands) {
    this.findings = findings;
    this.nodes = nodes;
    this.demands = demands;
  }

  void check(Forecast forecast) {
    findings.byId(Part.PERIOD, "period", forecast.periods(), Period::id);
    for (int i = 0; i < forecast.periods().size(); i++) {
      checkPeriod(i, forecast.periods().get(i));
    }
    Growth growth = forecast.growth();
    if (forecast.periods().isEmpty() && !growth.equals(Growth.NONE)) {
      findings.add(
          Part.SCENARIO,
          -1,
          "growth",
          "growth has no effect without periods; add for example"
              + " periods: {start: 2027-Q1, every: quarter, count: 8}");
    }
    checkNames(Part.NODE_GROWTH, "node", growth.nodes().keySet(), nodes);
    checkNames(Part.DEMAND_GROWTH, "demand", growth.demands().keySet(), demands.keySet());
  }

  private void checkPeriod(int index, Period period) {
    String prefix = "period '" + period.id() + "': ";
    findings.checkShares(Part.PERIOD, index, prefix, period.tiers());
    Set<String> tiers = new HashSet<>();
    for (Tier tier : period.tiers()) {
      if (!tiers.add(tier.id())) {
        findings.add(
            Part.PERIOD, index, "tiers", prefix + "two tiers have the id '" + tier.id() + "'");
      }
    }
    for (String id : period.loads().keySet()) {
      Demand demand = demands.get(id);
      if (demand == null) {
        findings.add(
            Part.PERIOD, index, "loads", prefix + findings.unknown("demand", id, demands.keySet()));
      } else if (!(demand.traffic() instanceof Traffic.Load)) {
        findings.add(
            Part.PERIOD,
            index,
            "loads",
            prefix + "demand '" + id + "' is given by users or flows, so it cannot take a load");
      }
    }
  }

  private void checkNames(Part part, String kind, Set<String> named, Set<String> known) {
    int index = 0;
    for (String name : named) {
      if (!known.contains(name)) {
        findings.add(part, index, kind + "s", "growth: " + findings.unknown(kind, name, known));
      }
      index++;
    }
  }
}
