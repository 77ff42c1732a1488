package io.headroom.system.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs the real command, or any other program, from the project's root. */
public final class Cli {
  private static final ObjectMapper JSON = new ObjectMapper();

  private final List<String> program;
  private final Map<String, String> environment;
  private final Path folder;

  private Cli(List<String> program, Map<String, String> environment, Path folder) {
    this.folder = folder;
    this.program = program;
    this.environment = environment;
  }

  /** ./headroom on what Maven has built, with its stack in the given home. */
  public static Cli at(Path home) {
    return of(Project.root().resolve("headroom"))
        .with("HEADROOM_NO_BUILD", "1")
        .with("HEADROOM_HOME", home.toString());
  }

  public static Cli of(Object... program) {
    return new Cli(Stream.of(program).map(Object::toString).toList(), Map.of(), Project.root());
  }

  public Cli with(String variable, String value) {
    return with(Map.of(variable, value));
  }

  public Cli with(Map<String, String> variables) {
    Map<String, String> all = new HashMap<>(environment);
    all.putAll(variables);
    return new Cli(program, all, folder);
  }

  /** From another working folder. */
  public Cli in(Path other) {
    return new Cli(program, environment, other);
  }

  public Result run(Object... arguments) {
    return start(arguments).await();
  }

  public Running start(Object... arguments) {
    return Unchecked.get(
        () -> {
          Path out = Files.createTempFile("headroom", ".out");
          Path err = Files.createTempFile("headroom", ".err");
          ProcessBuilder builder = builder(arguments).redirectInput(new File("/dev/null"));
          Process process =
              builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
          Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
          return new Running(String.join(" ", builder.command()), process, out, err);
        });
  }

  /**
   * Runs a command when the cleanup is closed, or else when this JVM ends, however it ends: the
   * pipe to `cat` then closes by itself.
   */
  public Cleanup runOnClose(Object... arguments) {
    ProcessBuilder builder = builder(arguments);
    builder.command().addAll(0, List.of("sh", "-c", "trap '' HUP INT TERM; cat; \"$@\"", "sh"));
    builder.redirectErrorStream(true).redirectOutput(ProcessBuilder.Redirect.DISCARD);
    Cleanup cleanup = new Cleanup(Unchecked.get(builder::start));
    Runtime.getRuntime().addShutdownHook(new Thread(cleanup::close));
    return cleanup;
  }

  ProcessBuilder builder(Object... arguments) {
    List<String> command = new ArrayList<>(program);
    Stream.of(arguments).map(Object::toString).forEach(command::add);
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    // The developer's own settings must not point a test at their own servers.
    builder
        .environment()
        .keySet()
        .removeIf(name -> name.matches("(HEADROOM|KAFKA|QUARKUS)_(?!JAVA_OPTS).*"));
    builder.environment().putAll(environment);
    return builder;
  }

  /** A command that waits to be let run. */
  public record Cleanup(Process watchdog) implements AutoCloseable {
    @Override
    public void close() {
      Unchecked.get(
          () -> {
            if (watchdog.isAlive()) {
              watchdog.getOutputStream().close();
            }
            return watchdog.waitFor();
          });
    }
  }

  /** A command that has been started. */
  public record Running(String command, Process process, Path outFile, Path errFile) {
    public Result await() {
      return Unchecked.get(
          () -> {
            try {
              boolean ended = process.waitFor(Stack.PATIENCE.toSeconds() * 2, TimeUnit.SECONDS);
              String err = new String(Files.readAllBytes(errFile), UTF_8);
              assertThat(ended).as("%s ends in time; it said:%n%s", command, err).isTrue();
              return new Result(command, process.exitValue(), Files.readString(outFile), err);
            } finally {
              process.destroy();
              Files.delete(outFile);
              Files.delete(errFile);
            }
          });
    }
  }

  /** What a command gave. */
  public record Result(String command, int exit, String out, String err) {
    /** Asserts that it succeeded. */
    public Result ok() {
      assertThat(exit).as("exit status of %s, which said:%n%s", command, err).isZero();
      return this;
    }

    public JsonNode json() {
      assertThat(out).as("output of %s, which said:%n%s", command, err).isNotBlank();
      return Unchecked.get(() -> JSON.readTree(out));
    }
  }
}
