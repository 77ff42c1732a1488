package io.headroom.cli.stack;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Command lines for the JVMs of the stack, which run on the same Java as this command. */
final class JavaCommand {
  private JavaCommand() {}

  static ProcessBuilder of(List<String> options, String... program) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.add("-Dfile.encoding=UTF-8");
    command.add("-Djava.awt.headless=true");
    // A process that is out of memory is better dead, and restarted, than half alive.
    command.add("-XX:+ExitOnOutOfMemoryError");
    command.addAll(options);
    command.addAll(List.of(program));
    ProcessBuilder builder = new ProcessBuilder(command);
    // Otherwise glibc keeps an arena for every few threads, and never gives them back.
    builder.environment().putIfAbsent("MALLOC_ARENA_MAX", "2");
    return builder;
  }
}
