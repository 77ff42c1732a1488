package io.headroom.dashboard.results;

import io.headroom.dashboard.database.RecordTable;
import io.headroom.engine.result.DemandResult;
import io.headroom.engine.result.FailureResult;
import io.headroom.engine.result.LinkResult;
import io.headroom.engine.result.Purchase;
import java.util.List;

/** The tables that hold a result's rows. */
public final class ResultTables {
  public static final RecordTable<LinkResult> LINKS = new RecordTable<>("links", LinkResult.class);
  public static final RecordTable<DemandResult> DEMANDS =
      new RecordTable<>("demands", DemandResult.class);
  public static final RecordTable<FailureResult> FAILURES =
      new RecordTable<>("failures", FailureResult.class);

  static final RecordTable<PeriodFigures> PERIODS =
      new RecordTable<>("periods", PeriodFigures.class);
  static final RecordTable<Purchase> PURCHASES = new RecordTable<>("purchases", Purchase.class);

  static final List<RecordTable<?>> ALL = List.of(LINKS, DEMANDS, FAILURES, PERIODS, PURCHASES);

  private ResultTables() {}
}
