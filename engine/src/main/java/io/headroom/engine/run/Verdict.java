package io.headroom.engine.run;

import io.headroom.engine.model.Scenario;
import io.headroom.engine.model.Targets;
import io.headroom.engine.result.DemandResult;
import io.headroom.engine.result.LinkResult;
import io.headroom.engine.result.PeriodSummary;
import io.headroom.engine.result.SliceResult;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A run's answer in plain words. A duplex link counts once, and so does a demand with several
 * tiers.
 */
record Verdict(
    Scenario scenario,
    boolean underFailures,
    List<PeriodSummary> periods,
    List<LinkResult> links,
    List<DemandResult> demands,
    List<SliceResult> slices) {

  private static final double NO_BLOCKING = 1e-6;

  static boolean misses(@Nullable Boolean meetsTarget) {
    return meetsTarget != null && !meetsTarget;
  }

  boolean breached() {
    return periods.stream()
        .anyMatch(period -> period.linksMissingTarget() + period.demandsMissingTarget() > 0);
  }

  String text() {
    if (demands.isEmpty()) {
      return onSlices().orElse("There is no traffic to carry.");
    }
    Stream<Optional<String>> sentences =
        breached()
            ? Stream.of(onLinks(), onDemands(), onSlices())
            : Stream.of(Optional.of(allWell()), onSlices());
    return sentences.flatMap(Optional::stream).collect(Collectors.joining(" "));
  }

  private String allWell() {
    String last = periods.get(periods.size() - 1).id();
    String scope =
        (last == null ? "" : " through " + last) + (underFailures ? ", in every failure case" : "");
    return scenario.targets().equals(Targets.NONE)
        ? "All traffic is carried and no link is overloaded" + scope + ". No targets are set."
        : "Every target is met" + scope + ".";
  }

  private Optional<String> onLinks() {
    List<LinkResult> missing = links.stream().filter(link -> misses(link.meetsTarget())).toList();
    if (missing.isEmpty()) {
      return Optional.empty();
    }
    String firstPeriod = missing.get(0).period();
    LinkResult first =
        missing.stream()
            .filter(link -> Objects.equals(link.period(), firstPeriod))
            .max(
                Comparator.comparingDouble(
                        (LinkResult link) ->
                            Objects.requireNonNullElse(link.worstCongestion(), 1.0))
                    .thenComparingDouble(link -> link.worstLoad() / link.capacity()))
            .orElseThrow();
    Map<String, String> circuits = new HashMap<>();
    scenario
        .links()
        .forEach(
            link -> circuits.put(link.id(), Objects.requireNonNullElse(link.circuit(), link.id())));
    long count = missing.stream().map(link -> circuits.get(link.id())).distinct().count();
    String what =
        scenario.targets().congestion() == null
            ? counted(count, "link is", "links are") + " overloaded"
            : counted(count, "link misses", "links miss") + " the congestion target";
    String which = count == 1 ? ": " : firstPeriod == null ? "; the worst is " : "; the first is ";
    String failure = first.worstCongestionFailure();
    return Optional.of(
        what
            + byTheEnd()
            + which
            + first.id()
            + (first.from() == null ? "" : " (" + first.from() + " to " + first.to() + ")")
            + (firstPeriod == null ? "" : ", in " + firstPeriod)
            + (failure == null ? "" : ", at its worst when " + failure + " fails")
            + ".");
  }

  private Optional<String> onDemands() {
    Set<String> unserved = new HashSet<>();
    Set<String> slow = new HashSet<>();
    for (DemandResult row : demands) {
      if (misses(row.meetsTarget())) {
        (row.worstThroughput() == 0 ? unserved : slow).add(row.id());
      }
    }
    slow.removeAll(unserved);
    List<String> clauses = new ArrayList<>();
    if (!unserved.isEmpty()) {
      clauses.add(
          counted(unserved.size(), "demand is", "demands are")
              + " overloaded or cut off"
              + (underFailures ? " in some case" : ""));
    }
    if (!slow.isEmpty()) {
      String noun = unserved.isEmpty() ? "demand" : "more";
      clauses.add(
          counted(slow.size(), noun + " misses", (unserved.isEmpty() ? "demands" : noun) + " miss")
              + " the throughput target");
    }
    return clauses.isEmpty()
        ? Optional.empty()
        : Optional.of(String.join(", and ", clauses) + byTheEnd() + ".");
  }

  private Optional<String> onSlices() {
    return slices.stream()
        .max(Comparator.comparingDouble(SliceResult::blocking))
        .map(
            worst ->
                worst.blocking() < NO_BLOCKING
                    ? "No slice loses as much as one session in a million."
                    : "The slice that is refused most is "
                        + worst.id()
                        + ", which loses "
                        + new BigDecimal(worst.blocking() * 100, new MathContext(2)).toPlainString()
                        + "% of its sessions.");
  }

  private String byTheEnd() {
    return periods.size() > 1 ? " by " + periods.get(periods.size() - 1).id() : "";
  }

  private static String counted(long count, String one, String many) {
    return String.format(Locale.ROOT, "%,d %s", count, count == 1 ? one : many);
  }
}
