package io.headroom.formats.table;

/** Reads the rows under one header. */
interface Table {
  /** The row that heads it. */
  Row header();

  /** Whether a row with just this one cell filled could be one of its rows. */
  boolean acceptsAlone(String cell);

  void add(Row row);

  /** Tells of what was seen across the rows. */
  void finish();
}
