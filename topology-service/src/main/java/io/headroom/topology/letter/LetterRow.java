package io.headroom.topology.letter;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.headroom.events.DeadLetter;
import io.headroom.events.Topic;
import io.headroom.formats.input.InputProblem;
import io.headroom.service.kafka.Outgoing;
import io.headroom.topology.storage.Columns;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Basic;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A dead letter or a rejected event, with the record's whole value so that it can be replayed. */
@Entity
@Table(name = "letter")
class LetterRow extends PanacheEntityBase {
  private static final int MAX_LABEL = 500;
  private static final int MAX_REASON = 10_000;

  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  private long id;

  @Enumerated(EnumType.STRING)
  Letter.Kind kind;

  private Instant storedAt;
  private String topic;
  private int recordPartition;
  private long recordOffset;
  long recordTimestamp;
  private @Nullable String recordKey;
  private String service;
  private String reason;
  private String problems;
  private @Nullable String eventId;
  private @Nullable String network;
  private int size;
  private String excerpt;
  private @Nullable Instant replayedAt;

  @Basic(fetch = FetchType.LAZY)
  private byte[] payload;

  LetterRow() {}

  LetterRow(DeadLetter letter) {
    kind = Letter.Kind.DEAD_LETTER;
    storedAt = Columns.now();
    topic = letter.topic();
    recordPartition = letter.partition();
    recordOffset = letter.offset();
    recordTimestamp = letter.timestamp();
    recordKey = label(letter.key());
    service = Columns.text(letter.service(), MAX_LABEL);
    reason = Columns.text(letter.reason(), MAX_REASON);
    problems = "[]";
    payload = letter.value();
    size = payload.length;
    excerpt = Columns.text(new String(payload, 0, Math.min(size, 4 * MAX_LABEL), UTF_8), MAX_LABEL);
  }

  void describeEvent(@Nullable String id, @Nullable String networkName, List<InputProblem> found) {
    kind = Letter.Kind.REJECTED_EVENT;
    eventId = label(id);
    network = label(networkName);
    problems = Columns.toJson(found);
  }

  Outgoing replay() {
    replayedAt = Columns.now();
    return new Outgoing(Topic.named(topic).orElseThrow(), recordKey, recordPartition, payload);
  }

  Letter view() {
    return new Letter(
        id,
        storedAt,
        topic,
        recordPartition,
        recordOffset,
        recordKey,
        service,
        reason,
        List.of(Columns.fromJson(problems, InputProblem[].class)),
        eventId,
        network,
        size,
        excerpt,
        replayedAt);
  }

  private static @Nullable String label(@Nullable String text) {
    return text == null ? null : Columns.text(text, MAX_LABEL);
  }
}
