package io.headroom.system.grafana;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import io.headroom.system.harness.Cli;
import io.headroom.system.harness.Project;
import io.headroom.system.harness.Skips;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Holds the dashboards against the schema in Grafana's own npm package, and their data sources. */
class BoardSchemaIT {
  @Test
  void theDashboardsFitGrafanasPublishedSchema() throws IOException {
    Schema schema = publishedSchema();
    for (String name : Board.NAMES) {
      assertThat(schema.validate(withPanelsByType(Board.named(name)))).as(name).isEmpty();
    }

    Board misspelt = Board.named("pipeline");
    misspelt.panels().get(0).withObject("/options").put("colourMode", "value");
    misspelt.panels().get(1).withObject("/gridPosition");
    assertThat(schema.validate(withPanelsByType(misspelt)).toString())
        .contains("colourMode", "gridPosition");
  }

  @Test
  void everyDataSourceThatIsUsedIsProvisioned() {
    JsonNode provisioned = Board.yaml("grafana/provisioning/datasources/headroom.yml");
    List<JsonNode> known =
        provisioned.findParents("uid").stream()
            .<JsonNode>map(source -> ((ObjectNode) source).retain("type", "uid"))
            .toList();
    for (String name : Board.NAMES) {
      assertThat(Board.named(name).json().findValues("datasource")).isNotEmpty().isSubsetOf(known);
    }
  }

  private static JsonNode withPanelsByType(Board board) {
    ObjectNode all = JsonNodeFactory.instance.objectNode().set("dashboard", board.json());
    for (JsonNode panel : board.panels()) {
      ObjectNode entry = all.withArrayProperty(panel.get("type").asText()).addObject();
      entry.set("options", panel.get("options"));
      JsonNode custom = panel.at("/fieldConfig/defaults/custom");
      if (!custom.isMissingNode()) {
        entry.set("custom", custom);
      }
    }
    return all;
  }

  private static Schema publishedSchema() throws IOException {
    Path sources = Project.root().resolve("system-tests/src/test/resources/grafana-schema");
    Path folder =
        Files.createDirectories(Project.root().resolve("system-tests/target/grafana-schema"));
    for (String file : List.of("package.json", "package-lock.json", "types.ts")) {
      Files.write(folder.resolve(file), Files.readAllBytes(sources.resolve(file)));
    }
    Cli npm = Cli.of(Skips.requireProgram("npm"), "--prefix", folder);
    Cli.Result install =
        npm.run("ci", "--ignore-scripts", "--prefer-offline", "--no-audit", "--no-fund");
    Skips.unless(install.exit() == 0, "npm could not fetch Grafana's schema: " + install.err());
    npm.run("run", "generate").ok();
    return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
        .getSchema(Files.readString(folder.resolve("schema.json")));
  }
}
