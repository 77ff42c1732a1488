package io.headroom.dashboard.database;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectReader;
import io.headroom.engine.model.Labelled;
import io.headroom.formats.json.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.ByteBuffer;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** How one field of a record is written to its column and read back. */
record ColumnType(BiConsumer<Object, CopyBuffer> writer, Reader reader) {
  private static final int TEXT_OID = 25;
  private static final long POSTGRES_EPOCH_DAY = LocalDate.of(2000, 1, 1).toEpochDay();

  private static final ColumnType TEXT =
      new ColumnType(
          (value, out) -> out.field(((String) value).getBytes(UTF_8)), ResultSet::getString);
  private static final ColumnType FLOAT8 =
      new ColumnType((value, out) -> out.field(8).putDouble((Double) value), ResultSet::getObject);
  private static final ColumnType INTEGER =
      new ColumnType((value, out) -> out.field(4).putInt((Integer) value), ResultSet::getObject);
  private static final ColumnType BOOLEAN =
      new ColumnType(
          (value, out) -> out.field(1).put((byte) ((Boolean) value ? 1 : 0)), ResultSet::getObject);
  private static final ColumnType DATE =
      new ColumnType(
          (value, out) ->
              out.field(4).putInt((int) (((LocalDate) value).toEpochDay() - POSTGRES_EPOCH_DAY)),
          (row, column) -> row.getObject(column, LocalDate.class));
  private static final ColumnType TEXTS =
      new ColumnType(
          (value, out) -> writeTexts((List<?>) value, out),
          (row, column) -> List.of((String[]) row.getArray(column).getArray()));

  private static final Map<Class<?>, ColumnType> SCALARS =
      Map.of(
          String.class, TEXT,
          double.class, FLOAT8,
          Double.class, FLOAT8,
          int.class, INTEGER,
          boolean.class, BOOLEAN,
          Boolean.class, BOOLEAN,
          LocalDate.class, DATE);

  /** Reads a column of the current row. */
  interface Reader {
    @Nullable Object read(ResultSet row, int column) throws SQLException;
  }

  /** Scalars get their own SQL type, enums their label, names an array, and the rest JSON. */
  static ColumnType of(RecordComponent field) {
    ColumnType scalar = SCALARS.get(field.getType());
    if (scalar != null) {
      return scalar;
    }
    if (Labelled.class.isAssignableFrom(field.getType())) {
      return labels(field.getType().getEnumConstants());
    }
    boolean names =
        field.getGenericType() instanceof ParameterizedType list
            && list.getActualTypeArguments()[0].equals(String.class);
    return names ? TEXTS : json(field.getGenericType());
  }

  private static ColumnType labels(Object[] constants) {
    byte[][] encoded = new byte[constants.length][];
    Map<String, Object> byLabel = new HashMap<>();
    for (int i = 0; i < constants.length; i++) {
      String label = ((Labelled) constants[i]).label();
      encoded[i] = label.getBytes(UTF_8);
      byLabel.put(label, constants[i]);
    }
    return new ColumnType(
        (value, out) -> out.field(encoded[ordinal(value)]),
        (row, column) -> {
          Object constant = byLabel.get(row.getString(column));
          if (constant == null) {
            throw new IllegalStateException(
                "'" + row.getString(column) + "' was stored by a newer release of Headroom");
          }
          return constant;
        });
  }

  @SuppressWarnings("EnumOrdinal") // Only an index into this process's table of labels.
  private static int ordinal(Object constant) {
    return ((Enum<?>) constant).ordinal();
  }

  private static ColumnType json(Type type) {
    ObjectReader reader = Json.mapper().readerFor(Json.mapper().constructType(type));
    return new ColumnType(
        (value, out) -> out.field(Json.toBytes(value)),
        (row, column) -> {
          try {
            return reader.readValue(row.getString(column));
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  private static void writeTexts(List<?> texts, CopyBuffer out) {
    if (texts.isEmpty()) {
      out.field(12).putInt(0).putInt(0).putInt(TEXT_OID);
      return;
    }
    byte[][] encoded = new byte[texts.size()][];
    int length = 20;
    for (int i = 0; i < encoded.length; i++) {
      encoded[i] = ((String) texts.get(i)).getBytes(UTF_8);
      length += 4 + encoded[i].length;
    }
    // One dimension, no nulls, the element type, the size, and the first index.
    ByteBuffer array =
        out.field(length).putInt(1).putInt(0).putInt(TEXT_OID).putInt(encoded.length).putInt(1);
    for (byte[] text : encoded) {
      array.putInt(text.length).put(text);
    }
  }
}
