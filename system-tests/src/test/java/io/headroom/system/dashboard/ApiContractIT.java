package io.headroom.system.dashboard;

import static io.headroom.system.dashboard.SampleRun.withQuery;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import io.headroom.system.harness.Http;
import io.headroom.system.harness.Project;
import io.headroom.system.harness.Stack;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Holds the one OpenAPI document against what the two services really answer. */
class ApiContractIT {
  private static final String PLAN = "contract " + UUID.randomUUID();

  private static JsonNode document;

  private final Http http = Stack.shared().http();
  private final SampleRun run = SampleRun.shared();

  @BeforeAll
  static void fetchTheDocument() {
    document = Stack.shared().http().get("/api/openapi").ok().json();
  }

  @Test
  void everyRouteOfTopologyServiceIsListedAndForwarded() {
    Http topology = new Http(Stack.shared().url("topology-service"));
    List<String> routes = routes(topology.get("/q/openapi?format=json").ok().json());
    routes.removeIf(route -> route.contains(" /internal/"));

    assertThat(routes).hasSizeGreaterThan(20).isSubsetOf(routes(document));
    for (String route : routes) {
      String method = route.substring(0, route.indexOf(' ')).toUpperCase(Locale.ROOT);
      String path =
          route
              .substring(route.indexOf(' ') + 1)
              .replaceAll("\\{\\w+}", UUID.randomUUID().toString());
      Http.Reply direct = topology.send(method, path, null, new byte[0]);
      Http.Reply forwarded = http.send(method, path, null, new byte[0]);
      assertThat(forwarded.status()).as(route).isEqualTo(direct.status());
      assertThat(forwarded.json().get("message")).as(route).isEqualTo(direct.json().get("message"));
    }
  }

  @Test
  void internalRoutesAreNotForwarded() {
    String internal = "/internal/runs/" + run.id();

    new Http(Stack.shared().url("topology-service")).get(internal).ok();
    assertThat(http.get(internal).status()).isEqualTo(404);
    assertThat(http.get("/api/networks/../.." + internal).status()).isEqualTo(404);
  }

  @Test
  void everyGetAnswersAsDocumented() {
    String other = SampleRun.of("other " + UUID.randomUUID(), 1.1).id();
    Map<String, String> required =
        Map.of(
            "id", "spur", "demand", "web", "before", run.id(), "after", other, "load", "1G", "tier",
            "10M:1", "format", "xlsx");
    http.post("/api/plans", Map.of("name", PLAN, "network", run.network())).ok();

    for (Map.Entry<String, JsonNode> path : document.get("paths").properties()) {
      JsonNode operation = path.getValue().get("get");
      // The comparison of rules is slow on this network; it has a test of its own.
      if (operation != null && !path.getKey().endsWith("/sharing-rules")) {
        List<Object> query = new ArrayList<>();
        for (JsonNode parameter : operation.path("parameters")) {
          String name = parameter.get("name").asText();
          if (parameter.path("required").asBoolean()
              && parameter.get("in").asText().equals("query")) {
            query.addAll(List.of(name, required.get(name)));
          }
        }
        assertDocumented(
            path.getKey(),
            "get",
            http.get(withQuery(filledIn(path.getKey()), query.toArray())).ok());
      }
    }
    assertDocumented(
        "/api/plans/{name}", "delete", http.delete(filledIn("/api/plans/{name}")).ok());
  }

  @Test
  void slicesAndTheComparisonOfRulesAnswerAsDocumented() {
    Http.Reply slices = http.get("/api/runs/" + submit("slices.yaml") + "/slices").ok();
    Http.Reply rules =
        http.get("/api/runs/" + submit("premium-class.yaml") + "/sharing-rules").ok();

    assertDocumented("/api/runs/{id}/slices", "get", slices);
    assertThat(slices.json().at("/slicedLinks/0/sweep")).isNotEmpty();
    assertDocumented("/api/runs/{id}/sharing-rules", "get", rules);
    assertThat(rules.json().at("/curves/0/points")).isNotEmpty();
  }

  @Test
  void refusalsAnswerAsDocumented() {
    Http.Reply missing = http.get("/api/runs/" + UUID.randomUUID());

    assertThat(missing.status()).isEqualTo(404);
    assertThat(
            strict(document.at("/components/responses/Refusal/content/application~1json/schema"))
                .validate(missing.json()))
        .isEmpty();
    assertThat(strict(document.at("/components/schemas/RunState")).validate(missing.json()))
        .isNotEmpty();
  }

  @Test
  void everyAnswerCarriesTheSecurityHeaders() {
    List<Http.Reply> replies =
        List.of(
            http.get("/webjars/echarts/dist/echarts.min.js").ok(),
            http.get("/api/runs").ok(),
            http.get("/api/networks").ok(),
            http.get("/nothing"),
            http.with("Origin", "http://elsewhere.test").get("/api/runs"));

    for (Http.Reply reply : replies) {
      assertThat(reply.header("Content-Security-Policy"))
          .startsWith("default-src 'none'")
          .contains("frame-ancestors 'none'")
          .doesNotContain("unsafe", "*");
      assertThat(reply.header("X-Content-Type-Options")).isEqualTo("nosniff");
      assertThat(reply.header("Cache-Control")).isIn("no-store", "no-cache");
    }
  }

  private String submit(String example) {
    Http.Reply reply =
        http.upload(
                "/api/runs", Map.of("name", example + UUID.randomUUID()), Project.example(example))
            .ok();
    assertDocumented("/api/runs", "post", reply);
    return Stack.shared().awaitRun(reply.json().get("id").asText()).get("id").asText();
  }

  private String filledIn(String path) {
    String name =
        path.startsWith("/api/plans")
            ? PLAN
            : path.startsWith("/api/schemas") ? "scenario.json" : run.network();
    return path.replace("{id}", run.id())
        .replace("{name}", URLEncoder.encode(name, UTF_8).replace("+", "%20"));
  }

  private static void assertDocumented(String path, String method, Http.Reply reply) {
    JsonNode response =
        document.get("paths").get(path).at("/" + method + "/responses/" + reply.status());
    assertThat(response.isObject())
        .as("%s %s documents status %d", method, path, reply.status())
        .isTrue();
    if (reply.bytes().length > 0) {
      String type = reply.header("Content-Type").replaceFirst(";.*", "");
      assertThat(response.path("content").has(type)).as("%s documents %s", path, type).isTrue();
      if (type.equals("application/json")) {
        assertThat(strict(response.get("content").get(type).get("schema")).validate(reply.json()))
            .as(path)
            .isEmpty();
      }
    }
  }

  /** The schema, changed to want every field that it lists and no other. */
  private static Schema strict(JsonNode schema) {
    ObjectNode root = schema.deepCopy();
    root.set("components", document.get("components").deepCopy());
    for (JsonNode object : root.findParents("properties")) {
      ((ObjectNode) object)
          .put("additionalProperties", false)
          .put("minProperties", object.get("properties").size());
    }
    return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12).getSchema(root);
  }

  private static List<String> routes(JsonNode openApi) {
    List<String> routes = new ArrayList<>();
    for (Map.Entry<String, JsonNode> path : openApi.get("paths").properties()) {
      path.getValue()
          .fieldNames()
          .forEachRemaining(method -> routes.add(method + " " + path.getKey()));
    }
    return routes;
  }
}
