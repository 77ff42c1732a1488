package io.headroom.dashboard.contract;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.headroom.formats.json.Json;
import org.junit.jupiter.api.Test;

class OpenApiUnionTest {
  @Test
  void twoMeaningsOfOneNameStayApart() {
    ObjectNode union =
        OpenApiUnion.of(
            document("get", "/api/runs", "string"), document("post", "/api/runs", "integer"));

    assertThat(union.at("/paths/~1api~1runs/get/$ref").asText()).endsWith("/Item");
    assertThat(union.at("/paths/~1api~1runs/post/$ref").asText()).endsWith("/TopologyItem");
    assertThat(union.at("/components/schemas/Item/type").asText()).isEqualTo("string");
    assertThat(union.at("/components/schemas/TopologyItem/type").asText()).isEqualTo("integer");
  }

  @Test
  void routesThatAreNotForwardedAreLeftOut() {
    ObjectNode union =
        OpenApiUnion.of(
            document("get", "/api/runs", "string"), document("get", "/internal/runs", "string"));

    assertThat(union.get("paths").fieldNames()).toIterable().containsExactly("/api/runs");
    assertThat(union.at("/components/schemas")).hasSize(1);
  }

  private static ObjectNode document(String method, String path, String itemType) {
    String json =
        """
        {"paths": {"%s": {"%s": {"$ref": "#/components/schemas/Item"}}},
         "components": {"schemas": {"Item": {"type": "%s"}}}}
        """
            .formatted(path, method, itemType);
    return Json.read(json.getBytes(UTF_8), ObjectNode.class);
  }
}
