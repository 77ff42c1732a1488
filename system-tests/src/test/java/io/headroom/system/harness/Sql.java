package io.headroom.system.harness;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Statements on the stack's database, each on a connection of its own. */
public final class Sql {
  private final String url;
  private final String user;
  private final String password;

  Sql(String url, String user, String password) {
    this.url = url;
    this.user = user;
    this.password = password;
  }

  public Connection connect() throws SQLException {
    return DriverManager.getConnection(url, user, password);
  }

  /** Each row maps its columns' names to their values, in order. */
  public List<Map<String, Object>> rows(String query, Object... arguments) {
    return Unchecked.get(
        () -> {
          try (Connection connection = connect();
              ResultSet results = prepare(connection, query, arguments).executeQuery()) {
            List<Map<String, Object>> rows = new ArrayList<>();
            while (results.next()) {
              Map<String, Object> row = new LinkedHashMap<>();
              for (int i = 1; i <= results.getMetaData().getColumnCount(); i++) {
                row.put(results.getMetaData().getColumnLabel(i), results.getObject(i));
              }
              rows.add(row);
            }
            return rows;
          }
        });
  }

  /** The first column of the first row. */
  public long number(String query, Object... arguments) {
    return ((Number) rows(query, arguments).get(0).values().iterator().next()).longValue();
  }

  /** Gives the number of rows changed. */
  public int update(String statement, Object... arguments) {
    return Unchecked.get(
        () -> {
          try (Connection connection = connect()) {
            return prepare(connection, statement, arguments).executeUpdate();
          }
        });
  }

  private static PreparedStatement prepare(Connection connection, String sql, Object... arguments)
      throws SQLException {
    PreparedStatement statement = connection.prepareStatement(sql);
    for (int i = 0; i < arguments.length; i++) {
      statement.setObject(i + 1, arguments[i]);
    }
    return statement;
  }
}
