package io.headroom.engine.flow;

import io.headroom.engine.result.Method;

/** Lets the caller watch and stop long work. It may be called from several threads. */
public interface Monitor {
  Monitor NONE = new Monitor() {};

  /** Called often during long work; whatever it throws ends that work. */
  default void checkpoint() {}

  /** A link or an independent part of the network was solved. */
  default void solved(Method method, long nanos) {}

  /** The preferred method did not fit or could not be trusted, so this one was used. */
  default void fellBack(Method used) {}

  /** So many of a run's work units are done. */
  default void progress(int done, int total) {}
}
