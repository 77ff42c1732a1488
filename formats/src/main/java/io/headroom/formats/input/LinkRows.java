package io.headroom.formats.input;

import io.headroom.engine.model.Labelled;

/** What one listed link stands for, where its file does not say. */
public enum LinkRows implements Labelled {
  DUPLEX,
  ONE_WAY
}
