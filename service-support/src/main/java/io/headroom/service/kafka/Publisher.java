package io.headroom.service.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.headroom.events.Message;
import io.headroom.service.fault.RunFailedException;
import io.headroom.service.fault.UnavailableException;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.jspecify.annotations.Nullable;

/**
 * Sends records and waits until the broker has them all. Otherwise it throws {@link
 * UnavailableException}, or {@link RunFailedException} for a record that the broker will never
 * take.
 */
@Singleton
public final class Publisher {
  private final Broker broker;
  private final TopicCreator topics;
  private @Nullable Producer<byte[], byte[]> producer;

  Publisher(Broker broker, TopicCreator topics) {
    this.broker = broker;
    this.topics = topics;
  }

  public void publish(Message message) {
    publish(List.of(message));
  }

  public void publish(List<? extends Message> messages) {
    send(messages.stream().map(Outgoing::of).toList());
  }

  public void send(List<Outgoing> records) {
    topics.requireTopics();
    try {
      Producer<byte[], byte[]> client = producer();
      List<Future<?>> receipts = new ArrayList<>();
      for (Outgoing record : records) {
        String topic = record.topic().topicName();
        int partition = Math.floorMod(record.spread(), client.partitionsFor(topic).size());
        byte[] key = record.key() == null ? null : record.key().getBytes(UTF_8);
        Future<?> receipt =
            client.send(new ProducerRecord<>(topic, partition, key, record.value()));
        if (receipt.isDone()) {
          receipt.get(); // It may have failed already, and each of the rest would wait to fail too.
        }
        receipts.add(receipt);
      }
      for (Future<?> receipt : receipts) {
        receipt.get();
      }
    } catch (ExecutionException | KafkaException e) {
      if (e.getCause() instanceof RecordTooLargeException tooLarge) {
        throw new RunFailedException("the broker refuses a record: " + tooLarge.getMessage());
      }
      throw new UnavailableException("the broker is unavailable (" + e.getMessage() + ")", e);
    } catch (InterruptedException e) {
      throw Pause.interrupted(e);
    }
  }

  private synchronized Producer<byte[], byte[]> producer() {
    if (producer == null) {
      producer = broker.producer();
    }
    return producer;
  }

  /**
   * Waits for nothing: a record that is not acknowledged yet will be sent again from its source.
   */
  @PreDestroy
  synchronized void close() {
    if (producer != null) {
      producer.close(Duration.ZERO);
    }
  }
}
