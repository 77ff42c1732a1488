package io.headroom.service.access;

import io.headroom.engine.model.Labelled;

/** Who is asking. */
enum Role implements Labelled {
  VIEWER,
  PLANNER,
  /** Another of the four services. */
  SERVICE
}
