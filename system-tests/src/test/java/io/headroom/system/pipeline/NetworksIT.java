package io.headroom.system.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.headroom.engine.Headroom;
import io.headroom.engine.model.Change;
import io.headroom.engine.model.MethodChoice;
import io.headroom.engine.model.RunOptions;
import io.headroom.engine.model.Scenario;
import io.headroom.formats.ScenarioReader;
import io.headroom.system.harness.Http;
import io.headroom.system.harness.Stack;
import java.net.URLEncoder;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class NetworksIT {
  private final Stack stack = Stack.shared();
  private final Http http = stack.http();
  private final Runs runs = new Runs(stack);
  private final String name = Networks.unique("métro/öst 50%");
  private final String path = "/api/networks/" + URLEncoder.encode(name, UTF_8).replace("+", "%20");
  private final Scenario network = Networks.triangle(name);

  @Test
  void aRunRecordsWhatItUsedAndRepeatsItAfterTheNetworkHasChanged() {
    String first = runs.submit(network, Map.of("failures", "links", "scale", "0.5"));
    runs.store(network, Map.of("failures", "links", "scale", "0.5"));
    assertThat(http.get(path).json().get("version").asInt())
        .as("the same content again")
        .isEqualTo(1);
    runs.store(Headroom.apply(network, List.of(new Change.RemoveLink("bc"))), Map.of());

    JsonNode repeat = http.post("/api/runs/" + first + "/repeat").ok().json();

    assertThat(Runs.rows(http.get(path + "/versions"), "versions"))
        .extracting(v -> v.at("/summary/links").asInt())
        .containsExactly(2, 3);
    assertThat(repeat.get("networkVersion").asInt()).isEqualTo(1);
    assertThat(repeat.get("productVersion").asText())
        .isEqualTo(System.getProperty("headroom.version"));
    JsonNode expected = Runs.solve(network, Runs.LINK_FAILURES.withScale(0.5));
    runs.assertCompletesAs(first, expected);
    runs.assertCompletesAs(repeat.get("id").asText(), expected);
  }

  @Test
  void aWhatIfChangesTheRunAndNotTheNetwork() {
    runs.store(network, Map.of("failures", "links"));

    String id =
        Runs.idOf(
            http.post(
                path + "/runs",
                """
        {"changes": [{"resizeLink": {"link": "ab", "capacity": "40G"}}], "options": {"scale": 2}}"""));

    Scenario changed = Headroom.apply(network, List.of(new Change.ResizeLink("ab", 4e10)));
    runs.assertCompletesAs(id, Runs.solve(changed, Runs.LINK_FAILURES.withScale(2)));
    assertThat(ScenarioReader.readStored(http.get("/api/runs/" + id + "/scenario").bytes()))
        .isEqualTo(changed);
    assertThat(ScenarioReader.readStored(http.get(path + "/scenario").bytes())).isEqualTo(network);
  }

  @Test
  void aForecastHoldsUntilTheNetworkBringsNewDemands() {
    runs.store(network, Map.of());
    byte[] matrix = "demands: [{from: b, to: c, load: 2G}]".getBytes(UTF_8);
    http.upload(path + "/forecasts", Map.of(), Runs.file("matrix.yaml", matrix)).ok();

    runs.store(Headroom.apply(network, List.of(new Change.SetMetric("ab", 5))), Map.of());
    assertThat(http.post(path + "/runs").ok().json().get("forecastVersion").asInt()).isEqualTo(1);

    runs.store(
        Headroom.apply(network, List.of(new Change.ScaleDemands(2, null, null, null))), Map.of());
    assertThat(http.post(path + "/runs").ok().json().get("forecastVersion").isNull()).isTrue();
    assertThat(Runs.rows(http.get(path + "/forecasts"), "forecasts")).hasSize(1);
  }

  @Test
  void badInputNamesItsPlaceAndStoresNothing() {
    byte[] yaml =
        "links:\n  - {id: ab, from: a, to: b, capacity: 1G}\ndemands:\n  - {from: a, to: z, load: 1M}\n"
            .getBytes(UTF_8);

    Http.Reply refusal =
        http.upload("/api/runs", Map.of("name", name), Runs.file("bäd.yaml", yaml));

    assertThat(refusal.status()).isEqualTo(400);
    assertThat(refusal.json().at("/problems/0/file").asText()).isEqualTo("bäd.yaml");
    assertThat(refusal.json().at("/problems/0/line").asInt()).isEqualTo(4);
    assertThat(http.upload("/api/runs", Map.of("scael", "2"), Runs.file(network)).body())
        .contains("did you mean 'scale'");
    assertThat(
            http.upload("/api/validate", Map.of(), Runs.file(network))
                .json()
                .at("/summary/nodes")
                .asInt())
        .isEqualTo(3);
    assertThat(http.get(path).status()).isEqualTo(404);
  }

  @Test
  void whatAWorkerRefusesFailsTheRunAsTheInputsFault() {
    Scenario mesh = Networks.mesh(name, 12, 1);
    Throwable refusal =
        catchThrowable(
            () -> Headroom.solve(mesh, RunOptions.DEFAULT.withMethod(MethodChoice.EXACT)));

    JsonNode run = runs.assertEnds(runs.submit(mesh, Map.of("method", "exact")), "failed");

    assertThat(run.get("reason").asText()).isEqualTo(refusal.getMessage());
    assertThat(run.get("refused").asBoolean()).isTrue();
  }

  @Test
  void aSubmissionSentAgainWithItsKeyStartsNothing() {
    Http keyed = http.with("Idempotency-Key", Networks.unique("key"));
    assertThat(Runs.idOf(keyed.upload("/api/runs", Map.of(), Runs.file(network))))
        .isEqualTo(Runs.idOf(keyed.upload("/api/runs", Map.of(), Runs.file(network))));
  }

  @Test
  void deletingANetworkTakesItsRunsOnlyWhenAsked() {
    String id = runs.submit(network, Map.of());
    runs.assertEnds(id, "complete");

    assertThat(http.post("/api/runs/" + id + "/cancel").status()).isEqualTo(409);
    assertThat(http.delete(path).status()).isEqualTo(409);
    http.get(path).ok();
    http.delete(path + "?cascade=true").ok();

    assertThat(http.get(path).status()).isEqualTo(404);
    assertThat(http.get("/api/runs/" + id + "/scenario").status()).isEqualTo(404);
    await().until(() -> http.get("/api/runs/" + id).status() == 404);
  }
}
