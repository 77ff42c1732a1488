package io.headroom.cli.stack;

import io.headroom.cli.Fault;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Starts and stops processes. A start that fails, or is interrupted, stops all that it began. */
final class Supervisor {
  private static final Duration STOP_PATIENCE = Duration.ofSeconds(45);
  // A service ignores TERM while it waits for its database at start-up.
  private static final Duration ABANDON_PATIENCE = Duration.ofSeconds(5);
  private static final Duration REMINDER = Duration.ofSeconds(30);
  private static final long POLL_MILLIS = 250;
  private static final int MOST_STARTS = 20;
  private static final Pattern DATABASE_REFUSAL =
      Pattern.compile(
          "password authentication failed|no password was provided|FATAL: .* does not exist");

  private final Home home;
  private final ProgramCopies programs;
  private final Consumer<String> report;
  private final Map<Server, Log> started = new HashMap<>();
  private boolean abandoned;

  Supervisor(Home home, ProgramCopies programs, Consumer<String> report) {
    this.home = home;
    this.programs = programs;
    this.report = report;
  }

  Optional<Daemon> find(Server server) {
    try {
      return Daemon.find(home.pidFile(server.id()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  boolean isRunning(Server server) {
    return find(server).isPresent();
  }

  /** Starts those that are not running, and returns when all are ready. */
  void start(List<Server> servers, Duration patience) throws IOException, InterruptedException {
    Thread onInterrupt = new Thread(this::abandon);
    Runtime.getRuntime().addShutdownHook(onInterrupt);
    boolean ready = false;
    try {
      for (boolean services : new boolean[] {false, true}) {
        List<Server> wave = wave(servers, services);
        for (Server server : wave) {
          if (!isRunning(server)) {
            report.accept("Starting " + server.id());
            launch(server);
          }
        }
        awaitReady(wave, patience);
      }
      ready = true;
    } finally {
      if (!ready) {
        abandon();
      }
      unhook(onInterrupt);
    }
  }

  private static void unhook(Thread hook) throws InterruptedException {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      // After Ctrl-C the JVM ends with the hook. The deaths that it causes are no news to report.
      Thread.sleep(Long.MAX_VALUE);
    }
  }

  /** Stops the services first, so that they can still reach Kafka and PostgreSQL as they end. */
  void stop(List<Server> servers) throws IOException, InterruptedException {
    stop(servers, STOP_PATIENCE);
  }

  private void stop(List<Server> servers, Duration patience)
      throws IOException, InterruptedException {
    for (boolean services : new boolean[] {true, false}) {
      List<Server> wave = wave(servers, services);
      for (Server server : wave) {
        Optional<Daemon> daemon = find(server);
        if (daemon.isPresent()) {
          report.accept("Stopping " + server.id());
          daemon.get().signal(server.stopSignal());
        }
      }
      for (Server server : wave) {
        awaitEnd(server, patience);
        Files.deleteIfExists(home.pidFile(server.id()));
      }
    }
  }

  private static List<Server> wave(List<Server> servers, boolean services) {
    return servers.stream()
        .filter(server -> server.component().isService() == services)
        .sorted(Comparator.comparing(Server::component))
        .toList();
  }

  private synchronized void launch(Server server) throws IOException, InterruptedException {
    if (abandoned) {
      throw new Fault("The start was interrupted.");
    }
    Log log = Log.begin(home.log(server.id()));
    Path program = programs.copyOf(server.component());
    ProcessBuilder command = log.capture(server.prepare(program, log));
    started.put(server, log);
    Daemon.start(command, program, home.pidFile(server.id()));
  }

  private void awaitReady(List<Server> wave, Duration patience)
      throws IOException, InterruptedException {
    List<Server> waiting = new ArrayList<>(wave);
    long begun = System.nanoTime();
    Duration nextReminder = REMINDER;
    int starts = 1;
    while (true) {
      waiting.removeIf(server -> isRunning(server) && server.isReady());
      for (Server server : wave) {
        if (!isRunning(server)) {
          if (!lostRaceWithOldBackends(server) || ++starts > MOST_STARTS) {
            throw logOf(server).fault(server.id() + " stopped while starting.");
          }
          Thread.sleep(1000);
          launch(server);
        }
      }
      for (Server server : waiting) {
        if (isShutOutOfDatabase(server)) {
          throw logOf(server)
              .fault(
                  server.id()
                      + " is refused by the database. Check HEADROOM_DB_URL, HEADROOM_DB_USER and HEADROOM_DB_PASSWORD.");
        }
      }
      if (waiting.isEmpty()) {
        return;
      }
      Duration waited = Duration.ofNanos(System.nanoTime() - begun);
      if (waited.compareTo(patience) > 0) {
        Server late = waiting.get(0);
        throw logOf(late)
            .fault("%s was not ready in %d s.".formatted(late.id(), patience.toSeconds()));
      }
      if (waited.compareTo(nextReminder) > 0) {
        report.accept(
            "Waiting for " + String.join(", ", waiting.stream().map(Server::id).toList()));
        nextReminder = nextReminder.plus(REMINDER);
      }
      Thread.sleep(POLL_MILLIS);
    }
  }

  /** After a kill -9, PostgreSQL's backends take a moment to notice and go. */
  private boolean lostRaceWithOldBackends(Server server) throws IOException {
    return server.component() == Component.POSTGRES
        && logOf(server).tail().contains("pre-existing shared memory block");
  }

  /** A service waits for its database without end, even where waiting cannot help. */
  private synchronized boolean isShutOutOfDatabase(Server server) throws IOException {
    return server.component().isService()
        && started.containsKey(server)
        && DATABASE_REFUSAL.matcher(logOf(server).tail()).find();
  }

  private synchronized Log logOf(Server server) {
    return started.getOrDefault(server, new Log(home.log(server.id()), 0));
  }

  private void awaitEnd(Server server, Duration patience) throws IOException, InterruptedException {
    Optional<Daemon> daemon = find(server);
    if (daemon.isPresent() && !daemon.get().awaitEnd(patience)) {
      report.accept("Killing %s, which did not stop when asked".formatted(server.id()));
      daemon.get().signal("KILL");
      if (!daemon.get().awaitEnd(STOP_PATIENCE)) {
        throw new Fault(
            "%s (pid %d) cannot be stopped.".formatted(server.id(), daemon.get().pid()));
      }
    }
  }

  private synchronized void abandon() {
    abandoned = true;
    try {
      stop(List.copyOf(started.keySet()), ABANDON_PATIENCE);
    } catch (IOException | InterruptedException e) {
      report.accept("Not everything could be stopped (" + e + "). Run `headroom down`.");
    }
  }
}
