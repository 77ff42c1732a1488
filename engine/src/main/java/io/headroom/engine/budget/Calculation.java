package io.headroom.engine.budget;

import io.headroom.engine.flow.Monitor;
import io.headroom.engine.flow.Outcome;

/** One method, planned for one network but not yet started. */
public interface Calculation {
  Cost cost();

  /** Does the work. Call it only when the cost is acceptable. */
  Outcome run(Monitor monitor);
}
