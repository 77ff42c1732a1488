package io.headroom.system.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;

/** A plain client of the stack's broker. It reads without joining any consumer group. */
public final class Kafka {
  private static final Duration POLL = Duration.ofMillis(100);

  private final Map<String, Object> config;

  Kafka(String address) {
    this.config = Map.of("bootstrap.servers", address, "fetch.max.wait.ms", 50);
  }

  public RecordMetadata send(String topic, String key, String value) {
    return send(topic, key, value.getBytes(UTF_8));
  }

  public RecordMetadata send(String topic, String key, byte[] value) {
    return send(new ProducerRecord<>(topic, key, value));
  }

  /** Returns when the broker has the record. */
  public RecordMetadata send(ProducerRecord<String, byte[]> record) {
    try (KafkaProducer<String, byte[]> producer = producer()) {
      return Unchecked.get(() -> producer.send(record).get());
    }
  }

  /** For many records. Close it after use. */
  public KafkaProducer<String, byte[]> producer() {
    return new KafkaProducer<>(config, new StringSerializer(), new ByteArraySerializer());
  }

  /** Close it after use. */
  public Admin admin() {
    return Admin.create(config);
  }

  /** All that the topic holds now. */
  public List<ConsumerRecord<String, byte[]>> readAll(String topic) {
    List<ConsumerRecord<String, byte[]>> records = new ArrayList<>();
    try (KafkaConsumer<String, byte[]> consumer = fromStart(topic)) {
      Map<TopicPartition, Long> ends = consumer.endOffsets(consumer.assignment());
      long deadline = System.nanoTime() + Stack.PATIENCE.toNanos();
      while (ends.entrySet().stream().anyMatch(e -> consumer.position(e.getKey()) < e.getValue())) {
        requireBefore(deadline, "Could not read " + topic + " to its end");
        consumer.poll(POLL).forEach(records::add);
      }
    }
    return records;
  }

  /** The first record that matches, whether it is there already or comes in time. */
  public ConsumerRecord<String, byte[]> await(
      String topic, Predicate<ConsumerRecord<String, byte[]>> wanted) {
    try (KafkaConsumer<String, byte[]> consumer = fromStart(topic)) {
      long deadline = System.nanoTime() + Stack.PATIENCE.toNanos();
      while (true) {
        requireBefore(deadline, "The awaited record did not come to " + topic);
        for (ConsumerRecord<String, byte[]> record : consumer.poll(POLL)) {
          if (wanted.test(record)) {
            return record;
          }
        }
      }
    }
  }

  private KafkaConsumer<String, byte[]> fromStart(String topic) {
    KafkaConsumer<String, byte[]> consumer =
        new KafkaConsumer<>(config, new StringDeserializer(), new ByteArrayDeserializer());
    List<TopicPartition> partitions =
        consumer.partitionsFor(topic).stream()
            .map(info -> new TopicPartition(topic, info.partition()))
            .toList();
    if (partitions.isEmpty()) {
      consumer.close();
      throw new AssertionError("There is no topic " + topic);
    }
    consumer.assign(partitions);
    consumer.seekToBeginning(partitions);
    return consumer;
  }

  private static void requireBefore(long deadline, String otherwise) {
    if (System.nanoTime() - deadline > 0) {
      throw new AssertionError(otherwise);
    }
  }
}
