package io.headroom.system.harness;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;

/** The source tree that the tests run in. */
public final class Project {
  private Project() {}

  public static Path root() {
    Path folder = Path.of("").toAbsolutePath();
    while (!Files.isDirectory(folder.resolve("system-tests"))) {
      folder = folder.getParent();
    }
    return folder;
  }

  public static Path example(String name) {
    return root().resolve("examples").resolve(name);
  }

  /** A loopback port on which nothing listens now. */
  public static int freePort() {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A new folder under the build's output, which stays there for a look after a failure. */
  public static Path newFolder(String prefix) {
    Path parent = root().resolve("system-tests/target/stacks");
    return Unchecked.get(() -> Files.createTempDirectory(Files.createDirectories(parent), prefix));
  }
}
