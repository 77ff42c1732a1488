package io.headroom.formats.export;

import io.headroom.engine.model.Labelled;

/** The tables that a result is exported as. */
public enum ResultTable implements Labelled {
  SUMMARY,
  PERIODS,
  LINKS,
  DEMANDS,
  FAILURES,
  UPGRADES,
  SLICES
}
