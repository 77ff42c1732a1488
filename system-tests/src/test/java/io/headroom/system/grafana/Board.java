package io.headroom.system.grafana;

import static io.headroom.system.dashboard.SampleRun.list;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.headroom.system.harness.Project;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;

/** A provisioned Grafana dashboard. */
record Board(JsonNode json) {
  static final Path DEPLOY = Project.root().resolve("deploy");
  static final List<String> NAMES = List.of("capacity", "pipeline");

  static Board named(String name) {
    return new Board(read(new ObjectMapper(), "grafana/dashboards/" + name + ".json"));
  }

  static JsonNode yaml(String file) {
    return read(new YAMLMapper(), file);
  }

  List<JsonNode> panels() {
    return list(json.get("panels"));
  }

  List<JsonNode> variables() {
    return list(json.at("/templating/list"));
  }

  private static JsonNode read(ObjectMapper mapper, String file) {
    try {
      return mapper.readTree(DEPLOY.resolve(file).toFile());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
