package io.headroom.dashboard.intake;

import io.headroom.dashboard.database.Database;
import io.headroom.engine.result.RunResult;
import io.headroom.engine.run.LinkFigures;
import io.headroom.engine.run.Run;
import io.headroom.engine.solving.UnitFigures;
import io.headroom.events.Figures;
import io.headroom.events.ResultPart;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;

/**
 * Keeps what the workers report until a run has all of it. A unit is whole when it has a full set
 * of parts from each kind of worker. Sets of different sizes are kept apart, because two releases
 * may cut the same unit in different ways.
 */
@Singleton
final class PartStage {
  private static final String SOLVED = "solved";
  private static final String ASSESSED = "assessed";

  private final Database database;

  PartStage(Database database) {
    this.database = database;
  }

  /** All that the workers have found for a run. */
  record Reports(List<UnitFigures> units, List<LinkFigures> links) {
    RunResult assemble(Run run) {
      return run.assemble(units, links);
    }
  }

  private record PartSet(String kind, int parts, int present) {
    boolean isFull() {
      return present == parts;
    }
  }

  @SuppressWarnings("ArrayRecordComponent") // Opaque, and never compared.
  private record Part(String kind, boolean last, byte[] bytes) {}

  /**
   * Keeps a part unless it is a repeat. The caller holds the run's lock.
   *
   * @return whether this part made its unit whole
   */
  boolean add(long runKey, ResultPart part) {
    String kind = part instanceof ResultPart.Solved ? SOLVED : ASSESSED;
    List<PartSet> sets =
        database.query(
            "select kind, parts, count(*) from parts where run_key = ? and unit = ? group by 1, 2",
            row -> new PartSet(row.getString(1), row.getInt(2), row.getInt(3)),
            runKey,
            part.unit());
    if (sets.stream().anyMatch(set -> set.kind().equals(kind) && set.isFull())) {
      return false;
    }
    int present =
        sets.stream()
            .filter(set -> set.kind().equals(kind) && set.parts() == part.parts())
            .mapToInt(PartSet::present)
            .sum();
    int added =
        database.update(
            "insert into parts (run_key, unit, kind, parts, part, bytes)"
                + " values (?, ?, ?, ?, ?, ?) on conflict do nothing",
            runKey,
            part.unit(),
            kind,
            part.parts(),
            part.part(),
            part.bytes());
    return present + added == part.parts() && sets.stream().anyMatch(PartSet::isFull);
  }

  /** The full sets, decoded. Call it in a transaction, where rows are fetched a few at a time. */
  Reports read(long runKey) {
    Reports reports = new Reports(new ArrayList<>(), new ArrayList<>());
    List<byte[]> cuts = new ArrayList<>();
    database.forEach(
        """
        select kind, part = parts - 1, bytes
        from (select *, count(*) over (partition by unit, kind, parts) as present
              from parts where run_key = ?) counted
        where present = parts order by unit, kind, part
        """,
        row -> new Part(row.getString(1), row.getBoolean(2), row.getBytes(3)),
        part -> {
          if (part.kind().equals(ASSESSED)) {
            reports.links().add(Figures.links(part.bytes()));
          } else {
            cuts.add(part.bytes());
            if (part.last()) {
              reports.units().add(Figures.unit(cuts));
              cuts.clear();
            }
          }
        },
        runKey);
    return reports;
  }

  void clear(long runKey) {
    database.update("delete from parts where run_key = ?", runKey);
  }
}
