package io.headroom.engine.model;

import java.util.Locale;

/** An enum whose constants are written in lower case with hyphens, in files and on screen. */
public interface Labelled {
  String name();

  default String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
