package io.headroom.topology.outbox;

import io.headroom.events.Topic;
import io.headroom.service.kafka.Outgoing;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.jspecify.annotations.Nullable;

/** A record that waits to be sent. */
@Entity
@Table(name = "outbox")
class OutboxRow extends PanacheEntityBase {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  private long id;

  private String topic;
  private @Nullable String recordKey;
  private int spread;
  private byte[] payload;

  OutboxRow() {}

  OutboxRow(Outgoing record) {
    topic = record.topic().topicName();
    recordKey = record.key();
    spread = record.spread();
    payload = record.value();
  }

  long id() {
    return id;
  }

  Outgoing record() {
    return new Outgoing(Topic.named(topic).orElseThrow(), recordKey, spread, payload);
  }
}
