package io.headroom.system.harness;

import static org.awaitility.Awaitility.await;

import io.headroom.events.Topic;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ListOffsetsResult.ListOffsetsResultInfo;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;

/** Asks the broker how far a service has got. */
public final class Offsets {
  private Offsets() {}

  /** Waits until the topic's reader has committed all that it holds. */
  public static void awaitConsumed(Stack stack, Topic topic) {
    try (Admin admin = stack.kafka().admin()) {
      await(topic.topicName() + " is consumed").until(() -> isConsumed(admin, topic));
    }
  }

  /** When the topic's newest record was sent, in milliseconds since 1970; -1 if it has none. */
  public static long lastSent(Admin admin, Topic topic)
      throws ExecutionException, InterruptedException {
    return list(admin, topic, OffsetSpec.maxTimestamp()).values().stream()
        .mapToLong(ListOffsetsResultInfo::timestamp)
        .max()
        .orElseThrow();
  }

  public static boolean isConsumed(Admin admin, Topic topic)
      throws ExecutionException, InterruptedException {
    Map<TopicPartition, OffsetAndMetadata> done =
        admin
            .listConsumerGroupOffsets(topic.consumerGroup().orElseThrow())
            .partitionsToOffsetAndMetadata()
            .get();
    return list(admin, topic, OffsetSpec.latest()).entrySet().stream()
        .allMatch(
            end ->
                end.getValue().offset()
                    <= done.getOrDefault(end.getKey(), new OffsetAndMetadata(0)).offset());
  }

  private static Map<TopicPartition, ListOffsetsResultInfo> list(
      Admin admin, Topic topic, OffsetSpec which) throws ExecutionException, InterruptedException {
    String name = topic.topicName();
    Map<TopicPartition, OffsetSpec> wanted =
        admin.describeTopics(List.of(name)).allTopicNames().get().get(name).partitions().stream()
            .collect(
                Collectors.toMap(
                    part -> new TopicPartition(name, part.partition()), part -> which));
    return admin.listOffsets(wanted).all().get();
  }
}
