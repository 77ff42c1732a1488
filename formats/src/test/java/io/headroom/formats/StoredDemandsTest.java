package io.headroom.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.headroom.engine.model.Demand;
import io.headroom.engine.model.Scenario;
import io.headroom.engine.model.Traffic;
import io.headroom.formats.document.StoredDemands;
import io.headroom.formats.input.InputException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StoredDemandsTest {
  private static final Demand PLAIN = Demand.between("d", "a", "b", 5e6);

  @Test
  void takesEveryKindOfTrafficAndLeavesTheRest() {
    List<Demand> demands =
        List.of(
            PLAIN,
            Demand.over("fixed", List.of("x", "y"), 0).withTraffic(new Traffic.FixedFlows(3)),
            new Demand("users", "a", "b", List.of(), new Traffic.Population(7, 0.1), 1e6, 2, 4e7));
    Scenario scenario = Scenario.named("Zürich").demands(demands).build();

    StoredDemands.Split split = StoredDemands.split(ScenarioWriter.toBytes(scenario, Syntax.JSON));

    assertThat(split.demands()).isEqualTo(demands);
    assertThat(new String(split.rest(), UTF_8))
        .isEqualTo(json("{'formatVersion':1,'name':'Zürich','unit':'bit/s','demands':[]}"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'unit':'Mbit/s','demands':[{'id':'d','from':'a','to':'b','load':5}]}",
        "{'demands':[{'id':'d','from':'a','to':'b','load':5}],'unit':'Mbit/s'}",
        "{'unit':'bit/s','demands':[{'id':'d','from':'a','to':'b','load':'5M'}]}",
        "{'unit':'bit/s','demands':[{'id':'d','to':'b','from':'a','load':5000000}]}"
      })
  void anotherSpellingIsLeftToTheFullReader(String document) {
    byte[] bytes = json(document).getBytes(UTF_8);

    assertThat(StoredDemands.split(bytes).demands()).isEmpty();
    assertThat(ScenarioReader.readStored(bytes).demands()).containsExactly(PLAIN);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'load':5,'burst':2}]}",
        "'load':5,'load':6}]}",
        "'load':-5}]}",
        "'load':1e999}]}",
        "'load':null}]}",
        "'flows':1.5}]}",
        "'route':[['x']],'load':5}]}",
        "'load':5,'flowSize':'big'}]}",
        "'load':5},7]}",
        "'load':5}],'demands':[]}",
        "'load':5}],'formatVersion':99}",
        "'load':5}]",
        "'route':['x'"
      })
  void damageIsRefused(String ending) {
    String start = "{'unit':'bit/s','demands':[{'id':'d','from':'a','to':'b',";

    assertThatThrownBy(() -> ScenarioReader.readStored(json(start + ending).getBytes(UTF_8)))
        .isInstanceOf(InputException.class);
  }

  private static String json(String withApostrophes) {
    return withApostrophes.replace('\'', '"');
  }
}
