package io.headroom.service.access;

import io.quarkus.runtime.configuration.ConfigurationException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * The access settings, checked so that a service never listens beyond loopback without tokens.
 *
 * @param local whether everyone who can reach the service is trusted
 */
record AccessSettings(boolean local, Tokens tokens, Sites sites) {

  /** Reads the settings through a function that gives "" for one that is not set. */
  static AccessSettings read(String bindAddress, UnaryOperator<String> setting) {
    Set<String> hosts = names(setting.apply("HEADROOM_ALLOWED_HOSTS"));
    Set<String> origins = names(setting.apply("HEADROOM_ALLOWED_ORIGINS"));
    Tokens tokens = new Tokens();
    String mode = setting.apply("HEADROOM_AUTH");
    boolean local = mode.isEmpty() || mode.equals("local");
    if (local) {
      require(
          isLoopback(bindAddress),
          "HEADROOM_HOST is %s, which other machines can reach: set HEADROOM_AUTH=token and give tokens"
              .formatted(bindAddress));
      require(
          !mode.isEmpty() || setting.apply("HEADROOM_PLANNER_TOKENS").isEmpty(),
          "HEADROOM_PLANNER_TOKENS is set but would not be asked for: set HEADROOM_AUTH=token");
      hosts.addAll(List.of("localhost", "127.0.0.1", "[::1]", Sites.lower(bindAddress)));
    } else {
      require(mode.equals("token"), "HEADROOM_AUTH must be local or token");
      Map.of(
              "HEADROOM_PLANNER_TOKENS", Role.PLANNER,
              "HEADROOM_VIEWER_TOKENS", Role.VIEWER,
              "HEADROOM_SERVICE_TOKEN", Role.SERVICE)
          .forEach((name, role) -> tokens.add(name, setting.apply(name), role));
      require(tokens.anyFor(Role.SERVICE), "HEADROOM_AUTH=token needs HEADROOM_SERVICE_TOKEN");
    }
    return new AccessSettings(local, tokens, new Sites(hosts, origins));
  }

  private static Set<String> names(String commaSeparated) {
    return Arrays.stream(commaSeparated.split(",", -1))
        .map(Sites::lower)
        .filter(name -> !name.isEmpty())
        .collect(Collectors.toCollection(HashSet::new));
  }

  private static boolean isLoopback(String address) {
    try {
      return Arrays.stream(InetAddress.getAllByName(address))
          .allMatch(InetAddress::isLoopbackAddress);
    } catch (UnknownHostException e) {
      return false;
    }
  }

  private static void require(boolean holds, String problem) {
    if (!holds) {
      throw new ConfigurationException(problem);
    }
  }
}
