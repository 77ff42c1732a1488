package io.headroom.formats;

import static io.headroom.formats.Inputs.LINKS;
import static io.headroom.formats.Inputs.loads;
import static io.headroom.formats.Inputs.options;
import static io.headroom.formats.Inputs.read;
import static io.headroom.formats.Inputs.refusal;
import static io.headroom.formats.Inputs.sample;
import static io.headroom.formats.Inputs.text;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import io.headroom.engine.model.Change;
import io.headroom.engine.model.Demand;
import io.headroom.engine.model.FailureKind;
import io.headroom.engine.model.Growth;
import io.headroom.engine.model.Link;
import io.headroom.engine.model.Outage;
import io.headroom.engine.model.Scenario;
import io.headroom.engine.model.Tier;
import io.headroom.formats.input.InputFile;
import io.headroom.formats.input.InputProblem;
import io.headroom.formats.input.ReadOptions;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ForecastsTest {
  private static final String EVENT =
      """
      {"id": 42, "network": "metro", "demands": [{"from": "a", "to": "c", "load": 5}], "unit": "Mbit/s"%s}""";

  private static ForecastEvent event(String extra) {
    return ForecastEvent.read(text("event", EVENT.formatted(extra)), ReadOptions.DEFAULT);
  }

  private static DemandForecast forecastFor(Scenario network, InputFile file) {
    return DemandForecast.read(List.of(file), ReadOptions.DEFAULT, network);
  }

  @Test
  void anEventReadsBackEqual() {
    ForecastEvent event = event(", \"periods\": [2027, 2028], \"growth\": \"30%\"");

    assertThat(event.id()).isEqualTo("42");
    assertThat(event.network()).isEqualTo("metro");
    assertThat(event.forecast().demands()).containsExactly(Demand.between("a->c", "a", "c", 5e6));
    assertThat(ForecastEvent.read(new InputFile("again", event.toBytes()), ReadOptions.DEFAULT))
        .isEqualTo(event);
    assertThat(DemandForecast.readStored(event.forecast().toBytes())).isEqualTo(event.forecast());
  }

  @Test
  void aSendersOwnKeysAreToleratedButNotThoseThatWouldChangeTheAnswer() {
    assertThat(event(", \"sentAt\": {\"x\": 1}").forecast().warnings())
        .singleElement()
        .asString()
        .contains("'sentAt'");
    assertThat(refusal(() -> event(", \"growht\": 0.3")))
        .hasMessageContaining("did you mean 'growth'");
    assertThat(refusal(() -> event(", \"tiers\": []")))
        .hasMessageContaining("tiers cannot be part");
  }

  @Test
  void aBrokenEventStillGivesItsId() {
    byte[] cut = "{\"demands\": [{\"id\": \"inner\"}], \"id\": \"e1\", \"netw".getBytes(UTF_8);

    assertThat(ForecastEvent.idOf(cut)).isEqualTo("e1");
    assertThat(ForecastEvent.idOf(new byte[] {0, 1, 2})).isNull();
    assertThat(refusal(() -> ForecastEvent.read(text("event", "{}"), ReadOptions.DEFAULT)))
        .hasMessageContainingAll("id is missing", "network is missing");
  }

  @Test
  void aForecastReplacesTheDemandsAndWhatWasSaidOfThem() {
    Scenario network =
        read(
            options("gravity", "1G"),
            LINKS,
            "periods: [2027, {date: 2028, loads: {a->b: 1G}}]\ngrowth: {overall: 10%, demands: {a->b: 5%}}");

    Scenario applied = event("").forecast().applyTo(network);

    assertThat(loads(applied)).containsOnly(entry("a->c", 5.0));
    assertThat(applied.forecast().growth()).isEqualTo(new Growth(0.1, Map.of(), Map.of()));
    assertThat(applied.forecast().periods())
        .hasSize(2)
        .allMatch(period -> period.loads().isEmpty());
    assertThat(String.join(" ", applied.warnings()))
        .doesNotContain("synthetic")
        .contains("loads by period do not apply", "'a->b'");
  }

  @Test
  void aForecastInAnyFormatIsCheckedAgainstItsNetwork() {
    Scenario network = read(ReadOptions.DEFAULT, sample("line.graph"));

    assertThat(forecastFor(network, sample("line.demands")).demands())
        .contains(Demand.between("d0", "Köln", "Bern", 500.4e6));
    assertThat(forecastFor(network, text("f", "from,to,load\nKÖLN,bern,1G")).demands())
        .containsExactly(Demand.between("Köln->Bern", "Köln", "Bern", 1e9));
    assertThat(refusal(() -> forecastFor(network, text("f", "from,to,load\nKöln,Berne,1G"))))
        .hasMessage(
            "f, line 2, column 2: demand 'Köln->Berne': unknown node 'Berne'; did you mean 'Bern'?");
    assertThat(refusal(() -> forecastFor(network, sample("tiers.csv"))))
        .hasMessageContaining("tiers cannot be part of a forecast");
    assertThat(refusal(() -> event("").forecast().applyTo(network)))
        .hasMessageContaining("unknown node 'a'");
  }

  @Test
  void readsAndWritesEveryKindOfChange() {
    WhatIf whatIf = WhatIf.read(sample("what-if.yaml"), ReadOptions.DEFAULT);

    assertThat(whatIf.name()).isEqualTo("what-if");
    assertThat(whatIf.changes())
        .containsExactly(
            new Change.AddLink(Link.duplex("a-c", "a", "c", 100e9)),
            new Change.RemoveLink("a-b"),
            new Change.ResizeLink("b-c", 400e9),
            new Change.SetMetric("b-c", 20),
            new Change.Fail(new Outage(FailureKind.NODE, "d")),
            new Change.AddDemand(Demand.between("cdn", "a", "c", 40e9)),
            new Change.ScaleDemands(1.5, null, "a", null),
            new Change.SetTiers(List.of(new Tier("fibre", 1e9, 1))),
            new Change.SetTiers(List.of()));
    for (Syntax syntax : Syntax.values()) {
      assertThat(WhatIf.readStored(whatIf.toBytes(syntax))).isEqualTo(whatIf);
    }
  }

  @Test
  void aBadChangeIsRefusedAtItsLine() {
    InputFile file =
        text(
            "w",
            "changes:\n- resizeLnk: {link: l}\n- setMetric: {link: l, metric: 0}\n- fail: {link: l, node: n}");

    assertThat(refusal(() -> WhatIf.read(file, ReadOptions.DEFAULT)).problems())
        .extracting(InputProblem::line)
        .containsExactly(2, 3, 4);
  }
}
