package io.headroom.cli.stack;

import io.headroom.engine.model.Labelled;

/** A kind of process in the embedded stack. A service's label is the name of its module. */
public enum Component implements Labelled {
  KAFKA,
  POSTGRES,
  TOPOLOGY_SERVICE,
  SOLVER_SERVICE,
  CONGESTION_SERVICE,
  DASHBOARD;

  boolean isService() {
    return this != KAFKA && this != POSTGRES;
  }

  /** The id of one of its processes, counted from 1: solver-service, solver-service-2 and so on. */
  String id(int instance) {
    return instance == 1 ? label() : label() + "-" + instance;
  }
}
