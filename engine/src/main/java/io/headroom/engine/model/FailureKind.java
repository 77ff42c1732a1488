package io.headroom.engine.model;

/** What fails in a failure case. */
public enum FailureKind implements Labelled {
  /** A circuit: a duplex link, or the one-way links that share a circuit name. */
  LINK,
  NODE,
  SRLG
}
