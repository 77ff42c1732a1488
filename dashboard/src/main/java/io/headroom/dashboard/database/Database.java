package io.headroom.dashboard.database;

import jakarta.inject.Singleton;
import jakarta.persistence.PersistenceException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGStatement;

/** Plain SQL, for what is too bulky for entities. It joins the current transaction, if any. */
@Singleton
public final class Database {
  private static final int LARGE_ROWS_AT_A_TIME = 32;

  private final DataSource source;

  Database(DataSource source) {
    this.source = source;
  }

  /** Makes a value of the current row. */
  public interface RowReader<T> {
    T read(ResultSet row) throws SQLException;
  }

  /** Work on a connection. */
  interface Work<T> {
    T on(Connection connection) throws SQLException;
  }

  public <T> List<T> query(String sql, RowReader<T> reader, @Nullable Object... arguments) {
    List<T> values = new ArrayList<>();
    scan(sql, 0, reader, values::add, arguments);
    return values;
  }

  /** For rows that are too large to hold all at once. It needs a transaction to fetch in steps. */
  public <T> void forEach(
      String sql, RowReader<T> reader, Consumer<T> action, @Nullable Object... arguments) {
    scan(sql, LARGE_ROWS_AT_A_TIME, reader, action, arguments);
  }

  /** Runs a statement and returns how many rows it changed. */
  public int update(String sql, @Nullable Object... arguments) {
    return with(
        connection -> {
          try (PreparedStatement statement = connection.prepareStatement(sql)) {
            bind(statement, arguments);
            return statement.executeUpdate();
          }
        });
  }

  <T> T with(Work<T> work) {
    try (Connection connection = source.getConnection()) {
      return work.on(connection);
    } catch (SQLException e) {
      throw new PersistenceException(e.getMessage(), e);
    }
  }

  private <T> void scan(
      String sql, int step, RowReader<T> reader, Consumer<T> action, @Nullable Object[] arguments) {
    with(
        connection -> {
          try (PreparedStatement statement = connection.prepareStatement(sql)) {
            bind(statement, arguments);
            statement.setFetchSize(step);
            // Rows come in binary from the first use on, and not as text or hexadecimal.
            statement.unwrap(PGStatement.class).setPrepareThreshold(-1);
            try (ResultSet rows = statement.executeQuery()) {
              int count = 0;
              for (; rows.next(); count++) {
                action.accept(reader.read(rows));
              }
              return count;
            }
          }
        });
  }

  private static void bind(PreparedStatement statement, @Nullable Object[] arguments)
      throws SQLException {
    for (int i = 0; i < arguments.length; i++) {
      statement.setObject(i + 1, arguments[i]);
    }
  }
}
