package io.headroom.formats.input;

import io.headroom.engine.model.Labelled;
import java.util.Locale;

/** The things that an input may have too many of. The defaults can be read in a 512 MB heap. */
public enum Limit implements Labelled {
  FILE_SIZE(64L << 20, "in one file"),
  NODES(10_000, "nodes"),
  LINKS(100_000, "links"),
  DEMANDS(1_000_000, "demands"),
  PERIODS(120, "periods"),
  PERIOD_LOADS(2_000_000, "loads over all periods"),
  OTHER_ITEMS(500_000, "tiers, slices, modules, outages, changes and warnings"),
  NESTING(32, "levels of nesting"),
  ALIASES(1_000_000, "values under YAML anchors and aliases"),
  UNPACKED_SIZE(256L << 20, "in an unpacked workbook");

  private final long byDefault;
  private final String what;

  Limit(long byDefault, String what) {
    this.byDefault = byDefault;
    this.what = what;
  }

  long byDefault() {
    return byDefault;
  }

  boolean isSize() {
    return this == FILE_SIZE || this == UNPACKED_SIZE;
  }

  String option() {
    return "max-" + label();
  }

  String variable() {
    return "HEADROOM_MAX_" + name();
  }

  Setting setting() {
    return new Setting(
        option(),
        isSize() ? "SIZE" : "N",
        "Refuse more than this; by default " + of(byDefault) + ".");
  }

  /** In words: "64 MB in one file". */
  String of(long amount) {
    if (isSize()) {
      return (amount % (1 << 20) == 0 ? (amount >> 20) + " MB " : amount + " bytes ") + what;
    }
    return String.format(Locale.ROOT, "%,d %s", amount, what);
  }
}
