package io.headroom.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.headroom.system.harness.Cli;
import io.headroom.system.harness.Http;
import io.headroom.system.harness.Project;
import io.headroom.system.harness.Stack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The command against the running stack. */
class CommandLineIT {
  private final Stack stack = Stack.shared();
  private final Cli cli = stack.cli();
  private final String name = "Zürich/east " + UUID.randomUUID();

  @TempDir Path folder;

  /** Every example but the what-ifs, which are no scenarios. */
  static List<Path> examples() throws IOException {
    try (Stream<Path> files = Files.list(Project.example(""))) {
      return files
          .filter(file -> file.toString().endsWith(".yaml") && !isWhatIf(file))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void submitGivesWhatSolveGives(Path example) {
    assertSameAnswer(0, example, "--format", "json");
  }

  @ParameterizedTest
  @ValueSource(strings = {"links", "demands"})
  void aCsvTableIsWholeThoughOnlyPartOfTheResultMayBeFetched(String table) throws IOException {
    assertSameAnswer(0, ring(), "--format", "csv", "--table", table);
  }

  @Test
  void aWhatIfWithFailuresPrintsTheSameTableAndExitStatus() throws IOException {
    Path busier = write("busier.yaml", "changes: [{scaleDemands: {factor: 2}}]");

    assertSameAnswer(
        1,
        ring(),
        "--what-if",
        busier,
        "--failures",
        "links,nodes",
        "--fail-on-breach",
        "--top",
        1);
  }

  @Test
  void badInputIsRefusedInTheSameWords() throws IOException {
    Path bad = write("bad one.yaml", "links: [{id: a, capacity: 10}]");

    Cli.Result submit = cli.run("submit", "--wait", bad);

    assertThat(submit.exit()).isEqualTo(2);
    assertThat(submit.err())
        .contains("bad one.yaml, line 1")
        .isEqualTo(cli.run("solve", bad).err());
  }

  @Test
  void aStoredNetworkIsScheduledRunAndDeletedByItsNameInAnyLocale() throws IOException {
    Cli plain = cli.with("LC_ALL", "C");
    assertThat(plain.run("networks", "add", ring()).ok().out()).contains(name, "version 1");
    assertThat(plain.run("plans", "create", name, "--network", name, "--cron", "61 3 * * *").exit())
        .isEqualTo(2);
    assertThat(
            plain
                .run(
                    "plans",
                    "create",
                    name,
                    "--network",
                    name,
                    "--cron",
                    "0 3 1 1 *",
                    "--zone",
                    "Asia/Tokyo")
                .ok()
                .out())
        .contains("-12-31T18:00:00Z");
    plain.run("schedules", "pause", name).ok();

    String run = plain.run("plans", "run", name).ok().out().strip();

    assertThat(plain.run("runs", "show", run, "--wait").ok().out()).startsWith(name + ": ");
    assertThat(plain.run("plans", "history", name).ok().out()).contains(run);
    assertThat(plain.run("runs", "list", "--network", name).ok().out())
        .containsPattern(run + ".*complete");
    assertThat(plain.run("networks", "delete", name).exit()).isEqualTo(2);
    plain.run("networks", "delete", name, "--cascade").ok();
  }

  @Test
  void statusNamesSixHealthyProcessesWhoseCommandLinesHoldNoPassword() {
    JsonNode status = cli.run("status", "--format", "json").ok().json();

    assertThat(status.path("url").asText()).isEqualTo(stack.url());
    assertThat(status.path("kafka").asText()).isEqualTo(stack.kafkaAddress());
    assertThat(status.findValuesAsText("name"))
        .containsExactly(
            "kafka",
            "postgres",
            "topology-service",
            "solver-service",
            "congestion-service",
            "dashboard");
    assertThat(status.findValues("healthy")).allMatch(JsonNode::asBoolean);
    for (JsonNode pid : status.findValues("pid")) {
      assertThat(ProcessHandle.of(pid.asLong()).orElseThrow().info().commandLine().orElseThrow())
          .doesNotContain(stack.secret("HEADROOM_DB_PASSWORD"));
    }
  }

  @Test
  void theDatabaseIsDurableOnLoopbackAndWantsItsPassword() {
    String settings =
        "select current_setting('fsync') as fsync, current_setting('synchronous_commit') as sync,"
            + " current_setting('listen_addresses') as address";

    assertThat(stack.sql().rows(settings))
        .containsExactly(Map.of("fsync", "on", "sync", "on", "address", "127.0.0.1"));
    assertThatThrownBy(() -> stack.sql("headroom", "wrong").rows("select 1"))
        .hasMessageContaining("password authentication failed");
  }

  @Test
  void aStackPointedAtExistingServersStartsNoneOfItsOwn() {
    Stack guest = Stack.unstarted();
    Map<String, String> servers =
        Map.of(
            "HEADROOM_KAFKA", stack.kafkaAddress(),
            "HEADROOM_DB_URL", stack.jdbcUrl(),
            "HEADROOM_DB_PASSWORD", stack.secret("HEADROOM_DB_PASSWORD"));
    JsonNode networks = stack.http().get("/api/networks").ok().json();

    try (Cli.Cleanup unused = guest.cli().runOnClose("down")) {
      guest.cli().with(servers).run("up", "topology-service").ok();

      assertThat(new Http(guest.url("topology-service")).get("/api/networks").json())
          .isEqualTo(networks);
      assertThat(guest.cli().run("status", "--format", "json").json().findValuesAsText("name"))
          .contains("topology-service")
          .doesNotContain("kafka", "postgres");
    }
  }

  @Test
  void aWrongDatabasePasswordIsReportedAtOnceAndNotShown() {
    Stack guest = Stack.unstarted();
    Cli.Result up =
        guest
            .cli()
            .with("HEADROOM_KAFKA", stack.kafkaAddress())
            .with("HEADROOM_DB_URL", stack.jdbcUrl())
            .with("HEADROOM_DB_PASSWORD", "not-the-password")
            .run("up", "topology-service");

    assertThat(up.exit()).isEqualTo(3);
    assertThat(up.err()).contains("refused by the database").doesNotContain("not-the-password");
    assertThat(guest.isRunning("topology-service")).isFalse();
  }

  private void assertSameAnswer(int exit, Object... arguments) {
    Cli.Running submitting =
        cli.start(Stream.concat(Stream.of("submit", "--wait"), Stream.of(arguments)).toArray());
    Cli.Result solve = cli.run(Stream.concat(Stream.of("solve"), Stream.of(arguments)).toArray());
    Cli.Result submit = submitting.await();

    assertThat(solve.exit()).as(solve.err()).isEqualTo(exit);
    assertThat(submit.exit()).as(submit.err()).isEqualTo(exit);
    // Line by line, so that a failure shows the row that differs and not megabytes.
    List<String> expected = solve.out().lines().toList();
    List<String> actual = submit.out().lines().toList();
    for (int i = 0; i < Math.min(expected.size(), actual.size()); i++) {
      assertThat(actual.get(i)).as("line %d", i + 1).isEqualTo(expected.get(i));
    }
    assertThat(actual.size()).isPositive().isEqualTo(expected.size());
  }

  private Path ring() throws IOException {
    return write(
        "ring.yaml",
        """
        name: %s
        unit: Gbit/s
        links:
          - {from: a, to: b, capacity: 10}
          - {from: b, to: c, capacity: 10}
          - {from: c, to: a, capacity: 10}
        tiers: [{id: mobile, peak: 20M, share: 0.5}, {id: fibre, peak: 1G, share: 0.5}]
        demands: [{from: a, to: b, load: 2}, {from: c, to: b, load: 2.5}]
        targets: {congestion: 0.001}
        modules: [{capacity: 10G, cost: 5}]
        """
            .formatted(name));
  }

  private Path write(String file, String text) throws IOException {
    return Files.writeString(folder.resolve(file), text);
  }

  private static boolean isWhatIf(Path file) {
    try (Stream<String> lines = Files.lines(file)) {
      return lines.anyMatch(line -> line.startsWith("changes:"));
    } catch (IOException e) {
      throw new AssertionError(e);
    }
  }
}
