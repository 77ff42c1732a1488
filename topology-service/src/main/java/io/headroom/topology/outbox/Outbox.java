package io.headroom.topology.outbox;

import io.headroom.events.Message;
import io.headroom.service.kafka.Outgoing;
import jakarta.inject.Singleton;
import jakarta.transaction.Status;
import jakarta.transaction.Synchronization;
import jakarta.transaction.TransactionSynchronizationRegistry;

/** Takes records within the transaction that causes them, so that both happen or neither does. */
@Singleton
public final class Outbox {
  private final OutboxRelay relay;
  private final TransactionSynchronizationRegistry transaction;

  Outbox(OutboxRelay relay, TransactionSynchronizationRegistry transaction) {
    this.relay = relay;
    this.transaction = transaction;
  }

  public void add(Message message) {
    add(Outgoing.of(message));
  }

  public void add(Outgoing record) {
    new OutboxRow(record).persist();
    if (transaction.getResource(this) == null) {
      transaction.putResource(this, true);
      transaction.registerInterposedSynchronization(new WakeOnCommit());
    }
  }

  public long size() {
    return OutboxRow.count();
  }

  private final class WakeOnCommit implements Synchronization {
    @Override
    public void beforeCompletion() {}

    @Override
    public void afterCompletion(int status) {
      if (status == Status.STATUS_COMMITTED) {
        relay.wake();
      }
    }
  }
}
