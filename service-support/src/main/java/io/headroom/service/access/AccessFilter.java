package io.headroom.service.access;

import io.headroom.formats.json.Json;
import io.headroom.service.http.ErrorBody;
import io.quarkus.runtime.configuration.MemorySize;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.net.HostAndPort;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import org.eclipse.microprofile.config.Config;
import org.jspecify.annotations.Nullable;

/** Stands before every route of every service, and signs browsers in and out. */
@Singleton
final class AccessFilter {
  private static final int BEFORE_QUARKUS_FILTERS = 1000;
  private static final String COOKIE = "headroom_session";
  private static final String BEARER = "Bearer ";

  private final AccessSettings settings;
  private final long maxBody;

  record Session(String auth, @Nullable Role role) {}

  AccessFilter(Config config) {
    settings =
        AccessSettings.read(
            config.getValue("quarkus.http.host", String.class),
            name -> config.getOptionalValue(name, String.class).orElse(""));
    maxBody = config.getValue("quarkus.http.limits.max-body-size", MemorySize.class).asLongValue();
  }

  void register(@Observes Filters filters) {
    filters.register(this::check, BEFORE_QUARKUS_FILTERS);
  }

  private void check(RoutingContext context) {
    HttpServerRequest request = context.request();
    String path = context.normalizedPath();
    String host = hostOf(request);
    Permission needed = Permission.neededFor(request.method().name(), path);
    Role role = roleOf(request);
    context.response().putHeader("X-Content-Type-Options", "nosniff");
    // Probes and other services use whatever address they find, and the latter hold a secret.
    if (!settings.sites().knowsHost(host)
        && !Permission.isHealthCheck(path)
        && role != Role.SERVICE) {
      refuse(context, 403, "this Host is not known; HEADROOM_ALLOWED_HOSTS adds one");
    } else if (!settings.sites().allowsOrigin(request.getHeader("Origin"), host)) {
      refuse(context, 403, "requests from other sites are refused");
    } else if (path.equals(Permission.SESSION_PATH)) {
      serveSession(context, role);
    } else if (role == null && needed != Permission.NONE) {
      askForToken(context);
    } else if (role != null && !settings.local() && !needed.grantedTo(role)) {
      refuse(context, 403, "a " + role.label() + " token may not do this");
    } else if (isTooLarge(request)) {
      refuse(
          context, 413, "the request is over " + maxBody + " bytes; HEADROOM_MAX_UPLOAD sets this");
    } else {
      context.next();
    }
  }

  private @Nullable Role roleOf(HttpServerRequest request) {
    if (settings.local()) {
      return Role.PLANNER;
    }
    String token = tokenOf(request);
    if (token != null) {
      return settings.tokens().roleOfToken(token).orElse(null);
    }
    Cookie cookie = request.getCookie(COOKIE);
    return cookie == null
        ? null
        : settings.tokens().roleOfSession(cookie.getValue(), Instant.now()).orElse(null);
  }

  private void serveSession(RoutingContext context, @Nullable Role role) {
    HttpMethod method = context.request().method();
    String token = tokenOf(context.request());
    if (!settings.local() && method.equals(HttpMethod.POST)) {
      if (token == null || role == null || role == Role.SERVICE) {
        askForToken(context);
        return;
      }
      setCookie(context, Tokens.sessionFor(token, Instant.now()), Tokens.SESSION_LIFE);
    } else if (!settings.local() && method.equals(HttpMethod.DELETE)) {
      setCookie(context, "", Duration.ZERO);
      answer(context, 200, new Session("token", null));
      return;
    }
    answer(context, 200, new Session(settings.local() ? "local" : "token", role));
  }

  private static void setCookie(RoutingContext context, String value, Duration life) {
    // Behind a proxy that ends TLS, only the page's own origin tells that it is in use.
    String origin = context.request().getHeader("Origin");
    boolean secure = context.request().isSSL() || (origin != null && origin.startsWith("https:"));
    context
        .response()
        .addCookie(
            Cookie.cookie(COOKIE, value)
                .setPath("/")
                .setMaxAge(life.toSeconds())
                .setHttpOnly(true)
                .setSecure(secure)
                .setSameSite(CookieSameSite.STRICT));
  }

  private boolean isTooLarge(HttpServerRequest request) {
    String length = request.getHeader("Content-Length");
    return length != null && length.matches("\\d{1,18}") && Long.parseLong(length) > maxBody;
  }

  private static @Nullable String hostOf(HttpServerRequest request) {
    HostAndPort authority = request.authority();
    if (authority == null) {
      return null;
    }
    return authority.port() < 0 ? authority.host() : authority.host() + ":" + authority.port();
  }

  private static @Nullable String tokenOf(HttpServerRequest request) {
    String header = request.getHeader("Authorization");
    return header != null && header.regionMatches(true, 0, BEARER, 0, BEARER.length())
        ? header.substring(BEARER.length()).strip()
        : null;
  }

  private static void askForToken(RoutingContext context) {
    context.response().putHeader("WWW-Authenticate", "Bearer realm=\"Headroom\"");
    refuse(context, 401, "a valid token is needed: sign in, or set HEADROOM_TOKEN");
  }

  private static void refuse(RoutingContext context, int status, String message) {
    answer(context, status, ErrorBody.of(message));
  }

  private static void answer(RoutingContext context, int status, Object body) {
    // An upload is read and dropped, since its sender may not look at the answer before it is done.
    context.request().resume();
    context
        .response()
        .setStatusCode(status)
        .putHeader("Content-Type", "application/json")
        .putHeader("Cache-Control", "no-store")
        .end(Buffer.buffer(Json.toBytes(body)));
  }
}
