package io.headroom.formats.draft;

import io.headroom.formats.input.ReadOptions;
import io.headroom.formats.text.Names;
import io.headroom.formats.text.RateUnit;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** One file or sheet being read into a draft. */
public final class Source {
  /** The ways in which a format is less strict than the native one. */
  public enum Trait {
    /** Node names match whatever their letter case. */
    LOOSE_NAMES,
    /** Links and demands from a node to itself are dropped with a warning, not refused. */
    DROPS_LOOPS,
    /** A one-way link and the first unpaired one running back form a circuit. */
    PAIRS_LINKS,
    /** Nothing says whether a link is duplex, so it may be listed once for each direction. */
    DIRECTION_UNSTATED,
    /** Coordinates may be positions in a drawing rather than degrees. */
    MAY_BE_SKETCH,
    /** Its nodes are meant to be all of them, so a link to another may be a typing error. */
    LISTS_ALL_NODES,
    /** Headroom wrote it, so its names need no checking. */
    STORED
  }

  private final Draft draft;
  private final int index;
  private final String name;
  private final String stem;
  private final Set<Trait> traits = EnumSet.noneOf(Trait.class);
  private final Set<String> reported = new HashSet<>();
  private final Map<String, RateUnit> units = new HashMap<>();

  Source(Draft draft, int index, String name, String stem) {
    this.draft = draft;
    this.index = index;
    this.name = name;
    this.stem = stem;
  }

  public Source with(Trait... more) {
    traits.addAll(List.of(more));
    return this;
  }

  /** A source for one sheet of this workbook. */
  public Source sheet(String sheet) {
    return draft.newSource(name + ", sheet " + Names.quote(sheet), stem);
  }

  public Draft draft() {
    return draft;
  }

  public ReadOptions options() {
    return draft.options();
  }

  public String name() {
    return name;
  }

  /** The name without its folders, which have no place in a warning that is stored and shown. */
  public String shortName() {
    return Names.printable(withoutFolders(name));
  }

  /** The last part of a path, with the sheet that may follow it. */
  public static String withoutFolders(String name) {
    int sheet = name.lastIndexOf(", sheet '");
    int end = sheet < 0 ? name.length() : sheet;
    return name.substring(Math.max(name.lastIndexOf('/', end), name.lastIndexOf('\\', end)) + 1);
  }

  public Place at(int line, int column) {
    return new Place(this, line, column);
  }

  public Place whole() {
    return at(0, 0);
  }

  /** Tells the reader of the results about something in this file. */
  public void warn(String message) {
    draft.warn(shortName() + ": " + message);
  }

  /** True the first time for each topic: some faults would otherwise be told on every row. */
  public boolean firstTime(String topic) {
    return reported.add(topic);
  }

  /** Reads a unit, remembering it since a file may repeat it a million times. */
  public RateUnit unit(String text) {
    return units.computeIfAbsent(text, t -> RateUnit.parse(t, options().capitalB()));
  }

  public boolean has(Trait trait) {
    return traits.contains(trait);
  }

  int index() {
    return index;
  }

  String stem() {
    return stem;
  }
}
