package io.headroom.events;

import io.headroom.engine.run.LinkFigures;
import io.headroom.engine.solving.UnitFigures;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Turns the engine's figures into {@link ResultPart}s and back, with every bit of every number. */
public final class Figures {
  /** Under the megabyte that brokers are tuned for. */
  static final int PART_BYTES = 900_000;

  private Figures() {}

  public static List<ResultPart.Solved> solved(WorkAssigned work, UnitFigures figures) {
    byte[] whole = Encoding.CBOR.write(figures);
    int parts = (whole.length + PART_BYTES - 1) / PART_BYTES;
    List<ResultPart.Solved> cuts = new ArrayList<>(parts);
    for (int part = 0; part < parts; part++) {
      int start = part * PART_BYTES;
      byte[] cut = Arrays.copyOfRange(whole, start, Math.min(whole.length, start + PART_BYTES));
      cuts.add(
          new ResultPart.Solved(
              work.runId(), work.lane(), work.units(), figures.unit(), part, parts, cut));
    }
    return cuts;
  }

  public static ResultPart.Assessed assessed(LoadsPiece piece, LinkFigures figures) {
    return new ResultPart.Assessed(
        piece.runId(),
        piece.lane(),
        piece.units(),
        figures.unit(),
        piece.piece(),
        piece.pieces(),
        Encoding.CBOR.write(figures));
  }

  /** Joins the bytes of all of a unit's {@link ResultPart.Solved} parts, given in order. */
  public static UnitFigures unit(List<byte[]> parts) {
    ByteBuffer whole = ByteBuffer.allocate(parts.stream().mapToInt(part -> part.length).sum());
    parts.forEach(whole::put);
    return read(whole.array(), UnitFigures.class);
  }

  /** Reads the bytes of one {@link ResultPart.Assessed}. */
  public static LinkFigures links(byte[] bytes) {
    return read(bytes, LinkFigures.class);
  }

  /** Not a bad message: once staged, damaged figures must fail their run, not leave it waiting. */
  private static <T> T read(byte[] bytes, Class<T> type) {
    try {
      return Encoding.CBOR.read(bytes, type);
    } catch (IOException e) {
      throw new IllegalStateException("a worker's figures are damaged: " + Encoding.cause(e), e);
    }
  }
}
