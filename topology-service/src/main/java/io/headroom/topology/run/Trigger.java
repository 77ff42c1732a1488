package io.headroom.topology.run;

import io.headroom.engine.model.Labelled;

/** What started a run. */
public enum Trigger implements Labelled {
  SUBMISSION,
  EVENT,
  PLAN,
  SCHEDULE,
  REPEAT
}
