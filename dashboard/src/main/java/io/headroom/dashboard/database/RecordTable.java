package io.headroom.dashboard.database;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyIn;

/**
 * A table that holds, for each run, a list of records. Beside {@code run_key} and {@code place} it
 * has one column for each field, so a field that is added to the record cannot be left out.
 */
public final class RecordTable<R extends Record> {
  private final String name;
  private final RecordComponent[] fields;
  private final Method[] accessors;
  private final ColumnType[] types;
  private final Constructor<R> constructor;
  private final String columns;

  public RecordTable(String name, Class<R> type) {
    this.name = name;
    fields = type.getRecordComponents();
    accessors = Arrays.stream(fields).map(RecordComponent::getAccessor).toArray(Method[]::new);
    types = Arrays.stream(fields).map(ColumnType::of).toArray(ColumnType[]::new);
    columns = Arrays.stream(fields).map(RecordTable::column).collect(joining(", "));
    try {
      constructor =
          type.getDeclaredConstructor(
              Arrays.stream(fields).map(RecordComponent::getType).toArray(Class<?>[]::new));
    } catch (NoSuchMethodException e) {
      throw new IllegalArgumentException(type + " has no canonical constructor", e);
    }
    Method.setAccessible(accessors, true);
    constructor.setAccessible(true);
  }

  public String name() {
    return name;
  }

  /** The quoted column of each field that holds a single value, by the field's name. */
  public Map<String, String> scalarColumns() {
    Map<String, String> scalars = new LinkedHashMap<>();
    for (RecordComponent field : fields) {
      if (!field.getType().equals(List.class)) {
        scalars.put(field.getName(), column(field));
      }
    }
    return scalars;
  }

  /** Writes a run's rows by COPY. */
  public void write(Database database, long runKey, List<R> rows) {
    if (rows.isEmpty()) {
      return;
    }
    String sql = "copy " + name + " (run_key, place, " + columns + ") from stdin (format binary)";
    database.with(
        connection -> {
          CopyIn copy = connection.unwrap(PGConnection.class).getCopyAPI().copyIn(sql);
          try {
            send(runKey, rows, new CopyBuffer(copy));
          } catch (SQLException | RuntimeException e) {
            abandon(copy, e);
            throw e;
          }
          return rows.size();
        });
  }

  /** The rows at these places, in that order; fewer when the run has been deleted meanwhile. */
  public List<R> read(Database database, long runKey, int[] places) {
    // The lateral join with a limit makes each row one index look-up, whatever the statistics say.
    return database.query(
        "select found.* from unnest(?::integer[]) with ordinality wanted (place, turn),"
            + (" lateral (select " + columns + " from " + name)
            + " where run_key = ? and place = wanted.place limit 1) found order by turn",
        parser(),
        places,
        runKey);
  }

  /** The rows from one place up to, but without, another. */
  public List<R> read(Database database, long runKey, int from, int to) {
    return database.query(
        ("select " + columns + " from " + name)
            + " where run_key = ? and place >= ? and place < ? order by place",
        parser(),
        runKey,
        from,
        to);
  }

  public void delete(Database database, long runKey) {
    database.update("delete from " + name + " where run_key = ?", runKey);
  }

  private void send(long runKey, List<R> rows, CopyBuffer out) throws SQLException {
    int place = 0;
    for (R row : rows) {
      out.startRow(2 + fields.length);
      out.field(8).putLong(runKey);
      out.field(4).putInt(place++);
      for (int i = 0; i < fields.length; i++) {
        Object value;
        try {
          value = accessors[i].invoke(row);
        } catch (ReflectiveOperationException e) {
          throw new IllegalStateException("cannot read " + fields[i], e);
        }
        if (value == null) {
          out.absent();
        } else {
          types[i].writer().accept(value, out);
        }
      }
    }
    out.finish();
  }

  /** A connection left in the middle of a COPY would block the rollback for ever. */
  private static void abandon(CopyIn copy, Exception cause) {
    try {
      if (copy.isActive()) {
        copy.cancelCopy();
      }
    } catch (SQLException e) {
      cause.addSuppressed(e);
    }
  }

  /** Names repeat from row to row, and sharing them saves most of a result's memory. */
  private Database.RowReader<R> parser() {
    Map<String, String> names = new HashMap<>();
    return row -> parse(row, names);
  }

  private R parse(ResultSet row, Map<String, String> names) throws SQLException {
    Object[] values = new Object[fields.length];
    for (int i = 0; i < values.length; i++) {
      Object value = types[i].reader().read(row, i + 1);
      values[i] = value instanceof String text ? names.computeIfAbsent(text, same -> same) : value;
    }
    try {
      return constructor.newInstance(values);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot rebuild a row of " + name, e);
    }
  }

  private static String column(RecordComponent field) {
    return '"' + field.getName().replaceAll("([A-Z])", "_$1").toLowerCase(Locale.ROOT) + '"';
  }
}
