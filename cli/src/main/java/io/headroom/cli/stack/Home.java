package io.headroom.cli.stack;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Map;

/** The folder that holds everything of one stack: HEADROOM_HOME, or ~/.headroom. */
record Home(Path root) {
  static Home of(Map<String, String> environment) {
    String chosen = environment.getOrDefault("HEADROOM_HOME", "");
    Path root =
        chosen.isEmpty()
            ? Path.of(
                environment.getOrDefault("HOME", System.getProperty("user.home")), ".headroom")
            : Path.of(chosen);
    return new Home(root.toAbsolutePath().normalize());
  }

  Path settings() {
    return root.resolve("stack.properties");
  }

  Path secrets() {
    return root.resolve("secrets.env");
  }

  Path data() {
    return root.resolve("data");
  }

  Path data(Component component) {
    return data().resolve(component.label());
  }

  Path programs() {
    return root.resolve("programs");
  }

  Path run() {
    return root.resolve("run");
  }

  Path pidFile(String id) {
    return run().resolve(id + ".pid");
  }

  Path logs() {
    return root.resolve("logs");
  }

  Path log(String id) {
    return logs().resolve(id + ".log");
  }

  /** Waits until no other command is changing this stack, and keeps others out until closed. */
  Closeable lock(Runnable beforeWaiting) throws IOException {
    PrivateFiles.createFolder(run());
    PrivateFiles.createFolder(logs());
    FileChannel channel = FileChannel.open(run().resolve("lock"), CREATE, WRITE);
    if (channel.tryLock() == null) {
      beforeWaiting.run();
      channel.lock();
    }
    return channel;
  }
}
