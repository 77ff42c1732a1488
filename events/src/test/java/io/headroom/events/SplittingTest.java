package io.headroom.events;

import static org.assertj.core.api.Assertions.assertThat;

import io.headroom.engine.model.Targets;
import io.headroom.engine.result.Method;
import io.headroom.engine.result.PeakLoad;
import io.headroom.engine.run.LinkFigures;
import io.headroom.engine.run.LinkLoads;
import io.headroom.engine.run.WorkUnit;
import io.headroom.engine.solving.UnitFigures;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SplittingTest {
  private static final int BROKER_DEFAULT_LIMIT = 1 << 20;

  @Test
  void largeFiguresTravelInPartsAndComeBackBitForBit() {
    double[] values = new Random(1).doubles(300_000).toArray();
    values[5] = Double.NaN;
    List<ResultPart.Solved> parts = Figures.solved(Samples.WORK, Samples.sweep(values));

    assertThat(parts).hasSizeGreaterThan(3).allMatch(SplittingTest::fits);
    UnitFigures back = Figures.unit(parts.stream().map(ResultPart::bytes).toList());
    assertThat(Arrays.equals(back.sweep().worstThroughput(), values)).isTrue();
  }

  @Test
  void manyLoadsAreCutIntoNumberedPiecesWhoseAnswersFitToo() {
    List<LinkLoads.Entry> entries =
        IntStream.range(0, 20_000)
            .mapToObj(
                arc ->
                    new LinkLoads.Entry(
                        arc, 1, 1e9, true, Collections.nCopies(arc % 40, new PeakLoad(1e6, arc))))
            .toList();
    List<LoadsPiece> pieces = LoadsPiece.cut(Samples.WORK, loads(entries));

    assertThat(pieces)
        .hasSizeGreaterThan(3)
        .allMatch(SplittingTest::fits)
        .allMatch(p -> p.pieces() == pieces.size());
    assertThat(
            pieces.stream()
                .flatMap(piece -> piece.loads().links().stream())
                .toList()
                .equals(entries))
        .isTrue();
    for (LoadsPiece piece : pieces) {
      List<LinkFigures.Entry> answers =
          piece.loads().links().stream()
              .map(e -> new LinkFigures.Entry(e, 0.1, 2.0, 3.0, Method.SADDLEPOINT))
              .toList();
      assertThat(
              fits(
                  Figures.assessed(
                      piece, new LinkFigures(3, answers, List.of(), List.of(), List.of()))))
          .isTrue();
    }
  }

  @Test
  void aUnitWithNoLoadsStillSendsOnePiece() {
    assertThat(LoadsPiece.cut(Samples.WORK, loads(List.of()))).hasSize(1);
  }

  @Test
  void unitsAreDealtEvenlyOverPartitions() {
    Map<Integer, Long> perPartition =
        IntStream.range(0, 18)
            .mapToObj(
                i ->
                    new WorkAssigned(
                        Samples.RUN,
                        Lane.LARGE,
                        18,
                        new WorkUnit(i, WorkUnit.Kind.FAILURES, 0, i, 1)))
            .collect(
                Collectors.groupingBy(
                    work -> Math.floorMod(work.spread(), 6), Collectors.counting()));
    assertThat(perPartition.values()).containsOnly(3L).hasSize(6);
  }

  private static LinkLoads loads(List<LinkLoads.Entry> entries) {
    return new LinkLoads(3, Samples.OPTIONS, Targets.NONE, entries, List.of());
  }

  private static boolean fits(Message message) {
    return MessageCodec.encode(message).length < BROKER_DEFAULT_LIMIT;
  }
}
