package io.headroom.events;

import io.headroom.engine.model.FailureKind;
import io.headroom.engine.model.MethodChoice;
import io.headroom.engine.model.RunOptions;
import io.headroom.engine.model.Targets;
import io.headroom.engine.result.FailureResult;
import io.headroom.engine.result.Method;
import io.headroom.engine.result.PeakLoad;
import io.headroom.engine.run.LinkFigures;
import io.headroom.engine.run.LinkLoads;
import io.headroom.engine.run.WorkUnit;
import io.headroom.engine.solving.UnitFigures;
import io.headroom.formats.input.InputProblem;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;

/** One of each message, with awkward values. */
final class Samples {
  static final UUID RUN = UUID.fromString("5f0c9a52-7d0e-4b53-9c1e-2f6f6f0b7a11");
  static final RunOptions OPTIONS =
      RunOptions.DEFAULT
          .withScale(0.4)
          .withFailures(FailureKind.LINK, FailureKind.SRLG)
          .withMethod(MethodChoice.LARGE_DEVIATION);
  static final WorkAssigned WORK =
      new WorkAssigned(RUN, Lane.LARGE, 9, new WorkUnit(3, WorkUnit.Kind.FAILURES, 1, 16, 8));

  static final List<LinkLoads.Entry> ENTRIES =
      List.of(
          new LinkLoads.Entry(
              0, -1, 1e10, true, List.of(new PeakLoad(2e7, 0.1 + 0.2), new PeakLoad(null, 3e9))),
          new LinkLoads.Entry(7, 17, 0, false, List.of()));

  static final LinkLoads LOADS =
      new LinkLoads(3, OPTIONS, new Targets(0.001, null), ENTRIES, List.of());

  static final LinkFigures LINK_FIGURES =
      new LinkFigures(
          3,
          List.of(
              new LinkFigures.Entry(
                  ENTRIES.get(0), 1e-300, 4.2e9, Double.POSITIVE_INFINITY, Method.SADDLEPOINT),
              new LinkFigures.Entry(ENTRIES.get(1), null, null, null, Method.LOAD_CHECK)),
          List.of(),
          List.of(),
          List.of("a note"));

  static final DeadLetter DEAD_LETTER =
      new DeadLetter("headroom.runs", 0, 4, 9, null, "dashboard", "why", new byte[] {0, -1, 10});

  static final RejectedForecast REJECTION =
      new RejectedForecast(
          "week-51",
          "metro",
          "event, line 1, column 9: why",
          List.of(new InputProblem("event", 1, 9, "why")),
          0,
          4,
          "{");

  private Samples() {}

  static UnitFigures sweep(double[] worstThroughput) {
    int rows = worstThroughput.length;
    return new UnitFigures(
        3,
        null,
        new UnitFigures.Sweep(
            List.of(
                new FailureResult("2027-Q1", "ams–fra", FailureKind.LINK, null, "b", 5e8, 1, 2)),
            IntStream.range(0, rows).toArray(),
            worstThroughput,
            IntStream.range(0, rows).map(row -> -row).toArray(),
            new byte[rows],
            new int[0],
            new double[0]),
        null,
        List.of());
  }

  static UnitFigures sweep() {
    return sweep(new double[] {1.5e7, Double.NaN, 0});
  }

  static List<Message> messages() {
    LoadsPiece piece = LoadsPiece.cut(WORK, LOADS).get(0);
    return List.of(
        new RunEvent.Started(
            RUN,
            "métro",
            Instant.parse("2026-12-21T05:00:00.123456Z"),
            "metro",
            2,
            5,
            "week-51",
            null,
            "event",
            0,
            OPTIONS,
            9,
            "0.1.0"),
        new RunEvent.Underway(RUN),
        new RunEvent.Failed(RUN, "too large for the exact method", true),
        new RunEvent.Cancelled(RUN),
        new RunEvent.Deleted(RUN),
        new RunFinished(RUN, RunStatus.COMPLETE, null),
        WORK,
        piece,
        Figures.solved(WORK, sweep()).get(0),
        Figures.assessed(piece, LINK_FIGURES));
  }
}
