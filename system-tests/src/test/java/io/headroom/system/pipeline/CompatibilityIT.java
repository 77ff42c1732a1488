package io.headroom.system.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.headroom.formats.json.Json;
import io.headroom.system.harness.Http;
import io.headroom.system.harness.Service;
import io.headroom.system.harness.Stack;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Today's services, started on each release's database, must answer all that it answered. */
class CompatibilityIT {
  private final Stack stack = Stack.shared();

  static List<Path> releases() throws IOException {
    try (Stream<Path> files = Files.list(Release.FOLDER)) {
      return files.sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("releases")
  void storedDataAndAnswersStillHold(Path sample) throws IOException, SQLException {
    Release release = Json.read(Files.readAllBytes(sample), Release.class);
    String database = Networks.unique("release").replace('-', '_');
    String url = stack.jdbcUrl().replaceFirst("headroom$", database);
    stack.sql().update("create database " + database);
    try (Connection connection =
        DriverManager.getConnection(url, "headroom", stack.secret("HEADROOM_DB_PASSWORD"))) {
      release.restore(connection);
      check(release, url, connection);
    } finally {
      stack.sql().update("drop database " + database + " with (force)");
    }
  }

  private void check(Release release, String url, Connection database)
      throws IOException, SQLException {

    // A broker that never answers keeps them away from the stack's messages.
    try (Statement sql = database.createStatement();
        ServerSocket mute = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
        Service topology =
            launch("topology-service", release, url, mute, stack.url("topology-service"));
        Service dashboard = launch("dashboard", release, url, mute, topology.url())) {
      topology.awaitReady();
      Http http = dashboard.awaitReady().http();
      release
          .answers()
          .forEach((path, then) -> assertStillThere(path, then, http.get(path).ok().json()));

      sql.execute(
          "update topology.qrtz_triggers set next_fire_time = extract(epoch from now()) * 1000");
      JsonNode history =
          await()
              .until(
                  () -> http.get("/api/plans/frozen/history").json(),
                  now -> now.get("total").asInt() == 2);
      assertThat(history.at("/firings/0/status").asText())
          .as("the stored schedule starts a run")
          .isEqualTo("queued");
      topology.kill();
      dashboard.kill();
    }
  }

  private Service launch(
      String service, Release release, String url, ServerSocket broker, String topology) {
    return stack.launchService(
        service,
        Map.of(
            "HEADROOM_DB_URL",
            url,
            "HEADROOM_TOPOLOGY_URL",
            topology,
            "HEADROOM_KAFKA",
            "127.0.0.1:" + broker.getLocalPort(),
            "KAFKA_REQUEST_TIMEOUT_MS",
            "1000",
            "KAFKA_DEFAULT_API_TIMEOUT_MS",
            "1000",
            "QUARKUS_FLYWAY_BASELINE_ON_MIGRATE",
            "true",
            "QUARKUS_FLYWAY_BASELINE_VERSION",
            release.migrations().get(service).toString()));
  }

  /** Fields may be added, but none may go or change. */
  private static void assertStillThere(String place, JsonNode then, JsonNode now) {
    if (then.isObject()) {
      then.properties()
          .forEach(
              field ->
                  assertStillThere(
                      place + " " + field.getKey(), field.getValue(), now.path(field.getKey())));
    } else if (then.isArray()) {
      assertThat(now.size()).as(place).isEqualTo(then.size());
      IntStream.range(0, then.size())
          .forEach(i -> assertStillThere(place + " " + i, then.get(i), now.path(i)));
    } else {
      assertThat((Object) now).as(place).isEqualTo(then);
    }
  }
}
