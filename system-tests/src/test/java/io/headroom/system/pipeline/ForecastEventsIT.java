package io.headroom.system.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.headroom.engine.model.Demand;
import io.headroom.engine.model.Forecast;
import io.headroom.engine.model.Scenario;
import io.headroom.formats.DemandForecast;
import io.headroom.formats.ForecastEvent;
import io.headroom.formats.json.Json;
import io.headroom.system.harness.Stack;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.junit.jupiter.api.Test;

class ForecastEventsIT {
  private static final String TOPIC = "headroom.forecasts";

  private final Stack stack = Stack.shared();
  private final Runs runs = new Runs(stack);
  private final Scenario network = Networks.triangle(Networks.unique("events"));

  @Test
  void anEventRunsOnceWithItsNetworksTiersTargetsAndOptions() {
    runs.store(network, Map.of("failures", "links", "scale", "0.4"));
    String id = Networks.unique("week");
    String next = Networks.unique("week");

    send(id, "b");
    send(id, "a");
    send(next, "b");

    awaitRunOf(next);
    Scenario expected =
        network.toBuilder().demands(List.of(Demand.between("d", "b", "c", 9e9))).build();
    runs.assertCompletesAs(awaitRunOf(id), Runs.solve(expected, Runs.LINK_FAILURES.withScale(0.4)));
    assertThat(Runs.rows(stack.http().get("/api/runs?network=" + network.name()), "runs"))
        .hasSize(2);
  }

  @Test
  void aBadEventIsRejectedWithItsReasonAndItsIdStaysFree() {
    runs.store(network, Map.of());
    String id = Networks.unique("week");

    stack.kafka().send(TOPIC, null, new byte[] {0, -1, 0});
    stack.kafka().send(new ProducerRecord<>(TOPIC, null, null));
    send(id, "nowhere");
    send(id, "b");

    byte[] rejection =
        stack.kafka().await(TOPIC + ".rejected", record -> id.equals(record.key())).value();
    assertThat(Json.read(rejection, JsonNode.class).get("reason").asText()).contains("nowhere");
    runs.assertEnds(awaitRunOf(id), "complete");
    assertThat(
            Runs.rows(
                stack.http().get("/api/networks/" + network.name() + "/forecasts"), "forecasts"))
        .hasSize(1);
  }

  @Test
  void anEventThatCameBeforeItsNetworkCanBeReplayed() {
    String id = Networks.unique("week");
    send(id, "b");
    JsonNode letter =
        await()
            .until(
                () -> stack.http().get("/api/rejected-events").json().at("/events/0"),
                first -> first.path("eventId").asText().equals(id));
    assertThat(letter.get("reason").asText())
        .contains("there is no network '" + network.name() + "'");

    runs.store(network, Map.of());
    stack.http().post("/api/rejected-events/" + letter.get("id") + "/replay").ok();

    runs.assertEnds(awaitRunOf(id), "complete");
  }

  @Test
  void anEventLargerThanKafkasUsualLimitRuns() {
    runs.store(network, Map.of());
    String id = Networks.unique("large");
    List<Demand> demands =
        IntStream.range(0, 5_000)
            .mapToObj(i -> Demand.between("d".repeat(200) + i, "a", "b", 1e5))
            .toList();
    byte[] event =
        new ForecastEvent(id, network.name(), new DemandForecast(demands, Forecast.NONE, List.of()))
            .toBytes();
    assertThat(event.length).isGreaterThan(1 << 20);

    Map<String, Object> settings =
        Map.of("bootstrap.servers", stack.kafkaAddress(), "max.request.size", 2 * event.length);
    try (var producer =
        new KafkaProducer<>(settings, new ByteArraySerializer(), new ByteArraySerializer())) {
      Future<?> unused = producer.send(new ProducerRecord<>(TOPIC, event));
    }

    runs.assertEnds(awaitRunOf(id), "complete");
  }

  private void send(String id, String from) {
    String event =
        """
        {"id": "%s", "network": "%s", "unit": "Gbit/s", "demands": [{"id": "d", "from": "%s", "to": "c", "load": 9}]}""";
    stack.kafka().send(TOPIC, null, event.formatted(id, network.name(), from));
  }

  private String awaitRunOf(String eventId) {
    return await()
        .until(
            () -> Runs.rows(stack.http().get("/api/runs?forecastId=" + eventId), "runs"),
            found -> !found.isEmpty())
        .get(0)
        .get("id")
        .asText();
  }
}
