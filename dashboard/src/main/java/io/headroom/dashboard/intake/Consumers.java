package io.headroom.dashboard.intake;

import io.headroom.events.ResultPart;
import io.headroom.events.RunEvent;
import io.headroom.service.kafka.Inbox;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.enterprise.context.ApplicationScoped;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.reactive.messaging.Incoming;

/**
 * The dashboard's three channels. Each has threads of its own, so small runs are stored while a
 * large one is being assembled. A record is acknowledged only after all that it causes is
 * committed, so whatever is cut short is done again.
 */
@ApplicationScoped
class Consumers {
  private final Inbox inbox;
  private final Intake intake;

  Consumers(Inbox inbox, Intake intake) {
    this.inbox = inbox;
    this.intake = intake;
  }

  @Incoming("runs")
  @Blocking
  void onRunEvent(ConsumerRecord<byte[], byte[]> record) {
    inbox.handle(record, RunEvent.class, intake::onEvent);
  }

  // Several at once, since each spends half its time waiting for the database.
  @Incoming("results-small")
  @Blocking(value = "small", ordered = false)
  void onSmallResult(ConsumerRecord<byte[], byte[]> record) {
    inbox.handle(record, ResultPart.class, intake::onPart);
  }

  @Incoming("results-large")
  @Blocking
  void onLargeResult(ConsumerRecord<byte[], byte[]> record) {
    inbox.handle(record, ResultPart.class, intake::onPart);
  }
}
