package io.headroom.system.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** A service that a test started itself, with settings of its own. Closing it stops it. */
public final class Service implements AutoCloseable {
  private final String name;
  private final String url;
  private final Path log;
  private final Process process;

  private Service(String name, String url, Path log, Process process) {
    this.name = name;
    this.url = url;
    this.log = log;
    this.process = process;
  }

  /** Starts it with these settings and no others, among them HEADROOM_PORT. Does not wait. */
  public static Service launch(String name, Map<String, String> settings) {
    Path folder = Project.newFolder(name + "-");
    Path log = folder.resolve("service.log");
    ProcessBuilder builder =
        Cli.of(Path.of(System.getProperty("java.home"), "bin", "java"))
            .with("HEADROOM_STATE_DIR", folder.resolve("state").toString())
            .with(settings)
            .builder(
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-XX:+UnlockDiagnosticVMOptions",
                "-XX:-BytecodeVerificationRemote",
                "-Xmx1g",
                "-jar",
                Project.root().resolve(name + "/target/quarkus-app/quarkus-run.jar"));
    builder.redirectErrorStream(true).redirectOutput(log.toFile());
    Process process = Unchecked.get(builder::start);
    Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
    return new Service(name, "http://127.0.0.1:" + settings.get("HEADROOM_PORT"), log, process);
  }

  public String url() {
    return url;
  }

  public Http http() {
    return new Http(url);
  }

  public String log() {
    return Unchecked.get(() -> new String(Files.readAllBytes(log), UTF_8));
  }

  public Service awaitReady() {
    try {
      await(name + " is ready; see " + log)
          .atMost(Stack.PATIENCE)
          .ignoreExceptions()
          .until(() -> !process.isAlive() || http().get("/q/health/ready").status() == 200);
      assertThat(process.isAlive()).as(() -> name + " runs; it said:\n" + log()).isTrue();
      return this;
    } catch (RuntimeException e) {
      kill();
      throw e;
    }
  }

  /** Waits for it to end by itself, and gives its exit status. */
  public int awaitExit() {
    assertThat(endsWithin(Stack.PATIENCE.toSeconds())).as("%s ends; see %s", name, log).isTrue();
    return process.exitValue();
  }

  /** As by kill -9. */
  public void kill() {
    process.destroyForcibly();
    awaitExit();
  }

  @Override
  public void close() {
    process.destroy();
    if (!endsWithin(30)) {
      kill();
    }
  }

  private boolean endsWithin(long seconds) {
    return Unchecked.get(() -> process.waitFor(seconds, TimeUnit.SECONDS));
  }
}
