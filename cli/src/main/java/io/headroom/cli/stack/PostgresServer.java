package io.headroom.cli.stack;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import io.headroom.cli.Fault;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A PostgreSQL server with one database, reached by password over loopback and no other way. */
record PostgresServer(Home home, Settings settings) implements Server {
  static final String DATABASE = "headroom";
  static final String USER = "headroom";

  // Lines of postmaster.pid, which is how pg_ctl also learns that the server is ready.
  private static final int PID_LINE = 0;
  private static final int STATUS_LINE = 7;

  @Override
  public Component component() {
    return Component.POSTGRES;
  }

  @Override
  public ProcessBuilder prepare(Path program, Log log) throws IOException, InterruptedException {
    if (isRoot()) {
      requireUserNamespaces();
    }
    if (!Files.exists(data())) {
      create(program, log);
    }
    removeStaleLock();
    return command(
        program,
        "postgres",
        "-D",
        data().toString(),
        "--port=" + settings.port(id()),
        "--listen_addresses=" + Ports.LOOPBACK,
        "--unix_socket_directories=",
        "--fsync=on",
        "--synchronous_commit=on");
  }

  @Override
  public boolean isReady() {
    return lockLine(STATUS_LINE).equals("ready");
  }

  /** A fast shutdown. TERM would wait for every client to leave. */
  @Override
  public String stopSignal() {
    return "INT";
  }

  /** Builds the cluster beside its final place, so that an interrupted start leaves no half. */
  private void create(Path program, Log log) throws IOException, InterruptedException {
    Path draft = PrivateFiles.createFolder(home.data()).resolve("postgres.part");
    PrivateFiles.deleteTree(draft);
    Path password = home.run().resolve("initdb.password");
    PrivateFiles.write(password, Secrets.get(home, Secrets.DATABASE) + "\n");
    try {
      ProcessBuilder initdb =
          command(
              program,
              "initdb",
              "--pgdata=" + draft,
              "--username=" + USER,
              "--pwfile=" + password,
              "--auth=scram-sha-256",
              "--encoding=UTF8",
              "--locale=C",
              "--locale-provider=builtin",
              "--builtin-locale=C.UTF-8",
              "--set=max_connections=200",
              "--set=log_checkpoints=off",
              "--no-instructions");
      log.run("Creating PostgreSQL's storage", initdb, "");
    } finally {
      Files.delete(password);
    }
    log.run(
        "Creating the database",
        command(
            program,
            "postgres",
            "--single",
            "-D",
            draft.toString(),
            "--exit_on_error=on",
            "postgres"),
        "CREATE DATABASE " + DATABASE + "\n");
    Files.move(draft, data(), ATOMIC_MOVE);
  }

  /**
   * PostgreSQL takes a zombie, or a stranger that now has the old pid, for a running server. It
   * still refuses to start while any old backend is attached to the shared memory.
   */
  private void removeStaleLock() throws IOException {
    String pid = lockLine(PID_LINE);
    boolean heldByServer =
        pid.matches("\\d{1,18}")
            && ProcessHandle.of(Long.parseLong(pid))
                .flatMap(process -> process.info().command())
                .filter(command -> command.endsWith("/postgres"))
                .isPresent();
    if (!heldByServer) {
      Files.deleteIfExists(lockFile());
    }
  }

  private String lockLine(int index) {
    try {
      List<String> lines = Files.readAllLines(lockFile(), ISO_8859_1);
      return index < lines.size() ? lines.get(index).strip() : "";
    } catch (IOException absent) {
      return "";
    }
  }

  private Path lockFile() {
    return data().resolve("postmaster.pid");
  }

  private Path data() {
    return home.data(Component.POSTGRES);
  }

  private ProcessBuilder command(Path program, String name, String... arguments) {
    List<String> command = new ArrayList<>();
    if (isRoot()) {
      // PostgreSQL refuses to run as root. In a user namespace of its own it is nobody, and has
      // none of root's privileges beyond owning root's files.
      command.addAll(List.of("unshare", "--user"));
    }
    command.add(program.resolve("bin").resolve(name).toString());
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command).directory(home.root().toFile());
    builder.environment().keySet().removeIf(variable -> variable.startsWith("PG"));
    builder.environment().put("LC_ALL", "C");
    return builder;
  }

  private static boolean isRoot() {
    return "root".equals(System.getProperty("user.name"));
  }

  private static void requireUserNamespaces() throws IOException, InterruptedException {
    if (new ProcessBuilder("/bin/sh", "-c", "unshare --user true").start().waitFor() != 0) {
      throw new Fault(
          "PostgreSQL does not run as root, and this system does not allow `unshare --user`."
              + " Run headroom as another user, or set HEADROOM_DB_URL to a server of your own.");
    }
  }
}
