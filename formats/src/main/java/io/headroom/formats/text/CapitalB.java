package io.headroom.formats.text;

import io.headroom.engine.model.Labelled;

/** What a capital B means in a rate such as {@code 10 GB}, which people write for either. */
public enum CapitalB implements Labelled {
  BITS,
  BYTES
}
