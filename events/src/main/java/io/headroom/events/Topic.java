package io.headroom.events;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Every Kafka topic that Headroom uses. */
public enum Topic {
  /** Forecast events, from any Kafka client. One partition, so that the newest is well defined. */
  FORECASTS("headroom.forecasts", false, "topology-service"),
  REJECTED_FORECASTS("headroom.forecasts.rejected", false, null),
  RUNS("headroom.runs", false, "dashboard"),
  FINISHED_RUNS("headroom.runs.finished", false, "topology-service"),
  WORK_SMALL("headroom.work.small", true, "solver-service"),
  WORK_LARGE("headroom.work.large", true, "solver-service"),
  LOADS_SMALL("headroom.loads.small", true, "congestion-service"),
  LOADS_LARGE("headroom.loads.large", true, "congestion-service"),
  RESULTS_SMALL("headroom.results.small", true, "dashboard"),
  RESULTS_LARGE("headroom.results.large", true, "dashboard"),
  DEAD_LETTERS("headroom.dead-letters", false, "topology-service");

  private final String topicName;
  private final boolean partitioned;
  private final @Nullable String reader;

  Topic(String topicName, boolean partitioned, @Nullable String reader) {
    this.topicName = topicName;
    this.partitioned = partitioned;
    this.reader = reader;
  }

  public String topicName() {
    return topicName;
  }

  /** Whether several consumers share its work. */
  public boolean partitioned() {
    return partitioned;
  }

  /** The consumer group of the service that reads it, if one does. */
  public Optional<String> consumerGroup() {
    return Optional.ofNullable(reader).map(service -> topicName.replace("headroom", service));
  }

  public static Optional<Topic> named(String topicName) {
    return Arrays.stream(values()).filter(topic -> topic.topicName.equals(topicName)).findFirst();
  }
}
