package io.headroom.dashboard.gateway;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.MultiMap;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Map;

/** The headers of every answer, refusals included. */
@Singleton
final class SecurityHeaders {
  private static final int BEFORE_ACCESS_CONTROL = 2000;
  private static final Map<String, String> HEADERS =
      Map.of(
          "Content-Security-Policy",
          "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data: blob:;"
              + " connect-src 'self'; font-src 'self'; form-action 'self'; base-uri 'none';"
              + " frame-ancestors 'none'",
          "X-Content-Type-Options",
          "nosniff",
          "X-Frame-Options",
          "DENY",
          "Referrer-Policy",
          "same-origin",
          "Cross-Origin-Opener-Policy",
          "same-origin",
          "Cross-Origin-Resource-Policy",
          "same-origin");

  void register(@Observes Filters filters) {
    filters.register(SecurityHeaders::add, BEFORE_ACCESS_CONTROL);
  }

  private static void add(RoutingContext context) {
    // Topologies are confidential, and pages must not outlive an upgrade.
    String caching = context.request().uri().startsWith("/api") ? "no-store" : "no-cache";
    context.addHeadersEndHandler(
        end -> {
          MultiMap headers = context.response().headers();
          HEADERS.forEach(headers::set);
          headers.set("Cache-Control", caching);
        });
    context.next();
  }
}
