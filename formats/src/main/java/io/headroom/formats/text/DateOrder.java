package io.headroom.formats.text;

import io.headroom.engine.model.Labelled;

/** Whether {@code 03/04/2027} starts with its day or its month. */
public enum DateOrder implements Labelled {
  DMY,
  MDY
}
