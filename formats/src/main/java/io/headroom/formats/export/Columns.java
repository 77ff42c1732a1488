package io.headroom.formats.export;

import io.headroom.engine.result.DemandResult;
import io.headroom.engine.result.FailureResult;
import io.headroom.engine.result.LinkResult;
import io.headroom.engine.result.PeriodSummary;
import io.headroom.engine.result.Purchase;
import io.headroom.engine.result.SliceResult;
import io.headroom.formats.text.Rates;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The columns of each exported table. Rates are bit/s, as in the JSON, and say so. */
final class Columns {
  /** One line of the summary. */
  record Fact(String item, @Nullable Object value) {}

  static final List<Column<Fact>> SUMMARY =
      List.of(column("item", Fact::item), column("value", Fact::value));

  static final List<Column<PeriodSummary>> PERIODS =
      List.of(
          column("period", PeriodSummary::id),
          column("date", PeriodSummary::date),
          rate("load", PeriodSummary::load),
          column("links missing target", PeriodSummary::linksMissingTarget),
          column("demands missing target", PeriodSummary::demandsMissingTarget));

  static final List<Column<LinkResult>> LINKS =
      List.of(
          column("period", LinkResult::period),
          column("id", LinkResult::id),
          column("from", LinkResult::from),
          column("to", LinkResult::to),
          rate("capacity", LinkResult::capacity),
          rate("load", LinkResult::load),
          fraction("utilization", LinkResult::utilization),
          fraction("congestion", LinkResult::congestion),
          fraction("bottleneck", LinkResult::bottleneck),
          rate("required capacity", LinkResult::requiredCapacity),
          column("headroom (factor)", LinkResult::headroom),
          rate("worst load", LinkResult::worstLoad),
          fraction("worst utilization", LinkResult::worstUtilization),
          column("worst failure", LinkResult::worstFailure),
          fraction("worst congestion", LinkResult::worstCongestion),
          column("worst congestion failure", LinkResult::worstCongestionFailure),
          column("meets target", LinkResult::meetsTarget),
          column("first breach", LinkResult::firstBreach),
          column("method", LinkResult::method),
          column("accuracy", LinkResult::accuracy));

  static final List<Column<DemandResult>> DEMANDS =
      List.of(
          column("period", DemandResult::period),
          column("id", DemandResult::id),
          column("tier", DemandResult::tier),
          column("from", DemandResult::from),
          column("to", DemandResult::to),
          rate("load", DemandResult::load),
          rate("peak", DemandResult::peak),
          column("status", DemandResult::status),
          rate("throughput", DemandResult::throughput),
          rate("throughput lower", DemandResult::throughputLower),
          rate("throughput upper", DemandResult::throughputUpper),
          fraction("arrival congestion", DemandResult::arrivalCongestion),
          fraction("time congestion", DemandResult::timeCongestion),
          column("mean flows", DemandResult::meanFlows),
          column("transfer time (s)", DemandResult::transferTime),
          rate("worst throughput", DemandResult::worstThroughput),
          column("worst failure", DemandResult::worstFailure),
          column("worst accuracy", DemandResult::worstAccuracy),
          column("meets target", DemandResult::meetsTarget),
          column("limiting links", DemandResult::limitingLinks),
          column("method", DemandResult::method),
          column("accuracy", DemandResult::accuracy));

  static final List<Column<FailureResult>> FAILURES =
      List.of(
          column("period", FailureResult::period),
          column("id", FailureResult::id),
          column("kind", FailureResult::kind),
          fraction("max utilization", FailureResult::maxUtilization),
          column("busiest link", FailureResult::busiestLink),
          rate("unreachable load", FailureResult::unreachableLoad),
          column("links missing target", FailureResult::linksMissingTarget),
          column("demands missing target", FailureResult::demandsMissingTarget));

  static final List<Column<Purchase>> UPGRADES =
      List.of(
          column("period", Purchase::period),
          column("date", Purchase::date),
          column("link", Purchase::link),
          column(
              "modules", purchase -> purchase.modules().stream().map(Columns::describe).toList()),
          rate("capacity before", Purchase::capacityBefore),
          rate("capacity after", Purchase::capacityAfter),
          column("cost", Purchase::cost),
          column("reason", Purchase::reason));

  static final List<Column<SliceResult>> SLICES =
      List.of(
          column("id", SliceResult::id),
          column("link", SliceResult::link),
          rate("provisioned", SliceResult::provisioned),
          rate("reservation", SliceResult::reservation),
          rate("offered", SliceResult::offered),
          fraction("blocking", SliceResult::blocking),
          fraction("blocking lower", SliceResult::blockingLower),
          fraction("blocking upper", SliceResult::blockingUpper),
          rate("carried", SliceResult::carried),
          rate("equivalent capacity", SliceResult::equivalentCapacity),
          rate("fair capacity", SliceResult::fairCapacity),
          column("fairness ratio", SliceResult::fairnessRatio),
          column("method", SliceResult::method),
          column("accuracy", SliceResult::accuracy));

  private Columns() {}

  private static String describe(Purchase.Item item) {
    return item.count() + " x " + Rates.formatExactly(item.capacity());
  }

  private static <T> Column<T> column(String header, Function<T, @Nullable Object> value) {
    return new Column<>(header, value);
  }

  private static <T> Column<T> rate(String name, Function<T, @Nullable Object> value) {
    return new Column<>(name + " (bit/s)", value);
  }

  private static <T> Column<T> fraction(String name, Function<T, @Nullable Object> value) {
    return new Column<>(name + " (fraction)", value);
  }
}
