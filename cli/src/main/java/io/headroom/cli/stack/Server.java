package io.headroom.cli.stack;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** How one process of the stack is started, asked for its health and stopped. */
interface Server {
  Component component();

  /** Unique in the stack; it names the log, the pid file and the port. */
  default String id() {
    return component().label();
  }

  /** The keys of the ports that it listens on, the main one first. */
  default List<String> ports() {
    return List.of(id());
  }

  /** Creates its data on first use, and gives the command that runs it from this copy. */
  ProcessBuilder prepare(Path program, Log log) throws IOException, InterruptedException;

  boolean isReady();

  /** The signal at which it shuts down cleanly and promptly. */
  default String stopSignal() {
    return "TERM";
  }
}
