package io.headroom.formats.document;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import io.headroom.engine.model.Scenario;
import io.headroom.formats.DemandForecast;
import io.headroom.formats.ForecastEvent;
import io.headroom.formats.ScenarioReader;
import io.headroom.formats.ScenarioWriter;
import io.headroom.formats.Schemas;
import io.headroom.formats.Syntax;
import io.headroom.formats.WhatIf;
import io.headroom.formats.input.InputException;
import io.headroom.formats.input.InputFile;
import io.headroom.formats.input.Limits;
import io.headroom.formats.input.ReadOptions;
import io.headroom.formats.json.Json;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SchemasTest {
  private static JsonNode tree(byte[] json) {
    return Json.read(json, JsonNode.class);
  }

  private static JsonNode yaml(byte[] text) throws IOException {
    return new YAMLMapper().readTree(text);
  }

  private static InputFile sample(String name) {
    return InputFile.read(Path.of("src/test/resources/samples", name), Limits.DEFAULT);
  }

  private static List<String> faults(byte[] schema, JsonNode document) {
    return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
        .getSchema(tree(schema))
        .validate(document)
        .stream()
        .map(Object::toString)
        .toList();
  }

  private static void assertKeys(JsonNode schema, String path, List<String> keys) {
    assertThat(schema.at(path + "/properties").fieldNames())
        .toIterable()
        .as(path)
        .containsExactlyElementsOf(keys);
  }

  @Test
  void theSchemasHaveExactlyTheKeysThatAreRead() {
    JsonNode scenario = tree(Schemas.scenario());
    JsonNode whatIf = tree(Schemas.whatIf());
    String change = "/properties/changes/items";

    assertKeys(scenario, "", Keys.SCENARIO);
    assertKeys(scenario, "/$defs/node", Keys.NODE);
    assertKeys(scenario, "/$defs/link", Keys.LINK);
    assertKeys(scenario, "/$defs/tier", Keys.TIER);
    assertKeys(scenario, "/$defs/demand", Keys.DEMAND);
    assertKeys(scenario, "/$defs/slice", Keys.SLICE);
    assertKeys(scenario, "/$defs/module", Keys.MODULE);
    assertKeys(scenario, "/$defs/targets", Keys.TARGETS);
    assertKeys(scenario, "/$defs/alphaFair", Keys.SHARING);
    assertKeys(scenario, "/$defs/outage", Keys.OUTAGE);
    assertKeys(scenario, "/$defs/period", Keys.PERIOD);
    assertKeys(scenario, "/$defs/periodRange", Keys.PERIOD_RANGE);
    assertKeys(scenario, "/$defs/growthRates", Keys.GROWTH);
    assertKeys(tree(Schemas.forecastEvent()), "", Keys.EVENT);
    assertKeys(whatIf, "", Keys.WHAT_IF);
    assertKeys(whatIf, change, Keys.CHANGE);
    assertKeys(whatIf, change + "/properties/resizeLink", Keys.RESIZE_LINK);
    assertKeys(whatIf, change + "/properties/setMetric", Keys.SET_METRIC);
    assertKeys(whatIf, change + "/properties/scaleDemands", Keys.SCALE_DEMANDS);
    assertThat(scenario.at("/properties/sharing/anyOf/0/enum"))
        .map(JsonNode::asText)
        .hasSameElementsAs(Labels.SHARING.keySet());
    assertThat(scenario.at("/properties/admission/enum"))
        .map(JsonNode::asText)
        .hasSameElementsAs(Labels.ADMISSION.keySet());
  }

  @Test
  void whatIsTypedAndWhatIsWrittenBothFit() throws IOException {
    Scenario scenario =
        ScenarioReader.read(List.of(sample("everything.yaml")), ReadOptions.DEFAULT);
    WhatIf whatIf = WhatIf.read(sample("what-if.yaml"), ReadOptions.DEFAULT);
    ForecastEvent event = new ForecastEvent("e", "n", DemandForecast.of(scenario));

    assertThat(faults(Schemas.scenario(), yaml(sample("everything.yaml").bytes()))).isEmpty();
    assertThat(faults(Schemas.whatIf(), yaml(sample("what-if.yaml").bytes()))).isEmpty();
    assertThat(faults(Schemas.forecastEvent(), tree(event.toBytes()))).isEmpty();
    for (Syntax syntax : Syntax.values()) {
      assertThat(faults(Schemas.scenario(), yaml(ScenarioWriter.toBytes(scenario, syntax))))
          .isEmpty();
      assertThat(faults(Schemas.whatIf(), yaml(whatIf.toBytes(syntax)))).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "demands: [{from: a, to: b}]",
        "demands: [{from: a, load: 1}]",
        "demands: [{from: a, to: b, load: -1}]",
        "demands: [{from: a, to: b, load: lots}]",
        "demands: [{from: a, to: b, load: 1, flows: 1}]",
        "demands: [{from: a, to: b, users: 5, thinkTime: 1}]",
        "tiers: [{id: t, peak: 1}]",
        "nodes: [{id: a, lat: 91, lon: 0}]",
        "outages: [{link: a-b, node: a}]",
        "growth: 30",
        "colour: blue"
      })
  void theSchemaAndTheReaderRefuseAlike(String fault) throws IOException {
    byte[] file =
        ("unit: Mbit/s\nlinks: [{from: a, to: b, capacity: 10}]\n" + fault).getBytes(UTF_8);

    assertThat(faults(Schemas.scenario(), yaml(file))).isNotEmpty();
    assertThatThrownBy(
            () ->
                ScenarioReader.readNetwork(List.of(new InputFile("f", file)), ReadOptions.DEFAULT))
        .isInstanceOf(InputException.class);
  }
}
