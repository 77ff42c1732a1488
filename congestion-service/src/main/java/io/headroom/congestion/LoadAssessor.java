package io.headroom.congestion;

import io.headroom.engine.run.LinkAssessor;
import io.headroom.engine.run.LinkFigures;
import io.headroom.events.Figures;
import io.headroom.events.LoadsPiece;
import io.headroom.service.kafka.Inbox;
import io.headroom.service.kafka.Publisher;
import io.headroom.service.worker.Workbench;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.inject.Singleton;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.reactive.messaging.Incoming;

/** Turns link loads into congestion, sizing and slice blocking, for the dashboard. */
@Singleton
final class LoadAssessor {
  private final Inbox inbox;
  private final Workbench workbench;
  private final Publisher publisher;

  LoadAssessor(Inbox inbox, Workbench workbench, Publisher publisher) {
    this.inbox = inbox;
    this.workbench = workbench;
    this.publisher = publisher;
  }

  @Incoming("loads-small")
  @Blocking(value = "small", ordered = false)
  public void onSmallRun(ConsumerRecord<byte[], byte[]> record) {
    inbox.handle(record, LoadsPiece.class, this::assess);
  }

  @Incoming("loads-large")
  @Blocking(value = "large", ordered = false)
  public void onLargeRun(ConsumerRecord<byte[], byte[]> record) {
    inbox.handle(record, LoadsPiece.class, this::assess);
  }

  private void assess(LoadsPiece piece) {
    LinkFigures figures =
        workbench.run(
            piece.runId(), piece.lane(), monitor -> LinkAssessor.assess(piece.loads(), monitor));
    publisher.publish(Figures.assessed(piece, figures));
  }
}
