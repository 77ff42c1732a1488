package io.headroom.system.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.headroom.system.harness.Cli;
import io.headroom.system.harness.Http;
import io.headroom.system.harness.Service;
import io.headroom.system.harness.Stack;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A second topology-service and dashboard, with tokens, beside the stack's own that trust loopback.
 */
class AccessIT {
  private static final String PLANNER = Networks.unique("planner-token");
  private static final String VIEWER = Networks.unique("viewer-token");
  private static final String SERVICE = Networks.unique("service-token");
  private static final String WRONG = Networks.unique("unknown-token");

  private static Stack stack;
  private static Service topology;
  private static Service dashboard;

  private record Route(String method, String path) {
    int status(Http http) {
      return http.send(method, path, null, new byte[0]).status();
    }
  }

  @BeforeAll
  static void startWithTokens() {
    stack = Stack.shared();
    Map<String, String> settings =
        new HashMap<>(
            Map.of(
                "HEADROOM_AUTH", "token",
                "HEADROOM_PLANNER_TOKENS", PLANNER,
                "HEADROOM_VIEWER_TOKENS", VIEWER,
                "HEADROOM_SERVICE_TOKEN", SERVICE));
    topology = stack.launchService("topology-service", settings);
    settings.put("HEADROOM_TOPOLOGY_URL", topology.url());
    dashboard = stack.launchService("dashboard", settings);
    topology.awaitReady();
    dashboard.awaitReady();
  }

  @AfterAll
  static void noSecretReachedALog() {
    dashboard.close();
    topology.close();
    Stream<String> stackLogs = KillIT.PROCESSES.stream().map(stack::log);
    assertThat(Stream.concat(stackLogs, Stream.of(topology.log(), dashboard.log())))
        .noneMatch(
            log ->
                Stream.of(
                        PLANNER,
                        VIEWER,
                        SERVICE,
                        WRONG,
                        stack.secret("HEADROOM_DB_PASSWORD"),
                        stack.secret("HEADROOM_GRAFANA_DB_PASSWORD"))
                    .anyMatch(log::contains));
  }

  @Test
  void everyRouteRefusesNoTokenAWrongOneAndTheWrongRole() {
    Map<Service, String> documents =
        Map.of(topology, "/q/openapi?format=json", dashboard, "/api/openapi");
    documents.forEach(
        (service, document) -> {
          List<Route> routes = routes(as(service, VIEWER).get(document).ok().json());
          assertThat(routes).hasSizeGreaterThan(25);
          for (Route route : routes) {
            assertThat(route.status(service.http())).as("%s with no token", route).isEqualTo(401);
            assertThat(route.status(as(service, WRONG)))
                .as("%s with a wrong token", route)
                .isEqualTo(401);
            if (route.method.equals("GET")) {
              assertThat(route.status(as(service, VIEWER)))
                  .as("%s as a viewer", route)
                  .isIn(200, 400, 404);
            } else {
              assertThat(route.status(as(service, VIEWER)))
                  .as("%s as a viewer", route)
                  .isEqualTo(403);
              assertThat(route.status(as(service, SERVICE)))
                  .as("%s as a service", route)
                  .isEqualTo(403);
              assertThat(route.status(as(service, PLANNER)))
                  .as("%s as a planner", route)
                  .isIn(400, 404, 415);
            }
          }
        });
  }

  @Test
  void onlyServicesReachTheInternalRoutesAndOnlyHealthAndPagesAreOpen() {
    for (String suffix : List.of("", "/input")) {
      Route internal = new Route("GET", "/internal/runs/" + UUID.randomUUID() + suffix);
      assertThat(internal.status(topology.http())).isEqualTo(401);
      assertThat(internal.status(as(topology, PLANNER))).isEqualTo(403);
      assertThat(internal.status(as(topology, SERVICE))).isEqualTo(404);
    }
    for (String path :
        List.of(
            "/q/metrics",
            "//api/runs",
            "/%61pi/runs",
            "/x/../api/runs",
            "/api;x/runs",
            "/q/health/../metrics")) {
      assertThat(dashboard.http().get(path).status()).as(path).isEqualTo(401);
    }
    dashboard.http().get("/q/health/live").ok();
    dashboard.http().get("/").ok();
  }

  @Test
  void aPlannerSubmitsFromTheCommandLine() {
    Path file = Runs.file(Networks.triangle(Networks.unique("token")));
    Cli cli = stack.cli().with("HEADROOM_URL", dashboard.url());

    assertThat(cli.with("HEADROOM_TOKEN", VIEWER).run("submit", file).exit()).isNotZero();
    JsonNode result =
        cli.with("HEADROOM_TOKEN", PLANNER)
            .run("submit", "--wait", "--format", "json", file)
            .ok()
            .json();
    assertThat(result.get("links").size()).isEqualTo(6);
  }

  @Test
  void aBrowserTradesItsTokenForACookie() {
    assertThat(as(dashboard, WRONG).post("/api/session").status()).isEqualTo(401);
    String cookie = as(dashboard, VIEWER).post("/api/session").ok().header("Set-Cookie");
    assertThat(cookie)
        .containsIgnoringCase("HttpOnly")
        .containsIgnoringCase("SameSite=Strict")
        .doesNotContain(VIEWER);

    Http browser = dashboard.http().with("Cookie", cookie.substring(0, cookie.indexOf(';')));
    assertThat(browser.get("/api/session").json().get("role").asText()).isEqualTo("viewer");
    browser.get("/api/runs").ok();
    browser.get("/api/networks").ok();
    assertThat(browser.delete("/api/plans/any").status()).isEqualTo(403);
    assertThat(browser.with("Origin", "https://example.org").get("/api/runs").status())
        .isEqualTo(403);
  }

  @ParameterizedTest
  @ValueSource(strings = {"dashboard", "topology-service", "solver-service", "congestion-service"})
  void theLocalStackRefusesOtherOriginsAndUnknownHosts(String service) {
    Http http = new Http(stack.url(service));
    http.with("Origin", stack.url(service)).get("/q/metrics").ok();
    assertThat(http.with("Origin", "https://example.org").post("/api/runs").status())
        .isEqualTo(403);
    assertThat(http.with("Host", "example.org").get("/q/metrics").status()).isEqualTo(403);
  }

  @Test
  void aServiceWillNotListenBeyondLoopbackWithoutTokens() {
    try (Service open =
        stack.launchService(
            "solver-service", Map.of("HEADROOM_HOST", "0.0.0.0", "HEADROOM_AUTH", ""))) {
      assertThat(open.awaitExit()).isNotZero();
      assertThat(open.log()).contains("set HEADROOM_AUTH=token").doesNotContain("Listening on");
    }
  }

  // The test's broker takes no SASL at all, so it refuses even a login that can be read.
  @ParameterizedTest
  @CsvSource({
    "open\"sesame, KAFKA_SASL_JAAS_CONFIG cannot be read",
    "opensesame, The login to Kafka failed"
  })
  void aBadKafkaLoginStopsTheStartWithoutShowingThePassword(String password, String complaint) {
    Map<String, String> settings =
        Map.of(
            "KAFKA_SECURITY_PROTOCOL",
            "SASL_PLAINTEXT",
            "KAFKA_SASL_MECHANISM",
            "PLAIN",
            "KAFKA_SASL_JAAS_CONFIG",
            "org.apache.kafka.common.security.plain.PlainLoginModule required username=\"u\" password=\"%s\";"
                .formatted(password));
    try (Service solver = stack.launchService("solver-service", settings)) {
      assertThat(solver.awaitExit()).isNotZero();
      assertThat(solver.log()).contains(complaint).doesNotContain("sesame");
    }
  }

  private static Http as(Service service, String token) {
    return service.http().with("Authorization", "Bearer " + token);
  }

  /** Every operation of an OpenAPI document, on an id that nothing has. */
  private static List<Route> routes(JsonNode document) {
    List<Route> routes = new ArrayList<>();
    for (Map.Entry<String, JsonNode> path : document.get("paths").properties()) {
      String concrete = path.getKey().replaceAll("\\{[^}]*}", UUID.randomUUID().toString());
      path.getValue()
          .fieldNames()
          .forEachRemaining(
              method -> routes.add(new Route(method.toUpperCase(Locale.ROOT), concrete)));
    }
    return routes.stream().filter(route -> !route.path.equals("/api/session")).toList();
  }
}
