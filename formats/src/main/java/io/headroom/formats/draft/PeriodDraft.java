package io.headroom.formats.draft;

import io.headroom.engine.model.Demand;
import io.headroom.engine.model.Period;
import io.headroom.engine.model.Tier;
import io.headroom.engine.validation.Nearest;
import io.headroom.formats.text.Names;
import io.headroom.formats.text.PeriodDate;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What the files say about one date. */
public final class PeriodDraft {
  private final ForecastDraft forecast;
  private final Place place;
  private PeriodDate date;
  private @Nullable String id;
  private Map<String, Double> loads = new LinkedHashMap<>();
  private double[] loadsByPosition = new double[0];
  private List<Tier> tiers = List.of();
  private final Map<String, Double> shares = new LinkedHashMap<>();
  private Place mixPlace;
  private Place loadsPlace;

  PeriodDraft(ForecastDraft forecast, PeriodDate date, Place place) {
    this.forecast = forecast;
    this.date = date;
    this.place = place;
    mixPlace = place;
    loadsPlace = place;
  }

  public void setId(String newId, Place at) {
    if (id != null && !id.equals(newId)) {
      at.problem(Settings.conflict("the id of period " + date.label(), place));
    }
    id = newId;
  }

  public void setTiers(List<Tier> newTiers, Place at) {
    if (!shares.isEmpty() || !(tiers.isEmpty() || tiers.equals(newTiers))) {
      at.problem(Settings.conflict("the tier mix of period " + id(), mixPlace));
    }
    tiers = newTiers;
    mixPlace = at;
  }

  /** Gives a new share to one of the tiers of the period before. */
  public void setShare(String tier, double share, Place at) {
    at.source().draft().countOther(at);
    Double earlier = shares.put(tier, share);
    if (!tiers.isEmpty() || (earlier != null && earlier != share)) {
      at.problem(Settings.conflict("the tier mix of period " + id(), mixPlace));
    }
    mixPlace = at;
  }

  public void setLoad(String demand, double load, Place at) {
    forecast.countLoad(at);
    if (loads.isEmpty()) {
      loadsPlace = at;
    }
    if (loads.put(demand, load) != null) {
      at.problem(twoLoads("demand " + Names.quote(demand)));
    }
  }

  /** Sets the load of the demand at this position in the draft, whose id is not yet settled. */
  public void setLoad(int demand, double load, Place at) {
    forecast.countLoad(at);
    if (hasLoad(demand)) {
      at.problem(twoLoads("this demand"));
    }
    if (demand >= loadsByPosition.length) {
      int old = loadsByPosition.length;
      loadsByPosition = Arrays.copyOf(loadsByPosition, demand + demand / 2 + 1);
      Arrays.fill(loadsByPosition, old, loadsByPosition.length, Double.NaN);
      forecast.countSlots(loadsByPosition.length - old, at);
    }
    loadsByPosition[demand] = load;
  }

  public boolean hasLoad(int demand) {
    return demand < loadsByPosition.length && !Double.isNaN(loadsByPosition[demand]);
  }

  double load(int demand) {
    return loadsByPosition[demand];
  }

  /** Keeps the coarser spelling, so that the order of the files does not choose the id. */
  void alsoSpelled(PeriodDate other) {
    if (other.span().compareTo(date.span()) < 0) {
      date = other;
    }
  }

  String id() {
    return id != null ? id : date.label();
  }

  Place place(String field) {
    return switch (field) {
      case "loads" -> loadsPlace;
      case "share", "tiers" -> mixPlace;
      default -> place;
    };
  }

  /** Builds the period, once; {@code before} are the tiers in force until it. */
  Period build(List<Demand> demands, List<Tier> before) {
    Map<String, Double> all = loads;
    loads = new LinkedHashMap<>();
    for (int i = 0; i < Math.min(demands.size(), loadsByPosition.length); i++) {
      if (hasLoad(i)) {
        all.merge(demands.get(i).id(), load(i), this::agreed);
      }
    }
    return new Period(id(), date.date(), all, shares.isEmpty() ? tiers : reshared(before));
  }

  private Double agreed(Double one, Double other) {
    if (!one.equals(other) && loadsPlace.source().firstTime("two loads in " + id())) {
      loadsPlace.problem(twoLoads("a demand"));
    }
    return one;
  }

  private List<Tier> reshared(List<Tier> before) {
    Set<String> known =
        before.stream().map(Tier::id).collect(Collectors.toCollection(LinkedHashSet::new));
    String prefix = "period " + Names.quote(id()) + ": ";
    for (String tier : shares.keySet()) {
      if (!known.contains(tier)) {
        String hint = known.isEmpty() ? "; there are no tiers to share" : Nearest.hint(tier, known);
        mixPlace.problem(prefix + "unknown tier " + Names.quote(tier) + hint);
        return List.of();
      }
    }
    before.forEach(tier -> mixPlace.source().draft().countOther(mixPlace));
    List<Tier> mix =
        mixPlace.attempt(
            prefix,
            () ->
                before.stream()
                    .map(t -> new Tier(t.id(), t.peak(), shares.getOrDefault(t.id(), t.share())))
                    .toList());
    return mix != null ? mix : List.of();
  }

  private String twoLoads(String demand) {
    return demand + " has two loads for period " + id();
  }
}
