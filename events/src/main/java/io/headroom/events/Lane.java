package io.headroom.events;

import io.headroom.engine.model.Labelled;

/**
 * Small and large runs have topics of their own, so that a small one never queues behind a large.
 */
public enum Lane implements Labelled {
  SMALL,
  LARGE;

  Topic choose(Topic small, Topic large) {
    return this == SMALL ? small : large;
  }
}
