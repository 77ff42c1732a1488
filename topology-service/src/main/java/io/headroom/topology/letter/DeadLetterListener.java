package io.headroom.topology.letter;

import io.headroom.events.BadMessageException;
import io.headroom.events.DeadLetter;
import io.headroom.events.Topic;
import io.headroom.service.kafka.Inbox;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.inject.Singleton;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.reactive.messaging.Incoming;

/** Collects the dead letters of all four services. */
@Singleton
final class DeadLetterListener {
  private final Inbox inbox;
  private final LetterStore letters;

  DeadLetterListener(Inbox inbox, LetterStore letters) {
    this.inbox = inbox;
    this.letters = letters;
  }

  @Incoming("dead-letters")
  @Blocking
  public void onRecord(ConsumerRecord<byte[], byte[]> record) {
    inbox.guard(record, () -> letters.store(read(record)));
  }

  /** A record here that is no dead letter becomes one itself. */
  private DeadLetter read(ConsumerRecord<byte[], byte[]> record) {
    try {
      DeadLetter letter = DeadLetter.decode(record.value());
      return Topic.named(letter.topic()).isPresent()
          ? letter
          : inbox.letterOf(record, "the dead letter names a topic that is not Headroom's");
    } catch (BadMessageException e) {
      return inbox.letterOf(record, String.valueOf(e.getMessage()));
    }
  }
}
