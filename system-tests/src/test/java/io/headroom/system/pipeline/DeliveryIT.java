package io.headroom.system.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.headroom.engine.flow.Monitor;
import io.headroom.engine.model.Scenario;
import io.headroom.engine.run.LinkAssessor;
import io.headroom.engine.run.Run;
import io.headroom.engine.run.SolvedUnit;
import io.headroom.events.Figures;
import io.headroom.events.Lane;
import io.headroom.events.LoadsPiece;
import io.headroom.events.Message;
import io.headroom.events.MessageCodec;
import io.headroom.events.ResultPart;
import io.headroom.events.RunEvent;
import io.headroom.events.Topic;
import io.headroom.events.WorkAssigned;
import io.headroom.system.harness.Http;
import io.headroom.system.harness.Offsets;
import io.headroom.system.harness.ResultRows;
import io.headroom.system.harness.Stack;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.Future;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Messages twice, out of order, undecodable and invalid. */
class DeliveryIT {
  private final Stack stack = Stack.shared();
  private final Runs runs = new Runs(stack);
  private final Scenario network = Networks.mesh(Networks.unique("delivery"), 12, 2);
  private final Run plan = Run.of(network, Runs.LINK_FAILURES);
  private final UUID id = UUID.randomUUID();

  @Test
  void resultsTwiceShuffledAndBeforeTheirRunsStartGiveTheSameAnswer() {
    runs.copyQuietly(original(), id);
    List<Message> messages = allMessages();
    messages.addAll(List.copyOf(messages));
    Collections.shuffle(messages, new Random(3));

    send(messages);
    awaitConsumed(Topic.RESULTS_SMALL);
    send(List.of(started(), started()));
    runs.assertEnds(id.toString(), "complete");
    send(messages);
    send(List.of(started(), new RunEvent.Underway(id), new RunEvent.Failed(id, "too late", false)));
    awaitConsumed(Topic.RESULTS_SMALL);
    awaitConsumed(Topic.RUNS);

    runs.assertCompletesAs(id.toString(), Runs.solve(network, Runs.LINK_FAILURES));
    assertThat(Runs.rows(stack.http().get("/api/runs?network=" + network.name()), "runs"))
        .hasSize(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"cancelled", "failed", "deleted"})
  void resultsThatComeAfterTheEndChangeNothing(String ending) {
    runs.copyQuietly(original(), id);
    List<Message> results =
        allMessages().stream().filter(message -> message instanceof ResultPart).toList();
    send(List.of(started(), results.get(0)));
    await("the first part is kept")
        .until(() -> ResultRows.count(stack, "parts", id.toString()) == 1);

    RunEvent end =
        switch (ending) {
          case "cancelled" -> new RunEvent.Cancelled(id);
          case "failed" -> new RunEvent.Failed(id, "the test said so", false);
          default -> new RunEvent.Deleted(id);
        };
    send(List.of(end));
    await("the run ends").until(this::status, ending::equals);
    send(results);
    awaitConsumed(Topic.RESULTS_SMALL);

    assertThat(status()).isEqualTo(ending);
    assertThat(ResultRows.TABLES)
        .allSatisfy(table -> assertThat(ResultRows.count(stack, table, id.toString())).isZero());
    // Only the dashboard was told of that ending, and the run must not stay in the backlog.
    stack.http().delete("/api/runs/" + id).ok();
  }

  @Test
  void badRecordsOnEveryTopicAreSetAsideAndHoldNothingUp() {
    String key = Networks.unique("bad");
    List<Topic> topics =
        Arrays.stream(Topic.values())
            .filter(topic -> topic.consumerGroup().isPresent() && topic != Topic.FORECASTS)
            .toList();
    try (KafkaProducer<String, byte[]> producer = stack.kafka().producer()) {
      for (Topic topic : topics) {
        Message misplaced = topic == Topic.RUNS ? work().get(0) : new RunEvent.Cancelled(id);
        byte[] incomplete = "{\"format\": 1, \"type\": \"run-finished\"}".getBytes(UTF_8);
        for (byte[] value :
            Arrays.asList(
                new byte[] {0, -1, 7}, null, incomplete, MessageCodec.encode(misplaced))) {
          Future<?> unused = producer.send(new ProducerRecord<>(topic.topicName(), key, value));
        }
      }
    }

    runs.assertCompletesAs(original(), Runs.solve(network, Runs.LINK_FAILURES));
    List<JsonNode> letters =
        await().until(() -> letters(key), found -> found.size() == 4 * topics.size());
    assertThat(
            letters.stream()
                .filter(letter -> letter.get("topic").asText().equals("headroom.work.large")))
        .extracting(
            letter ->
                letter
                    .get("reason")
                    .asText()
                    .replaceFirst(".*(cannot be read|is empty|does not belong).*", "$1"))
        .containsExactlyInAnyOrder(
            "cannot be read", "cannot be read", "is empty", "does not belong");
    letters.forEach(letter -> stack.http().delete("/api/dead-letters/" + letter.get("id")).ok());
    assertThat(letters(key)).isEmpty();
  }

  @Test
  void deadLettersThatAreReplayedCompleteTheirRun() {
    send(work());
    List<JsonNode> letters =
        await().until(() -> letters(id.toString()), found -> found.size() == work().size());
    assertThat(letters)
        .allMatch(letter -> letter.get("reason").asText().contains("there is no run"));

    runs.copyQuietly(original(), id);
    send(List.of(started()));
    letters.forEach(
        letter -> stack.http().post("/api/dead-letters/" + letter.get("id") + "/replay").ok());

    runs.assertCompletesAs(id.toString(), Runs.solve(network, Runs.LINK_FAILURES));
    assertThat(letters(id.toString())).allMatch(letter -> letter.get("replayedAt").isTextual());
  }

  private String original() {
    return runs.submit(network, Map.of("failures", "links"));
  }

  private String status() {
    Http.Reply run = stack.http().get("/api/runs/" + id);
    return run.status() == 404 ? "deleted" : run.json().get("status").asText();
  }

  /** Each unit, with all that the workers would send for it. */
  private List<Message> allMessages() {
    List<Message> messages = new ArrayList<>();
    for (WorkAssigned work : work()) {
      SolvedUnit solved = plan.solve(work.unit(), Monitor.NONE);
      messages.addAll(Figures.solved(work, solved.figures()));
      for (LoadsPiece piece : LoadsPiece.cut(work, solved.loads())) {
        messages.add(Figures.assessed(piece, LinkAssessor.assess(piece.loads(), Monitor.NONE)));
        messages.add(piece);
      }
      messages.add(work);
    }
    return messages;
  }

  private List<WorkAssigned> work() {
    return plan.units().stream()
        .map(unit -> new WorkAssigned(id, Lane.SMALL, plan.units().size(), unit))
        .toList();
  }

  private RunEvent.Started started() {
    return new RunEvent.Started(
        id,
        network.name(),
        Instant.now(),
        network.name(),
        1,
        null,
        null,
        null,
        "submission",
        0,
        Runs.LINK_FAILURES,
        plan.units().size(),
        "0.1.0");
  }

  private List<JsonNode> letters(String key) {
    return Runs.rows(stack.http().get("/api/dead-letters?limit=1000"), "deadLetters").stream()
        .filter(letter -> letter.get("key").asText().equals(key))
        .toList();
  }

  private void send(List<? extends Message> messages) {
    try (KafkaProducer<String, byte[]> producer = stack.kafka().producer()) {
      for (Message message : messages) {
        Future<?> unused =
            producer.send(
                new ProducerRecord<>(
                    message.topic().topicName(), id.toString(), MessageCodec.encode(message)));
      }
    }
  }

  private void awaitConsumed(Topic topic) {
    Offsets.awaitConsumed(stack, topic);
  }
}
