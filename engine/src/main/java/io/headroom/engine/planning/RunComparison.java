package io.headroom.engine.planning;

import io.headroom.engine.result.Comparison;
import io.headroom.engine.result.DemandResult;
import io.headroom.engine.result.LinkResult;
import io.headroom.engine.result.RunResult;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sets two results side by side, row for row. */
public final class RunComparison {
  /** A relative change below this is no change to a planner. */
  private static final double NOTICEABLE = 1e-4;

  /** Congestion below this is none at all, however many times larger it got. */
  private static final double NEGLIGIBLE_CONGESTION = 1e-12;

  private record Key(@Nullable String period, String id, @Nullable String part) {}

  private record Pair<T>(@Nullable T before, @Nullable T after) {
    T either() {
      return Objects.requireNonNull(after != null ? after : before);
    }

    @Nullable Double was(Function<T, @Nullable Double> figure) {
      return before == null ? null : figure.apply(before);
    }

    @Nullable Double is(Function<T, @Nullable Double> figure) {
      return after == null ? null : figure.apply(after);
    }
  }

  private record Ranked<T>(T change, double size) {}

  private RunComparison() {}

  public static Comparison of(RunResult before, RunResult after) {
    // Two runs of one period each are compared whatever those periods are called.
    boolean dated = before.periods().size() > 1 || after.periods().size() > 1;
    Set<@Nullable String> shared = periodIds(before);
    shared.retainAll(periodIds(after));
    Predicate<Key> compared = key -> !dated || shared.contains(key.period());
    List<Comparison.LinkChange> links =
        changes(
            pairs(
                before.links(),
                after.links(),
                l -> new Key(dated ? l.period() : null, l.id(), l.from()),
                compared),
            RunComparison::link);
    List<Comparison.DemandChange> demands =
        changes(
            pairs(
                before.demands(),
                after.demands(),
                d -> new Key(dated ? d.period() : null, d.id(), d.tier()),
                compared),
            RunComparison::demand);

    List<String> warnings = new ArrayList<>();
    if (dated && !shared.isEmpty() && !periodIds(before).equals(periodIds(after))) {
      warnings.add(
          "The runs have different periods, and only the "
              + shared.size()
              + " that they share are compared.");
    }
    if (!before.options().failures().equals(after.options().failures())) {
      warnings.add(
          "The runs tried different failures, so their worst cases are not like for like.");
    }
    if (before.options().method() != after.options().method()) {
      warnings.add("The runs used different methods, which alone can move the figures.");
    }
    String summary =
        dated && shared.isEmpty()
            ? "The runs have no period in common."
            : tally("Link directions", links.stream().map(Comparison.LinkChange::trend))
                + " "
                + tally("Demands by tier", demands.stream().map(Comparison.DemandChange::trend))
                + (dated ? " Each period counts apart." : "");
    return new Comparison(summary, warnings, links, demands);
  }

  private static Set<@Nullable String> periodIds(RunResult run) {
    Set<@Nullable String> ids = new HashSet<>();
    run.periods().forEach(period -> ids.add(period.id()));
    return ids;
  }

  private static <T> Collection<Pair<T>> pairs(
      List<T> before, List<T> after, Function<T, Key> key, Predicate<Key> compared) {
    Map<Key, Pair<T>> pairs = new LinkedHashMap<>();
    before.forEach(row -> pairs.put(key.apply(row), new Pair<>(row, null)));
    after.forEach(
        row ->
            pairs.merge(
                key.apply(row),
                new Pair<>(null, row),
                (old, added) -> new Pair<>(old.before(), row)));
    pairs.keySet().removeIf(compared.negate());
    return pairs.values();
  }

  private static <T, C> List<C> changes(
      Collection<Pair<T>> pairs, Function<Pair<T>, Optional<Ranked<C>>> change) {
    return pairs.stream()
        .flatMap(pair -> change.apply(pair).stream())
        .sorted(Comparator.comparingDouble(ranked -> -ranked.size()))
        .map(Ranked::change)
        .toList();
  }

  private static Optional<Ranked<Comparison.LinkChange>> link(Pair<LinkResult> pair) {
    double was = Objects.requireNonNullElse(pair.was(LinkResult::worstCongestion), 0.0);
    double is = Objects.requireNonNullElse(pair.is(LinkResult::worstCongestion), 0.0);
    double byCongestion =
        relativeRise(Math.max(was, NEGLIGIBLE_CONGESTION), Math.max(is, NEGLIGIBLE_CONGESTION));
    double byLoad =
        relativeRise(
            Objects.requireNonNullElse(pair.was(LinkResult::worstUtilization), Double.MAX_VALUE),
            Objects.requireNonNullElse(pair.is(LinkResult::worstUtilization), Double.MAX_VALUE));
    LinkResult row = pair.either();
    return trend(pair, -(byCongestion != 0 ? byCongestion : byLoad))
        .map(
            trend ->
                new Ranked<>(
                    new Comparison.LinkChange(
                        row.period(),
                        row.id(),
                        row.from(),
                        row.to(),
                        trend,
                        pair.was(LinkResult::worstCongestion),
                        pair.is(LinkResult::worstCongestion),
                        pair.was(LinkResult::worstUtilization),
                        pair.is(LinkResult::worstUtilization)),
                    Math.abs(is - was) + Math.abs(byLoad) * 1e-6));
  }

  private static Optional<Ranked<Comparison.DemandChange>> demand(Pair<DemandResult> pair) {
    double atWorst = rise(pair, DemandResult::worstThroughput);
    double intact = rise(pair, DemandResult::throughput);
    double gain = Math.abs(atWorst) >= Math.abs(intact) ? atWorst : intact;
    DemandResult row = pair.either();
    return trend(pair, gain)
        .map(
            trend ->
                new Ranked<>(
                    new Comparison.DemandChange(
                        row.period(),
                        row.id(),
                        row.tier(),
                        trend,
                        pair.was(DemandResult::throughput),
                        pair.is(DemandResult::throughput),
                        pair.was(DemandResult::worstThroughput),
                        pair.is(DemandResult::worstThroughput)),
                    Math.abs(gain)));
  }

  private static double rise(
      Pair<DemandResult> pair, Function<DemandResult, @Nullable Double> rate) {
    return relativeRise(
        Objects.requireNonNullElse(pair.was(rate), 0.0),
        Objects.requireNonNullElse(pair.is(rate), 0.0));
  }

  /** Between −1 and 1, and 0 unless noticeable. */
  private static double relativeRise(double was, double is) {
    double rise = was == is ? 0 : (is - was) / Math.max(was, is);
    return Math.abs(rise) > NOTICEABLE ? rise : 0;
  }

  private static Optional<Comparison.Trend> trend(Pair<?> pair, double gain) {
    if (pair.before() == null || pair.after() == null) {
      return Optional.of(pair.before() == null ? Comparison.Trend.ADDED : Comparison.Trend.REMOVED);
    }
    return gain == 0
        ? Optional.empty()
        : Optional.of(gain > 0 ? Comparison.Trend.BETTER : Comparison.Trend.WORSE);
  }

  private static String tally(String what, Stream<Comparison.Trend> trends) {
    String counts =
        trends
            .collect(Collectors.groupingBy(trend -> trend, TreeMap::new, Collectors.counting()))
            .entrySet()
            .stream()
            .map(
                count ->
                    String.format(Locale.ROOT, "%,d %s", count.getValue(), count.getKey().label()))
            .collect(Collectors.joining(", "));
    return what + ": " + (counts.isEmpty() ? "no change" : counts) + ".";
  }
}
