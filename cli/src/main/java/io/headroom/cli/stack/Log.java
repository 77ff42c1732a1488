package io.headroom.cli.stack;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import io.headroom.cli.Fault;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;

/** What a process has written since it was last started. */
record Log(Path file, long start) {
  private static final long ROLL_OVER_BYTES = 10L << 20;
  private static final int TAIL_BYTES = 1 << 16;
  private static final int TAIL_LINES = 6;
  private static final int LINE_LENGTH = 400;

  static Log begin(Path file) throws IOException {
    if (Files.exists(file) && Files.size(file) > ROLL_OVER_BYTES) {
      Files.move(file, file.resolveSibling(file.getFileName() + ".1"), REPLACE_EXISTING);
    }
    Files.writeString(file, "--- starting at " + Instant.now() + "\n", UTF_8, CREATE, APPEND);
    return new Log(file, Files.size(file));
  }

  ProcessBuilder capture(ProcessBuilder builder) {
    return builder.redirectErrorStream(true).redirectOutput(Redirect.appendTo(file.toFile()));
  }

  /** Runs one step of preparation to its end. */
  void run(String step, ProcessBuilder builder, String input)
      throws IOException, InterruptedException {
    Process process = capture(builder).start();
    try {
      try (OutputStream stdin = process.getOutputStream()) {
        stdin.write(input.getBytes(UTF_8));
      }
      if (process.waitFor() != 0) {
        throw fault(step + " failed.");
      }
    } finally {
      process.destroy();
    }
  }

  /** A fault that quotes the last lines, less stack frames, and says where the rest is. */
  Fault fault(String what) throws IOException {
    List<String> lines =
        tail().lines().filter(line -> !line.matches("\\s*|\\s+(at |\\.\\.\\. ).*")).toList();
    StringBuilder message = new StringBuilder(what);
    for (String line : lines.subList(Math.max(0, lines.size() - TAIL_LINES), lines.size())) {
      message.append("\n  | ").append(line, 0, Math.min(line.length(), LINE_LENGTH));
    }
    return new Fault(message + "\nThe log is " + file);
  }

  String tail() throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      in.skipNBytes(Math.max(start, Files.size(file) - TAIL_BYTES));
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}
