package io.headroom.dashboard.contract;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.headroom.dashboard.gateway.ForwardedRoutes;
import java.util.Locale;
import java.util.Map;

/** One OpenAPI document of the dashboard's own routes and those that it forwards. */
final class OpenApiUnion {
  private static final String SCHEMAS = "#/components/schemas/";

  private OpenApiUnion() {}

  /** Changes both documents, and returns the first. */
  static ObjectNode of(ObjectNode own, ObjectNode forwarded) {
    addSchemas(own.withObject("/components/schemas"), forwarded);
    for (Map.Entry<String, JsonNode> path : forwarded.path("paths").properties()) {
      for (Map.Entry<String, JsonNode> operation : path.getValue().properties()) {
        if (ForwardedRoutes.has(operation.getKey().toUpperCase(Locale.ROOT), path.getKey())) {
          own.withObjectProperty("paths")
              .withObjectProperty(path.getKey())
              .set(operation.getKey(), operation.getValue());
        }
      }
    }
    own.remove("tags");
    labelEnums(own);
    allowNulls(own);
    describeAccess(own);
    describeRefusals(own);
    return own;
  }

  /** Where the two services mean different things by one name, the forwarded one is renamed. */
  private static void addSchemas(ObjectNode schemas, ObjectNode forwarded) {
    for (Map.Entry<String, JsonNode> schema : forwarded.at("/components/schemas").properties()) {
      String name = schema.getKey();
      boolean clashes = schemas.has(name) && !schemas.get(name).equals(schema.getValue());
      String free = clashes ? "Topology" + name : name;
      schemas.set(free, schema.getValue());
      for (JsonNode reference : forwarded.findParents("$ref")) {
        if (reference.get("$ref").asText().equals(SCHEMAS + name)) {
          ((ObjectNode) reference).put("$ref", SCHEMAS + free);
        }
      }
    }
  }

  /** The scanner lists constants by name, while JSON gives them by label. */
  private static void labelEnums(ObjectNode document) {
    for (JsonNode found : document.findValues("enum")) {
      ArrayNode constants = (ArrayNode) found;
      for (int i = 0; i < constants.size(); i++) {
        constants.set(i, constants.get(i).asText().toLowerCase(Locale.ROOT).replace('_', '-'));
      }
    }
  }

  /** The scanner does not read JSpecify's annotations, so any field but a list may be null. */
  private static void allowNulls(ObjectNode document) {
    for (JsonNode fields : document.at("/components/schemas").findValues("properties")) {
      for (JsonNode found : fields) {
        ObjectNode field = (ObjectNode) found;
        String type = field.path("type").asText();
        if (field.has("$ref")) {
          ArrayNode either = field.putArray("anyOf");
          either.addObject().set("$ref", field.remove("$ref"));
          either.addObject().put("type", "null");
        } else if (!type.isEmpty() && !type.equals("array")) {
          field.putArray("type").add(type).add("null");
        }
      }
    }
  }

  private static void describeAccess(ObjectNode document) {
    document
        .withObject("/components/securitySchemes/token")
        .put("type", "http")
        .put("scheme", "bearer")
        .put("description", "A viewer may GET; a planner may do all. The local stack needs none.");
    document.putArray("security").addObject().putArray("token");
  }

  private static void describeRefusals(ObjectNode document) {
    document
        .withObject("/components/responses/Refusal")
        .put("description", "Any status from 400 on. 429 and 503 come with Retry-After.")
        .withObjectProperty("content")
        .withObjectProperty("application/json")
        .withObjectProperty("schema")
        .put("$ref", SCHEMAS + "ErrorBody");
    for (JsonNode responses : document.path("paths").findValues("responses")) {
      ((ObjectNode) responses).putObject("default").put("$ref", "#/components/responses/Refusal");
    }
  }
}
