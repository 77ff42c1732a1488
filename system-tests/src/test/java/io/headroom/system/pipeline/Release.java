package io.headroom.system.pipeline;

import com.fasterxml.jackson.databind.JsonNode;
import io.headroom.system.harness.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What a release stored, and what its API answered from that.
 *
 * @param migrations the schema version of each service
 * @param tables the rows of each table, as PostgreSQL writes them in JSON
 * @param answers the body of each GET
 */
record Release(
    Map<String, Integer> migrations, Map<String, JsonNode> tables, Map<String, JsonNode> answers) {
  static final Map<String, String> SCHEMAS =
      Map.of("topology-service", "topology", "dashboard", "results");
  static final Path FOLDER = Project.root().resolve("system-tests/src/test/resources/releases");

  /** Builds that release's database in an empty one. */
  void restore(Connection connection) throws IOException, SQLException {
    try (Statement statement = connection.createStatement()) {

      for (Map.Entry<String, String> service : SCHEMAS.entrySet()) {
        statement.execute(
            "create schema %1$s; set search_path = %1$s".formatted(service.getValue()));
        for (int version = 1; version <= migrations.get(service.getKey()); version++) {
          statement.execute(migration(service.getKey(), version));
        }
      }
      statement.execute("set session_replication_role = replica"); // Any order of tables will do.
      for (Map.Entry<String, JsonNode> table : tables.entrySet()) {
        statement.execute(
            "insert into %1$s overriding system value select * from json_populate_recordset(null::%1$s, $json$%2$s$json$)"
                .formatted(table.getKey(), table.getValue()));
      }
      statement.execute("select setval(oid::regclass, 1000000) from pg_class where relkind = 'S'");
    }
  }

  private static String migration(String service, int version) throws IOException {
    try (Stream<Path> files =
        Files.list(Project.root().resolve(service + "/src/main/resources/db/migration"))) {
      String prefix = "V" + version + "__";
      return Files.readString(
          files
              .filter(file -> file.getFileName().toString().startsWith(prefix))
              .findFirst()
              .orElseThrow());
    }
  }
}
