package io.headroom.service.access;

import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps other web sites out. A page elsewhere shows itself by its Origin, or, when it points its
 * own name at this address, by the Host.
 *
 * @param hosts the names that the service answers to; empty for any
 * @param origins those allowed besides the service's own
 */
record Sites(Set<String> hosts, Set<String> origins) {
  boolean knowsHost(@Nullable String host) {
    return hosts.isEmpty()
        || (host != null && hosts.contains(lower(host).replaceFirst(":\\d*$", "")));
  }

  boolean allowsOrigin(@Nullable String origin, @Nullable String host) {
    return origin == null
        || origins.contains(lower(origin))
        || (host != null
            && Stream.of("http://", "https://").anyMatch(s -> origin.equalsIgnoreCase(s + host)));
  }

  static String lower(String name) {
    return name.strip().toLowerCase(Locale.ROOT);
  }
}
