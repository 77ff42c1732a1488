package io.headroom.cli.stack;

import io.headroom.cli.BadInput;
import io.headroom.cli.Fault;
import io.headroom.cli.stack.StackStatus.ProcessStatus;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Kafka, PostgreSQL and the four services on this machine, with their data in one home. */
public final class LocalStack {
  public static final int MOST_SOLVERS = 32;

  private final Map<String, String> environment;
  private final Home home;
  private final ProgramCopies programs;
  private final Supervisor supervisor;
  private final Consumer<String> report;

  /**
   * What to start. A null leaves a setting as the stack remembers it.
   *
   * @param names ids of processes or of their kind; none means all
   * @param port the dashboard's; 0 is any free one
   * @param patience how long processes may take to get ready
   */
  public record Start(
      List<String> names, @Nullable Integer port, @Nullable Integer solvers, Duration patience) {}

  /**
   * @param report is told of each step, in a line for the user
   */
  public LocalStack(Map<String, String> environment, Consumer<String> report) {
    this.environment = environment;
    this.home = Home.of(environment);
    this.programs = new ProgramCopies(home, Installation.current());
    this.supervisor = new Supervisor(home, programs, report);
    this.report = report;
  }

  /** Starts whatever is not running, and returns when it is ready. */
  public void up(Start request) throws IOException, InterruptedException {
    try (Closeable unused = lock()) {
      start(request);
    }
  }

  /** Stops the named processes, or all. */
  public void down(List<String> names) throws IOException, InterruptedException {
    if (Files.isDirectory(home.root())) {
      try (Closeable unused = lock()) {
        supervisor.stop(select(possible(new Settings(home)), names));
      }
    }
  }

  public void restart(Start request) throws IOException, InterruptedException {
    try (Closeable unused = lock()) {
      supervisor.stop(select(possible(new Settings(home)), request.names()));
      start(request);
    }
  }

  /** Writes all data to one file. What is running is stopped meanwhile, and started again. */
  public void backUp(Path file, Duration patience) throws IOException, InterruptedException {
    try (Closeable unused = lock()) {
      Settings settings = requireEmbeddedDatabase();
      Backup.requireData(home);
      Path draft = PrivateFiles.draftBeside(file);
      List<Server> running = running(settings);
      try {
        supervisor.stop(running);
        Backup.write(home, draft, file);
      } finally {
        Files.deleteIfExists(draft);
        supervisor.start(running, patience);
      }
    }
  }

  /** Puts a backup's data in place. The stack must be down. */
  public void restore(Path file, boolean replace) throws IOException {
    try (Closeable unused = lock()) {
      if (!running(requireEmbeddedDatabase()).isEmpty()) {
        throw new BadInput("The stack is running. Stop it first with `headroom down`.");
      }
      Backup.restore(file, home, replace);
    }
  }

  public StackStatus status() throws IOException {
    Settings settings = new Settings(home);
    return new StackStatus(
        settings.url(Component.DASHBOARD).orElse(null),
        settings.kafka().orElse(null),
        settings.databaseUrl().map(url -> url.replaceFirst("\\?.*", "")).orElse(null),
        home.root().toString(),
        members(settings).stream().map(server -> status(server, settings)).toList());
  }

  /** The dashboard's address, unless the stack is down. A dashboard that died may come back. */
  public Optional<String> dashboard() throws IOException {
    Settings settings = new Settings(home);
    return running(settings).isEmpty() ? Optional.empty() : settings.url(Component.DASHBOARD);
  }

  private void start(Start request) throws IOException, InterruptedException {
    Settings settings = new Settings(home);
    if (settings.adoptServers(environment) && anyServiceRuns(settings)) {
      throw new BadInput(
          "The services are running on another Kafka or database than HEADROOM_KAFKA and"
              + " HEADROOM_DB_URL now name. Stop them first with `headroom down`.");
    }
    if (request.solvers() != null) {
      settings.setSolvers(request.solvers());
    }
    int oldPort = settings.port(Component.DASHBOARD.label());
    if (request.port() != null) {
      settings.setPort(Component.DASHBOARD.label(), request.port());
    }
    boolean moved = settings.port(Component.DASHBOARD.label()) != oldPort;

    List<Server> members = members(settings);
    members.forEach(server -> server.ports().forEach(settings::port));
    List<Server> obsolete = new ArrayList<>(running(settings));
    obsolete.removeIf(
        server ->
            members.contains(server) && !(moved && server.component() == Component.DASHBOARD));
    List<Server> named = select(members, request.names());
    List<Server> wanted =
        members.stream().filter(s -> named.contains(s) || obsolete.contains(s)).toList();
    for (Server server : wanted) {
      if (!supervisor.isRunning(server) || obsolete.contains(server)) {
        requireFreePorts(server, settings);
      }
    }
    supervisor.stop(obsolete);
    settings.save();
    supervisor.start(wanted, request.patience());
    tidyPrograms(running(settings));
  }

  private void requireFreePorts(Server server, Settings settings) {
    for (String key : server.ports()) {
      Optional<String> obstacle = Ports.obstacle(settings.port(key));
      if (obstacle.isPresent()) {
        String remedy =
            server.component() == Component.DASHBOARD
                ? "choose another with `--port N`"
                : "change port." + key + " in " + home.settings();
        throw new Fault(
            "%s cannot listen on port %d: %s. Free the port, or %s.\nNothing was started. Logs are in %s"
                .formatted(server.id(), settings.port(key), obstacle.get(), remedy, home.logs()));
      }
    }
  }

  private void tidyPrograms(List<Server> running) throws IOException {
    Set<String> inUse = new HashSet<>();
    for (Server server : running) {
      String program = supervisor.find(server).map(Daemon::program).orElse("");
      inUse.add(program);
      if (programs.isOutdated(server.component(), program)) {
        report.accept(
            "%1$s runs an older build; `headroom restart %1$s` updates it".formatted(server.id()));
      }
    }
    for (Server server : running) {
      programs.prune(server.component(), inUse);
    }
  }

  private ProcessStatus status(Server server, Settings settings) {
    Optional<Daemon> daemon = supervisor.find(server);
    return new ProcessStatus(
        server.component().label(),
        server.id(),
        daemon.map(Daemon::pid).orElse(null),
        daemon.isPresent() && server.isReady(),
        settings.knownPort(server.id()).stream().boxed().findFirst().orElse(null),
        home.log(server.id()).toString());
  }

  private Settings requireEmbeddedDatabase() throws IOException {
    Settings settings = new Settings(home);
    if (!settings.embeds(Component.POSTGRES)) {
      throw new BadInput(
          "This stack uses a PostgreSQL server of your own. Use pg_dump and pg_restore on that.");
    }
    return settings;
  }

  private boolean anyServiceRuns(Settings settings) {
    return running(settings).stream().anyMatch(server -> server.component().isService());
  }

  private List<Server> running(Settings settings) {
    return possible(settings).stream().filter(supervisor::isRunning).toList();
  }

  /** The processes that the settings call for. */
  private List<Server> members(Settings settings) {
    return servers(settings, settings.solvers()).stream()
        .filter(server -> settings.embeds(server.component()))
        .toList();
  }

  /** Every process that any settings could have started. */
  private List<Server> possible(Settings settings) {
    return servers(settings, MOST_SOLVERS);
  }

  private List<Server> servers(Settings settings, int solvers) {
    List<Server> servers = new ArrayList<>();
    servers.add(new KafkaServer(home, settings));
    servers.add(new PostgresServer(home, settings));
    for (Component component : Component.values()) {
      if (component.isService()) {
        IntStream.rangeClosed(1, component == Component.SOLVER_SERVICE ? solvers : 1)
            .forEach(
                instance -> servers.add(new ServiceServer(home, settings, component, instance)));
      }
    }
    return servers;
  }

  private static List<Server> select(List<Server> servers, List<String> names) {
    for (String name : names) {
      if (servers.stream().noneMatch(server -> server.id().equals(name))) {
        List<String> known = servers.stream().map(s -> s.component().label()).distinct().toList();
        throw new BadInput(
            "This stack has no process '%s'. It has %s.".formatted(name, String.join(", ", known)));
      }
    }
    return servers.stream()
        .filter(
            server ->
                names.isEmpty()
                    || names.contains(server.id())
                    || names.contains(server.component().label()))
        .toList();
  }

  private Closeable lock() throws IOException {
    return home.lock(() -> report.accept("Waiting for another headroom command on " + home.root()));
  }
}
