package io.headroom.service.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.headroom.engine.model.InvalidScenarioException;
import io.headroom.events.BadMessageException;
import io.headroom.events.DeadLetter;
import io.headroom.events.Message;
import io.headroom.events.MessageCodec;
import io.headroom.events.RunEvent;
import io.headroom.events.Topic;
import io.headroom.service.fault.Outages;
import io.headroom.service.fault.RunEndedException;
import io.headroom.service.fault.RunFailedException;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/**
 * Sees a consumed record through to one of three ends: handled, dropped because its run has ended,
 * or set aside with the reason. An outage is waited out, so it never costs a record.
 */
@Singleton
public final class Inbox {
  private static final Logger LOG = Logger.getLogger(Inbox.class);
  private static final int TRIES = 3;
  private static final Duration FIRST_PAUSE = Duration.ofMillis(100);
  private static final int MAX_PAUSES = 20;
  private static final int MAX_REASON = 2000;

  private final Publisher publisher;
  private final MeterRegistry metrics;
  private final CrashLedger ledger;
  private final String service;
  private final int maxCrashes;
  private final Map<String, CompletableFuture<Void>> inHand = new ConcurrentHashMap<>();
  private volatile boolean stopping;

  Inbox(
      Publisher publisher,
      MeterRegistry metrics,
      @ConfigProperty(name = "quarkus.application.name") String service,
      @ConfigProperty(name = "headroom.state-dir") Optional<String> stateDirectory,
      @ConfigProperty(name = "headroom.max-crashes", defaultValue = "4") int maxCrashes)
      throws IOException {
    this.publisher = publisher;
    this.metrics = metrics;
    this.service = service;
    this.maxCrashes = maxCrashes;
    String fallback =
        System.getProperty("java.io.tmpdir") + "/headroom-" + System.getProperty("user.name");
    this.ledger = new CrashLedger(Path.of(stateDirectory.orElse(fallback), service));
  }

  void atStart(@Observes StartupEvent start) {
    for (Topic topic : Topic.values()) {
      deadLettered(topic.topicName()).increment(0);
      retries(topic.topicName()).increment(0);
    }
  }

  void atStop(@Observes ShutdownEvent stop) {
    stopping = true;
    ledger.stop();
  }

  /**
   * Handles a message. The handler may be called more than once, and so opens its own transaction.
   */
  public <T extends Message> void handle(
      ConsumerRecord<byte[], byte[]> record, Class<T> type, Consumer<? super T> handler) {
    guard(record, () -> handler.accept(decode(record, type)));
  }

  /** The same care for a record that is no {@link Message}. */
  public void guard(ConsumerRecord<byte[], byte[]> record, Runnable handler) {
    String name =
        record.topic()
            + "-"
            + record.partition()
            + "-"
            + record.offset()
            + "-"
            + record.timestamp();
    // A rebalance delivers again what is still in hand. That delivery only waits for the first.
    CompletableFuture<Void> outcome = new CompletableFuture<>();
    CompletableFuture<Void> earlier = inHand.putIfAbsent(name, outcome);
    if (earlier != null) {
      earlier.join();
      return;
    }
    try {
      handleUnlessDeadly(record, name, handler);
      outcome.complete(null);
    } finally {
      outcome.cancel(false);
      inHand.remove(name);
    }
  }

  private void handleUnlessDeadly(
      ConsumerRecord<byte[], byte[]> record, String name, Runnable handler) {
    int crashes = ledger.crashes(name);
    if (crashes < maxCrashes) {
      keepTrying(record, () -> ledger.attempt(name, crashes, handler));
    } else {
      giveUp(
          record,
          "%s died %d times on one message; it may need more memory".formatted(service, crashes));
    }
    if (crashes > 0) {
      ledger.forget(name);
    }
  }

  private void keepTrying(ConsumerRecord<byte[], byte[]> record, Runnable attempt) {
    for (int tries = 1; ; tries++) {
      try {
        outlastOutages(record, attempt);
        return;
      } catch (RuntimeException | StackOverflowError | OutOfMemoryError failure) {
        if (stopping || Thread.currentThread().isInterrupted()) {
          throw failure; // Left uncommitted, for the next start.
        }
        if (settle(record, failure, tries == TRIES)) {
          return;
        }
      }
    }
  }

  /** Returns false when the failure is of no known kind and another try is left. */
  private boolean settle(
      ConsumerRecord<byte[], byte[]> record, Throwable failure, boolean lastTry) {
    String reason = String.valueOf(failure.getMessage());
    if (failure instanceof BadMessageException) {
      deadLetter(record, reason);
    } else if (failure instanceof InvalidScenarioException) {
      failRun(record, reason, true);
    } else if (failure instanceof RunFailedException) {
      failRun(record, reason, false);
    } else if (!(failure instanceof RunEndedException)) {
      LOG.errorf(failure, "A record of %s could not be handled", record.topic());
      if (!lastTry) {
        return false;
      }
      giveUp(record, service + " failed: " + failure);
    }
    return true;
  }

  private void outlastOutages(ConsumerRecord<byte[], byte[]> record, Runnable work) {
    for (int failures = 0; ; failures++) {
      try {
        work.run();
        return;
      } catch (RuntimeException failure) {
        Optional<String> outage = Outages.behind(failure);
        if (outage.isEmpty() || stopping) {
          throw failure;
        }
        if (failures % MAX_PAUSES == 0) {
          LOG.warnf("A record of %s waits: %s", record.topic(), outage.get());
        }
        retries(record.topic()).increment();
        Pause.of(FIRST_PAUSE.multipliedBy(Math.min(failures + 1, MAX_PAUSES)));
      }
    }
  }

  private void giveUp(ConsumerRecord<byte[], byte[]> record, String reason) {
    deadLetter(record, reason);
    // A failure announced on the topic that cannot be handled would come round for ever.
    if (!record.topic().equals(Topic.RUNS.topicName())) {
      failRun(record, reason, false);
    }
  }

  private void failRun(ConsumerRecord<byte[], byte[]> record, String reason, boolean refused) {
    UUID runId;
    try {
      runId = MessageCodec.decode(record.value()).runId();
    } catch (BadMessageException namesNoRun) {
      LOG.warnf("A record of %s was given up: %s", record.topic(), reason);
      return;
    }
    LOG.warnf("Run %s fails: %s", runId, reason);
    outlastOutages(record, () -> publisher.publish(new RunEvent.Failed(runId, reason, refused)));
  }

  private void deadLetter(ConsumerRecord<byte[], byte[]> record, String reason) {
    if (record.topic().equals(Topic.DEAD_LETTERS.topicName())) {
      return; // It is where dead letters go already.
    }
    DeadLetter letter =
        letterOf(record, reason.substring(0, Math.min(reason.length(), MAX_REASON)));
    LOG.warnf(
        "Dead letter at %s, partition %d, offset %d",
        letter.topic(), letter.partition(), letter.offset());
    Outgoing outgoing = new Outgoing(Topic.DEAD_LETTERS, null, 0, letter.encode());
    try {
      outlastOutages(record, () -> publisher.send(List.of(outgoing)));
    } catch (RunFailedException tooLarge) {
      LOG.errorf(
          "That record stays in its topic only (%s): %s", tooLarge.getMessage(), letter.reason());
    }
    deadLettered(record.topic()).increment();
  }

  /** Describes a record that this service sets aside. */
  public DeadLetter letterOf(ConsumerRecord<byte[], byte[]> record, String reason) {
    return new DeadLetter(
        record.topic(),
        record.partition(),
        record.offset(),
        record.timestamp(),
        record.key() == null ? null : new String(record.key(), UTF_8),
        service,
        reason,
        Objects.requireNonNullElse(record.value(), new byte[0]));
  }

  private static <T> T decode(ConsumerRecord<byte[], byte[]> record, Class<T> type) {
    Message message = MessageCodec.decode(record.value());
    if (!type.isInstance(message)) {
      throw new BadMessageException(
          "a " + MessageCodec.typeOf(message) + " message does not belong on " + record.topic());
    }
    return type.cast(message);
  }

  private Counter deadLettered(String topic) {
    return metrics.counter("headroom.dead.lettered", "topic", topic);
  }

  private Counter retries(String topic) {
    return metrics.counter("headroom.retries", "topic", topic);
  }
}
