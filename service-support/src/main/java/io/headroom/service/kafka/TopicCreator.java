package io.headroom.service.kafka;

import io.headroom.events.Topic;
import io.headroom.service.fault.UnavailableException;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.runtime.configuration.ConfigurationException;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.common.errors.AuthenticationException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/**
 * Creates the topics that are missing. Those that exist are the operator's, and stay as they are.
 */
@Singleton
final class TopicCreator {
  private static final Logger LOG = Logger.getLogger(TopicCreator.class);
  private static final int BEFORE_THE_CONSUMERS = 100;

  /** Retention frees whole segments only, so they are kept short. */
  private static final int SEGMENT_BYTES = 128 << 20;

  private static final Duration SEGMENT_AGE = Duration.ofHours(12);

  private final Broker broker;
  private final int partitions;
  private final Optional<Short> replicas;
  private final Duration retention;
  private volatile boolean created;

  TopicCreator(
      Broker broker,
      @ConfigProperty(name = "headroom.partitions", defaultValue = "6") int partitions,
      @ConfigProperty(name = "headroom.replicas") Optional<Short> replicas,
      @ConfigProperty(name = "headroom.topic-retention", defaultValue = "7d") Duration retention) {
    this.broker = broker;
    this.partitions = partitions;
    this.replicas = replicas;
    this.retention = retention;
  }

  /**
   * Tries once before the service is ready, and after that in the background. A refused login stops
   * the start: no waiting mends it, and the service would accept runs that never begin.
   */
  void atStart(@Observes @Priority(BEFORE_THE_CONSUMERS) StartupEvent start) {
    Optional<Throwable> failure = tryToCreate();
    if (failure.orElse(null) instanceof AuthenticationException refusal) {
      throw new ConfigurationException(
          "The login to Kafka failed (%s). Check KAFKA_SECURITY_PROTOCOL and the KAFKA_SASL_ and KAFKA_SSL_ settings"
              .formatted(refusal.getMessage()));
    }
    if (failure.isPresent()) {
      Thread thread = new Thread(this::keepTrying, "topic-creator");
      thread.setDaemon(true);
      thread.start();
    }
  }

  /** Keeps a producer from making the broker create a topic with the wrong settings. */
  void requireTopics() {
    if (!created) {
      throw new UnavailableException("the broker has not been reached yet");
    }
  }

  private void keepTrying() {
    while (tryToCreate().isPresent()) {
      Pause.of(Duration.ofSeconds(1));
    }
  }

  /** Gives what stood in the way, if anything did. */
  private Optional<Throwable> tryToCreate() {
    try (Admin admin = broker.admin()) {
      Set<String> existing = admin.listTopics().names().get();
      List<NewTopic> missing =
          Arrays.stream(Topic.values())
              .filter(topic -> !existing.contains(topic.topicName()))
              .map(this::describe)
              .toList();
      for (Future<Void> creation : admin.createTopics(missing).values().values()) {
        awaitCreation(creation);
      }
      created = true;
      return Optional.empty();
    } catch (ExecutionException | KafkaException e) {
      LOG.warnf("The topics cannot be created yet: %s", e.getMessage());
      return Optional.of(Objects.requireNonNullElse(e.getCause(), e));
    } catch (InterruptedException e) {
      throw Pause.interrupted(e);
    }
  }

  private static void awaitCreation(Future<Void> creation)
      throws ExecutionException, InterruptedException {
    try {
      creation.get();
    } catch (ExecutionException e) {
      // Another service, starting at the same time, may have been first.
      if (!(e.getCause() instanceof TopicExistsException)) {
        throw e;
      }
    }
  }

  private NewTopic describe(Topic topic) {
    // Whatever another topic takes must fit in a dead letter.
    int maxBytes = Broker.MAX_RECORD_BYTES - (topic == Topic.DEAD_LETTERS ? 0 : 1 << 20);
    return new NewTopic(
            topic.topicName(), Optional.of(topic.partitioned() ? partitions : 1), replicas)
        .configs(
            Map.of(
                TopicConfig.MAX_MESSAGE_BYTES_CONFIG, String.valueOf(maxBytes),
                TopicConfig.RETENTION_MS_CONFIG, String.valueOf(retention.toMillis()),
                TopicConfig.SEGMENT_BYTES_CONFIG, String.valueOf(SEGMENT_BYTES),
                TopicConfig.SEGMENT_MS_CONFIG, String.valueOf(SEGMENT_AGE.toMillis())));
  }
}
