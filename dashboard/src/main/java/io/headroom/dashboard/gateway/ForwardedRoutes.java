package io.headroom.dashboard.gateway;

import java.util.regex.Pattern;

/** Which routes are topology-service's. */
public final class ForwardedRoutes {
  private static final Pattern ROUTES =
      Pattern.compile(
          "\\w+ /api/(networks|plans|submissions|validate|rejected-events|dead-letters)(/.*)?"
              + "|POST /api/runs(/[^/]+/(cancel|repeat))?/?"
              + "|DELETE /api/runs/[^/]+/?"
              + "|GET /api/runs/[^/]+/scenario/?");

  private ForwardedRoutes() {}

  public static boolean has(String method, String path) {
    return ROUTES.matcher(method + " " + path).matches();
  }
}
