package io.headroom.cli.stack;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;

/**
 * A process that outlives the command that started it. It is known by its pid and its moment of
 * birth together, so that a pid that the system has since given to another is never signalled.
 *
 * @param program the name of the copy that it runs from
 */
record Daemon(long pid, String birth, String program) {
  private static final Path BOOT_ID = Path.of("/proc/sys/kernel/random/boot_id");
  // Fields of /proc/PID/stat, counted from the one after the command's name.
  private static final int STATE = 0;
  private static final int THREADS = 17;
  private static final int START_TIME = 19;

  /** Starts a command out of reach of the terminal's hang-up and Ctrl-C, and records it. */
  static Daemon start(ProcessBuilder builder, Path program, Path pidFile) throws IOException {
    List<String> command = new ArrayList<>(detacher());
    command.addAll(builder.command());
    long pid = builder.command(command).redirectInput(new File("/dev/null")).start().pid();
    Daemon daemon = new Daemon(pid, birthOf(pid).orElse(""), program.getFileName().toString());
    PrivateFiles.write(
        pidFile, "pid=" + pid + "\nbirth=" + daemon.birth + "\nprogram=" + daemon.program + "\n");
    return daemon;
  }

  /** The recorded process, if it still runs. */
  static Optional<Daemon> find(Path pidFile) throws IOException {
    Properties record = PrivateFiles.read(pidFile);
    String pid = record.getProperty("pid", "");
    if (!pid.matches("\\d{1,18}")) {
      return Optional.empty();
    }
    return Optional.of(
            new Daemon(
                Long.parseLong(pid),
                record.getProperty("birth", ""),
                record.getProperty("program", "")))
        .filter(Daemon::isAlive);
  }

  boolean isAlive() {
    return birthOf(pid).filter(birth::equals).isPresent();
  }

  /** Sends a signal by name, such as TERM. Java itself can send only TERM and KILL. */
  void signal(String name) throws IOException, InterruptedException {
    if (isAlive()) {
      new ProcessBuilder("/bin/sh", "-c", "kill -s \"$0\" \"$1\"", name, Long.toString(pid))
          .start()
          .waitFor();
    }
  }

  /** Whether it ended in time. */
  boolean awaitEnd(Duration patience) throws InterruptedException {
    long deadline = System.nanoTime() + patience.toNanos();
    while (isAlive() && System.nanoTime() - deadline < 0) {
      Thread.sleep(50);
    }
    return !isAlive();
  }

  /** Empty when no such process runs. */
  static Optional<String> birthOf(long pid) {
    if (!Files.isReadable(BOOT_ID)) {
      return ProcessHandle.of(pid).flatMap(p -> p.info().startInstant()).map(Instant::toString);
    }
    // On Linux, Java's start instant moves when the clock is set, and a zombie counts as alive.
    try {
      String stat = Files.readString(Path.of("/proc", Long.toString(pid), "stat"), ISO_8859_1);
      String[] fields = stat.substring(stat.lastIndexOf(')') + 2).split(" ", -1);
      boolean ended = fields[STATE].matches("[ZX]") && Integer.parseInt(fields[THREADS]) <= 1;
      return ended
          ? Optional.empty()
          : Optional.of(Files.readAllLines(BOOT_ID).get(0) + "/" + fields[START_TIME]);
    } catch (IOException gone) {
      return Optional.empty();
    }
  }

  /** Both ways exec the command, so it keeps the pid. macOS has no setsid. */
  private static List<String> detacher() {
    return Stream.of("/usr/bin/setsid", "/bin/setsid")
        .filter(path -> Files.isExecutable(Path.of(path)))
        .findFirst()
        .map(List::of)
        .orElse(List.of("/bin/sh", "-c", "trap '' HUP INT; exec \"$@\"", "sh"));
  }
}
