package io.headroom.system.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Stream;
import org.awaitility.Awaitility;

/**
 * The embedded stack, driven through the real command. Processes are named by their ids, as
 * `headroom status` gives them.
 */
public final class Stack {
  /** Long enough for anything on a busy machine. */
  public static final Duration PATIENCE = Duration.ofMinutes(3);

  private static final List<String> PROCESSES =
      List.of(
          "kafka",
          "postgres",
          "topology-service",
          "solver-service",
          "congestion-service",
          "dashboard");
  private static final Set<String> ENDED = Set.of("complete", "failed", "cancelled");

  private static Stack shared;
  private static Cli.Result firstStart;

  static {
    Awaitility.setDefaultTimeout(PATIENCE);
    Awaitility.setDefaultPollInterval(Duration.ofMillis(200));
    Awaitility.setDefaultPollDelay(Duration.ZERO);
  }

  private final Path home;

  private Stack(Path home) {
    this.home = home;
  }

  /**
   * The one stack that all tests share, with every process running. It is stopped when the tests
   * end, unless HEADROOM_TEST_HOME names it, which makes a test quick to run again.
   */
  public static synchronized Stack shared() {
    if (shared == null) {
      String kept = System.getenv("HEADROOM_TEST_HOME");
      shared = kept == null ? unstarted() : new Stack(Path.of(kept));
      boolean isNew = !Files.exists(shared.home.resolve("stack.properties"));
      firstStart = isNew ? shared.cli().run("up", "--port", 0) : shared.cli().run("up");
    }
    // A stack that cannot start fails every test at once, rather than each after a long wait.
    firstStart.ok();
    if (!PROCESSES.stream().allMatch(shared::isRunning)) {
      shared.up();
    }
    return shared;
  }

  /** Another stack, in an empty home. Whatever is started in it is stopped when the tests end. */
  public static Stack unstarted() {
    Stack stack = new Stack(Project.newFolder("home "));
    stack.cli().runOnClose("down");
    return stack;
  }

  public Path home() {
    return home;
  }

  public Cli cli() {
    return Cli.at(home);
  }

  /** The dashboard's address. */
  public String url() {
    return url("dashboard");
  }

  public String url(String id) {
    return "http://" + address(id);
  }

  public String kafkaAddress() {
    return address("kafka");
  }

  public String jdbcUrl() {
    return "jdbc:postgresql://" + address("postgres") + "/headroom";
  }

  /** HEADROOM_DB_PASSWORD or HEADROOM_GRAFANA_DB_PASSWORD. */
  public String secret(String name) {
    return read("secrets.env").getProperty(name);
  }

  public String log(String id) {
    Path file = home.resolve("logs/" + id + ".log");
    return Unchecked.get(() -> new String(Files.readAllBytes(file), UTF_8));
  }

  public Http http() {
    return new Http(url());
  }

  /** A client of one service, bypassing the dashboard. */
  public Http http(String id) {
    return new Http(url(id));
  }

  public Kafka kafka() {
    return new Kafka(kafkaAddress());
  }

  public Sql sql() {
    return sql("headroom", secret("HEADROOM_DB_PASSWORD"));
  }

  public Sql sql(String user, String password) {
    return new Sql(jdbcUrl(), user, password);
  }

  /** Waits until a run is complete, failed or cancelled, and gives it. */
  public JsonNode awaitRun(String id) {
    return await("the end of run " + id)
        .ignoreExceptions()
        .until(
            () -> http().get("/api/runs/" + id + "?wait=5").json(),
            run -> ENDED.contains(run.path("status").asText()));
  }

  public long pid(String id) {
    return Long.parseLong(read("run/" + id + ".pid").getProperty("pid"));
  }

  /** As by kill -9. Returns when it is dead. */
  public void kill(String id) {
    if (!isRunning(id)) {
      throw new AssertionError(id + " is not running");
    }
    ProcessHandle.of(pid(id)).orElseThrow().destroyForcibly();
    await(id + " dies").until(() -> !isRunning(id));
  }

  /** Stops these processes cleanly, or all. */
  public void stop(String... ids) {
    command(Map.of(), "down", ids);
  }

  /** Starts those of these that are down, or of all, and waits until they are ready. */
  public void up(String... ids) {
    command(Map.of(), "up", ids);
  }

  /** Restarts a service with more settings, which last until its next restart. */
  public void restart(String id, Map<String, String> settings) {
    command(settings, "restart", id);
  }

  /** One more instance of a service, on this stack's Kafka and database, once it is ready. */
  public Service startService(String name, Map<String, String> settings) {
    return launchService(name, settings).awaitReady();
  }

  /** The same without the wait. The settings override the stack's, and an empty one unsets. */
  public Service launchService(String name, Map<String, String> settings) {
    Map<String, String> all = new HashMap<>();
    all.put("HEADROOM_AUTH", "local");
    all.put("HEADROOM_PORT", Integer.toString(Project.freePort()));
    all.put("HEADROOM_KAFKA", kafkaAddress());
    all.put("HEADROOM_DB_URL", jdbcUrl());
    all.put("HEADROOM_DB_USER", "headroom");
    all.put("HEADROOM_DB_PASSWORD", secret("HEADROOM_DB_PASSWORD"));
    all.put("HEADROOM_TOPOLOGY_URL", url("topology-service"));
    all.putAll(settings);
    all.values().removeIf(String::isEmpty);
    return Service.launch(name, all);
  }

  /** A zombie has no command, and so does not count. */
  public boolean isRunning(String id) {
    String pid = read("run/" + id + ".pid").getProperty("pid");
    return pid != null
        && ProcessHandle.of(Long.parseLong(pid)).flatMap(p -> p.info().command()).isPresent();
  }

  private void command(Map<String, String> settings, String command, String... ids) {
    cli().with(settings).run(Stream.concat(Stream.of(command), Stream.of(ids)).toArray()).ok();
  }

  private String address(String id) {
    return "127.0.0.1:" + read("stack.properties").getProperty("port." + id);
  }

  private Properties read(String name) {
    Path file = home.resolve(name);
    return Unchecked.get(
        () -> {
          Properties properties = new Properties();
          properties.load(new StringReader(Files.exists(file) ? Files.readString(file) : ""));
          return properties;
        });
  }
}
