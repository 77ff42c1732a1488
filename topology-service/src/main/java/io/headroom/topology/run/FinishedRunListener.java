package io.headroom.topology.run;

import io.headroom.events.RunFinished;
import io.headroom.service.kafka.Inbox;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.inject.Singleton;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.reactive.messaging.Incoming;

/** Hears from the dashboard how each run ended. */
@Singleton
final class FinishedRunListener {
  private final Inbox inbox;
  private final RunStore runs;

  FinishedRunListener(Inbox inbox, RunStore runs) {
    this.inbox = inbox;
    this.runs = runs;
  }

  @Incoming("finished-runs")
  @Blocking
  public void onRecord(ConsumerRecord<byte[], byte[]> record) {
    inbox.handle(record, RunFinished.class, runs::finish);
  }
}
