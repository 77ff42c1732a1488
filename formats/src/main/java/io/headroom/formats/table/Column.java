package io.headroom.formats.table;

/**
 * A column of a table.
 *
 * @param title its header, as typed
 * @param unit the unit of its bare numbers; empty if none is stated
 */
record Column(int index, String title, String unit) {
  Column withUnit(String newUnit) {
    return new Column(index, title, newUnit);
  }
}
