package io.headroom.topology.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.headroom.engine.model.Change;
import io.headroom.formats.Syntax;
import io.headroom.formats.WhatIf;
import io.headroom.topology.storage.Columns;
import java.util.List;

/** A what-if's changes in their native form, in which they are stored and shown. */
public final class Changes {
  private Changes() {}

  public static String toJson(List<Change> changes) {
    return new String(new WhatIf("changes", changes).toBytes(Syntax.JSON), UTF_8);
  }

  public static List<Change> read(String json) {
    return WhatIf.readStored(json.getBytes(UTF_8)).changes();
  }

  /** The list alone, with rates in bit/s. */
  public static List<Object> view(String json) {
    return Columns.fromJson(json, JsonNode.class)
        .path("changes")
        .valueStream()
        .map(Object.class::cast)
        .toList();
  }
}
