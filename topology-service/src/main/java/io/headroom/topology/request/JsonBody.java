package io.headroom.topology.request;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.headroom.engine.model.Change;
import io.headroom.engine.model.InvalidScenarioException;
import io.headroom.engine.validation.Nearest;
import io.headroom.formats.WhatIf;
import io.headroom.formats.input.InputException;
import io.headroom.formats.input.InputFile;
import io.headroom.formats.input.InputProblem;
import io.headroom.formats.input.ReadOptions;
import io.headroom.formats.json.Json;
import io.headroom.service.http.ApiException;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A request's JSON, read strictly: a misspelt key that was skipped would change the answer. */
public final class JsonBody {
  private static final int MAX_BYTES = 16 << 20;

  private final JsonNode root;

  private JsonBody(JsonNode root) {
    this.root = root;
  }

  /** An empty body is an empty object. */
  public static JsonBody read(InputStream body, List<String> knownKeys) {
    try {
      byte[] bytes = body.readNBytes(MAX_BYTES + 1);
      if (bytes.length > MAX_BYTES) {
        throw new ApiException(413, "the body is over " + (MAX_BYTES >> 20) + " MB");
      }
      JsonNode root =
          Json.mapper()
              .reader()
              .with(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
              .with(DeserializationFeature.FAIL_ON_READING_DUP_TREE_KEY)
              .readTree(bytes);
      requireKnownKeys("the body", root, knownKeys);
      return new JsonBody(root);
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      String place =
          at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
      throw ApiException.badRequest(
          "the body is not valid JSON" + place + ": " + e.getOriginalMessage());
    } catch (IOException e) {
      throw ApiException.badRequest("the body cannot be read: " + e.getMessage());
    }
  }

  static void requireKnownKeys(String what, JsonNode object, List<String> known) {
    if (!object.isObject() && !object.isMissingNode() && !object.isNull()) {
      throw new InvalidScenarioException(what + " must be a JSON object");
    }
    for (Map.Entry<String, JsonNode> field : object.properties()) {
      if (!known.contains(field.getKey())) {
        throw new InvalidScenarioException(
            "unknown key '"
                + field.getKey()
                + "' in "
                + what
                + Nearest.hint(field.getKey(), known));
      }
    }
  }

  public @Nullable String text(String key) {
    return typed(key, JsonNode::isTextual, "text").map(JsonNode::asText).orElse(null);
  }

  public @Nullable Integer wholeNumber(String key) {
    return typed(key, JsonNode::isInt, "a whole number").map(JsonNode::asInt).orElse(null);
  }

  public boolean flag(String key) {
    return typed(key, JsonNode::isBoolean, "true or false").map(JsonNode::asBoolean).orElse(false);
  }

  /** Its {@code options}, for {@link OptionChoices#of}. */
  public JsonNode options() {
    return typed("options", JsonNode::isObject, "an object")
        .orElseGet(Json.mapper()::createObjectNode);
  }

  /** Its {@code changes}, whose bare numbers are in its {@code unit}, or else bit/s. */
  public List<Change> changes() {
    Optional<JsonNode> changes = typed("changes", JsonNode::isArray, "a list");
    if (changes.isEmpty() || changes.get().isEmpty()) {
      return List.of();
    }
    ObjectNode whatIf = Json.mapper().createObjectNode();
    whatIf
        .put("unit", Objects.requireNonNullElse(text("unit"), "bit/s"))
        .set("changes", changes.get());
    try {
      return WhatIf.read(new InputFile("changes", Json.toBytes(whatIf)), ReadOptions.DEFAULT)
          .changes();
    } catch (InputException e) {
      // Its lines and columns are those of the text made above, which the user never saw.
      throw new InvalidScenarioException(
          e.problems().stream().map(InputProblem::message).collect(Collectors.joining("\n")));
    }
  }

  private Optional<JsonNode> typed(String key, Predicate<JsonNode> isRight, String wanted) {
    if (root.hasNonNull(key) && !isRight.test(root.get(key))) {
      throw new InvalidScenarioException(key + " must be " + wanted);
    }
    return root.hasNonNull(key) ? Optional.of(root.get(key)) : Optional.empty();
  }
}
