package io.headroom.cli.remote;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.headroom.cli.options.SolveOptions;
import io.headroom.formats.Syntax;
import io.headroom.formats.WhatIf;
import io.headroom.formats.json.Json;
import java.util.Optional;

/** The body of a request that runs a stored network, or saves a plan to run it. */
final class RunRequest {
  private RunRequest() {}

  static ObjectNode of(SolveOptions options, Optional<WhatIf> whatIf) {
    ObjectNode request = Json.mapper().createObjectNode();
    request.putPOJO("options", options.toJson());
    if (whatIf.isPresent()) {
      request.put("name", whatIf.get().name());
      JsonNode written = Json.read(whatIf.get().toBytes(Syntax.JSON), JsonNode.class);
      request.set("changes", written.path("changes"));
    }
    return request;
  }
}
