package io.headroom.solver;

import io.headroom.engine.run.Run;
import io.headroom.engine.run.SolvedUnit;
import io.headroom.engine.run.WorkUnit;
import io.headroom.events.BadMessageException;
import io.headroom.events.Figures;
import io.headroom.events.LoadsPiece;
import io.headroom.events.Message;
import io.headroom.events.WorkAssigned;
import io.headroom.service.kafka.Inbox;
import io.headroom.service.kafka.Publisher;
import io.headroom.service.topology.RunCatalog;
import io.headroom.service.worker.Workbench;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.reactive.messaging.Incoming;

/** Solves work units, and sends their figures to the dashboard and their link loads onward. */
@Singleton
final class UnitSolver {
  private final Inbox inbox;
  private final RunCatalog catalog;
  private final Workbench workbench;
  private final Publisher publisher;

  UnitSolver(Inbox inbox, RunCatalog catalog, Workbench workbench, Publisher publisher) {
    this.inbox = inbox;
    this.catalog = catalog;
    this.workbench = workbench;
    this.publisher = publisher;
  }

  @Incoming("work-small")
  @Blocking(value = "small", ordered = false)
  public void onSmallRun(ConsumerRecord<byte[], byte[]> record) {
    inbox.handle(record, WorkAssigned.class, this::solve);
  }

  @Incoming("work-large")
  @Blocking(value = "large", ordered = false)
  public void onLargeRun(ConsumerRecord<byte[], byte[]> record) {
    inbox.handle(record, WorkAssigned.class, this::solve);
  }

  private void solve(WorkAssigned work) {
    SolvedUnit solved =
        workbench.run(
            work.runId(), work.lane(), monitor -> runOf(work).solve(work.unit(), monitor));
    List<Message> messages = new ArrayList<>(LoadsPiece.cut(work, solved.loads()));
    messages.addAll(Figures.solved(work, solved.figures()));
    publisher.publish(messages);
  }

  /** Units of two releases that divide a run differently would add up to a wrong answer. */
  private Run runOf(WorkAssigned work) {
    Run run = catalog.get(work.runId()).run();
    List<WorkUnit> units = run.units();
    if (units.size() != work.units() || !units.get(work.unit().index()).equals(work.unit())) {
      throw new BadMessageException(
          "this release of the solver finds no such unit in run " + work.runId());
    }
    return run;
  }
}
