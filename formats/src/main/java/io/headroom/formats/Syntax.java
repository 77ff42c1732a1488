package io.headroom.formats;

import io.headroom.engine.model.Labelled;

/** The two ways of writing the native form: YAML for people, JSON for speed. */
public enum Syntax implements Labelled {
  YAML,
  JSON
}
