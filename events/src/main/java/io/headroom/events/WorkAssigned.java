package io.headroom.events;

import io.headroom.engine.run.WorkUnit;
import java.util.UUID;

/** One of a run's {@code units}, for a solver, which fetches the scenario by the run's id. */
public record WorkAssigned(UUID runId, Lane lane, int units, WorkUnit unit) implements Message {
  public WorkAssigned {
    Fields.present("unit", unit);
    Fields.present("unit.kind", unit.kind());
    Fields.ofUnit(runId, lane, unit.index(), units);
  }

  @Override
  public Topic topic() {
    return lane.choose(Topic.WORK_SMALL, Topic.WORK_LARGE);
  }

  @Override
  public int spread() {
    return (runId.hashCode() >>> 2) + unit.index();
  }
}
