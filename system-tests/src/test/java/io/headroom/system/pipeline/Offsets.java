package io.headroom.system.pipeline;

import static org.awaitility.Awaitility.await;

import io.headroom.events.Topic;
import io.headroom.system.harness.Stack;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;

/** Asks the broker how far a service has got. */
final class Offsets {
  private Offsets() {}

  /** Waits until the topic's reader has committed all that it holds. */
  static void awaitConsumed(Stack stack, Topic topic) {
    try (Admin admin = stack.kafka().admin()) {
      await(topic.topicName() + " is consumed").until(() -> isConsumed(admin, topic));
    }
  }

  private static boolean isConsumed(Admin admin, Topic topic)
      throws ExecutionException, InterruptedException {
    String name = topic.topicName();
    Map<TopicPartition, OffsetSpec> ends =
        admin.describeTopics(List.of(name)).allTopicNames().get().get(name).partitions().stream()
            .collect(
                Collectors.toMap(
                    part -> new TopicPartition(name, part.partition()),
                    part -> OffsetSpec.latest()));
    Map<TopicPartition, OffsetAndMetadata> done =
        admin
            .listConsumerGroupOffsets(topic.consumerGroup().orElseThrow())
            .partitionsToOffsetAndMetadata()
            .get();
    return admin.listOffsets(ends).all().get().entrySet().stream()
        .allMatch(
            end ->
                end.getValue().offset()
                    <= done.getOrDefault(end.getKey(), new OffsetAndMetadata(0)).offset());
  }
}
