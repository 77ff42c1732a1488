package io.headroom.cli.stack;

import io.headroom.cli.Fault;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.IntPredicate;

/** TCP ports on the loopback interface. */
final class Ports {
  static final String LOOPBACK = "127.0.0.1";
  static final int HIGHEST_PORT = 65_535;

  // Below the range from which systems give ports to outgoing connections, since one of those
  // could take a remembered port while its process is down.
  private static final int FIRST_CHOICE = 20_000;
  private static final int LAST_CHOICE = 32_000;

  private Ports() {}

  static InetSocketAddress address(int port) throws IOException {
    return new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port);
  }

  /** Why nothing can listen on this port now, in the system's words; empty when it is free. */
  static Optional<String> obstacle(int port) {
    try (ServerSocket socket = new ServerSocket()) {
      socket.bind(address(port));
      return Optional.empty();
    } catch (IOException e) {
      return Optional.of(String.valueOf(e.getMessage()));
    }
  }

  static int pickFree(IntPredicate reserved) {
    return ThreadLocalRandom.current()
        .ints(1000, FIRST_CHOICE, LAST_CHOICE)
        .filter(port -> !reserved.test(port) && obstacle(port).isEmpty())
        .findFirst()
        .orElseThrow(() -> new Fault("No free port was found on " + LOOPBACK + "."));
  }
}
