package io.headroom.engine.model;

/** A link's circuit, a node or a shared-risk group that is out of service. */
public record Outage(FailureKind kind, String id) {
  public Outage {
    Require.name("id", id);
  }
}
