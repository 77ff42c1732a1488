package io.headroom.topology.outbox;

import io.headroom.events.Topic;
import io.headroom.service.kafka.Outgoing;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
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

  @Column(name = "record_key")
  private @Nullable String key;

  private int spread;
  private byte[] payload;

  OutboxRow() {}

  OutboxRow(Outgoing record) {
    topic = record.topic().topicName();
    key = record.key();
    spread = record.spread();
    payload = record.value();
  }

  long id() {
    return id;
  }

  Outgoing record() {
    return new Outgoing(Topic.named(topic).orElseThrow(), key, spread, payload);
  }
}
