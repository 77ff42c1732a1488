package io.headroom.service.access;

/** What a request needs, from its method and path alone, so that no new route is left open. */
enum Permission {
  NONE,
  READ,
  WRITE,
  INTERNAL;

  static final String SESSION_PATH = "/api/session";

  /** Prefixes are matched without a closing slash, so that {@code /api;x/runs} is covered too. */
  static Permission neededFor(String method, String path) {
    boolean reads = method.equals("GET") || method.equals("HEAD");
    if (path.startsWith("/internal")) {
      return INTERNAL;
    }
    if (path.equals(SESSION_PATH) || (reads && isHealthCheck(path))) {
      return NONE;
    }
    if (!reads) {
      return WRITE;
    }
    return path.startsWith("/api") || path.startsWith("/q/") ? READ : NONE;
  }

  static boolean isHealthCheck(String path) {
    return path.equals("/q/health") || path.startsWith("/q/health/");
  }

  boolean grantedTo(Role role) {
    return switch (this) {
      case NONE, READ -> true;
      case WRITE -> role == Role.PLANNER;
      case INTERNAL -> role == Role.SERVICE;
    };
  }
}
