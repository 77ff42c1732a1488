package io.headroom.topology.run;

import io.headroom.engine.model.Change;
import io.headroom.engine.model.RunOptions;
import io.headroom.engine.run.Run;
import io.headroom.engine.run.WorkUnit;
import io.headroom.topology.network.PackedScenario;
import io.headroom.topology.request.Names;
import java.util.List;

/**
 * A run to start, checked by the engine and divided into units.
 *
 * @param packed the scenario with its forecast and changes in place
 */
public record RunRequest(
    String name,
    PackedScenario packed,
    List<Change> changes,
    RunOptions options,
    List<WorkUnit> units) {

  /** Throws {@link InvalidScenarioException} for what the engine refuses. */
  public static RunRequest of(
      String name, PackedScenario base, List<Change> changes, RunOptions options) {
    return resolved(name, base.as(Names.checked("the name", name), changes), changes, options);
  }

  static RunRequest resolved(
      String name, PackedScenario packed, List<Change> changes, RunOptions options) {
    List<WorkUnit> units = Run.of(packed.scenario(), options).units();
    return new RunRequest(name, packed, changes, options, units);
  }
}
