package io.headroom.topology.outbox;

import io.headroom.service.fault.Outages;
import io.headroom.service.fault.RunFailedException;
import io.headroom.service.kafka.Outgoing;
import io.headroom.service.kafka.Publisher;
import io.quarkus.hibernate.orm.panache.Panache;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;

/** Moves the outbox to the broker: at once after a commit, and each second for what others left. */
@Singleton
final class OutboxRelay {
  private static final Logger LOG = Logger.getLogger(OutboxRelay.class);
  private static final int BATCH = 200;

  private final Publisher publisher;
  private final Semaphore wakeUps = new Semaphore(0);
  private final Thread thread = new Thread(this::relayUntilStopped, "outbox-relay");
  private volatile boolean stopped;
  private boolean failing;

  OutboxRelay(Publisher publisher) {
    this.publisher = publisher;
  }

  void start(@Observes StartupEvent start) {
    thread.setDaemon(true);
    thread.start();
  }

  void stop(@Observes ShutdownEvent stop) {
    stopped = true;
    thread.interrupt();
  }

  void wake() {
    wakeUps.release();
  }

  private void relayUntilStopped() {
    try {
      while (!stopped) {
        wakeUps.drainPermits();
        if (tryBatch() < BATCH) {
          boolean unused = wakeUps.tryAcquire(1, TimeUnit.SECONDS);
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private int tryBatch() {
    try {
      int sent = QuarkusTransaction.requiringNew().call(this::relayBatch);
      failing = false;
      return sent;
    } catch (RuntimeException e) {
      if (!failing && !stopped) {
        LOG.warnf("The outbox waits: %s", Outages.behind(e).orElseGet(e::toString));
      }
      failing = true;
      return 0;
    }
  }

  /** The rows stay locked until they are deleted, so two instances do not send the same ones. */
  private int relayBatch() {
    List<?> found =
        Panache.getEntityManager()
            .createNativeQuery(
                "select * from outbox order by id limit ?1 for update skip locked", OutboxRow.class)
            .setParameter(1, BATCH)
            .getResultList();
    List<OutboxRow> rows = found.stream().map(OutboxRow.class::cast).toList();
    if (!rows.isEmpty()) {
      send(rows.stream().map(OutboxRow::record).toList());
      OutboxRow.delete("id in ?1", rows.stream().map(OutboxRow::id).toList());
    }
    return rows.size();
  }

  /** A replayed record may be too large for its topic, and must not hold up those behind it. */
  private void send(List<Outgoing> records) {
    try {
      publisher.send(records);
    } catch (RunFailedException tooLarge) {
      if (records.size() == 1) {
        LOG.errorf(
            "A record for %s is dropped: %s",
            records.get(0).topic().topicName(), tooLarge.getMessage());
      } else {
        records.forEach(record -> send(List.of(record)));
      }
    }
  }
}
