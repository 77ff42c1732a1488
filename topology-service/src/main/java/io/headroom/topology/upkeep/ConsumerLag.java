package io.headroom.topology.upkeep;

import static java.util.Objects.requireNonNull;

import io.headroom.events.Topic;
import io.headroom.service.fault.UnavailableException;
import io.headroom.service.kafka.Broker;
import io.headroom.service.kafka.Pause;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ListOffsetsResult.ListOffsetsResultInfo;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;

/**
 * How far each service is behind, asked of the broker: a dead consumer cannot report its own lag.
 */
@Singleton
final class ConsumerLag {
  private static final Duration INTERVAL = Duration.ofSeconds(10);

  private final Broker broker;
  private final Map<Topic, AtomicLong> lags = new EnumMap<>(Topic.class);
  private @Nullable Admin admin;

  ConsumerLag(Broker broker) {
    this.broker = broker;
  }

  void start(@Observes StartupEvent start, Chores chores, MeterRegistry metrics) {
    for (Topic topic : Topic.values()) {
      topic
          .consumerGroup()
          .map(group -> Tags.of("group", group, "topic", topic.topicName()))
          .ifPresent(
              tags ->
                  lags.put(topic, metrics.gauge("headroom.consumer.lag", tags, new AtomicLong())));
    }
    chores.repeat("measure the consumers' lag", INTERVAL, this::measure);
  }

  private void measure() {
    try {
      Admin client = admin();
      List<TopicPartition> partitions = partitions(client);
      Map<TopicPartition, ListOffsetsResultInfo> starts =
          offsets(client, partitions, OffsetSpec.earliest());
      Map<TopicPartition, ListOffsetsResultInfo> ends =
          offsets(client, partitions, OffsetSpec.latest());
      for (Map.Entry<Topic, AtomicLong> lag : lags.entrySet()) {
        Topic topic = lag.getKey();
        Map<TopicPartition, OffsetAndMetadata> committed =
            client
                .listConsumerGroupOffsets(topic.consumerGroup().orElseThrow())
                .partitionsToOffsetAndMetadata()
                .get();
        long behind = 0;
        for (TopicPartition partition : partitions) {
          if (partition.topic().equals(topic.topicName())) {
            OffsetAndMetadata done = committed.get(partition);
            long next =
                Math.max(
                    requireNonNull(starts.get(partition)).offset(),
                    done == null ? 0 : done.offset());
            behind += Math.max(0, requireNonNull(ends.get(partition)).offset() - next);
          }
        }
        lag.getValue().set(behind);
      }
    } catch (ExecutionException | KafkaException e) {
      throw new UnavailableException("the broker is unavailable", e);
    } catch (InterruptedException e) {
      throw Pause.interrupted(e);
    }
  }

  private List<TopicPartition> partitions(Admin client)
      throws ExecutionException, InterruptedException {
    List<String> names = lags.keySet().stream().map(Topic::topicName).toList();
    return client.describeTopics(names).allTopicNames().get().values().stream()
        .flatMap(
            topic ->
                topic.partitions().stream()
                    .map(part -> new TopicPartition(topic.name(), part.partition())))
        .toList();
  }

  private static Map<TopicPartition, ListOffsetsResultInfo> offsets(
      Admin client, List<TopicPartition> partitions, OffsetSpec which)
      throws ExecutionException, InterruptedException {
    return client
        .listOffsets(partitions.stream().collect(Collectors.toMap(part -> part, part -> which)))
        .all()
        .get();
  }

  private synchronized Admin admin() {
    if (admin == null) {
      admin = broker.admin();
    }
    return admin;
  }

  @PreDestroy
  synchronized void close() {
    if (admin != null) {
      admin.close(Duration.ZERO);
    }
  }
}
