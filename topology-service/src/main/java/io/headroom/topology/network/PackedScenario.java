package io.headroom.topology.network;

import io.headroom.engine.Headroom;
import io.headroom.engine.model.Change;
import io.headroom.engine.model.Scenario;
import io.headroom.formats.ScenarioReader;
import io.headroom.formats.ScenarioWriter;
import io.headroom.formats.Syntax;
import io.headroom.service.topology.Gzip;
import java.util.List;

/** A scenario with its stored form, so that one which is stored twice is written once. */
public final class PackedScenario {
  private final Scenario scenario;
  private final byte[] bytes;

  private PackedScenario(Scenario scenario, byte[] bytes) {
    this.scenario = scenario;
    this.bytes = bytes;
  }

  public static PackedScenario of(Scenario scenario) {
    return new PackedScenario(scenario, Gzip.pack(ScenarioWriter.toBytes(scenario, Syntax.JSON)));
  }

  public static PackedScenario read(byte[] bytes) {
    return new PackedScenario(ScenarioReader.readStored(Gzip.unpack(bytes)), bytes);
  }

  /** As a what-if of this name; the engine refuses changes that name something unknown. */
  public PackedScenario as(String name, List<Change> changes) {
    if (changes.isEmpty() && name.equals(scenario.name())) {
      return this;
    }
    return of(Headroom.apply(scenario, changes).toBuilder().name(name).build());
  }

  public Scenario scenario() {
    return scenario;
  }

  public byte[] bytes() {
    return bytes;
  }
}
