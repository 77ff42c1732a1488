package io.headroom.topology.event;

import io.headroom.engine.model.InvalidScenarioException;
import io.headroom.formats.ForecastEvent;
import io.headroom.formats.input.InputException;
import io.headroom.formats.input.InputFile;
import io.headroom.service.fault.UnavailableException;
import io.headroom.service.http.ApiException;
import io.headroom.service.http.ErrorBody;
import io.headroom.service.kafka.Inbox;
import io.headroom.topology.letter.LetterStore;
import io.headroom.topology.network.Basis;
import io.headroom.topology.network.NetworkStore;
import io.headroom.topology.request.Names;
import io.headroom.topology.request.Uploads;
import io.headroom.topology.run.Origin;
import io.headroom.topology.run.RunLauncher;
import io.headroom.topology.run.RunRequest;
import io.headroom.topology.run.Trigger;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.hibernate.orm.panache.Panache;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.Startup;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Objects;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.reactive.messaging.Incoming;

/** Starts a run for each new forecast event, and rejects each bad one with its reason. */
@Singleton
@Startup
final class ForecastListener {
  private final Inbox inbox;
  private final Uploads uploads;
  private final NetworkStore networks;
  private final RunLauncher launcher;
  private final LetterStore letters;
  private final Counter accepted;
  private final Counter duplicate;
  private final Counter rejected;

  ForecastListener(
      Inbox inbox,
      Uploads uploads,
      NetworkStore networks,
      RunLauncher launcher,
      LetterStore letters,
      MeterRegistry metrics) {
    this.inbox = inbox;
    this.uploads = uploads;
    this.networks = networks;
    this.launcher = launcher;
    this.letters = letters;
    accepted = metrics.counter("headroom.forecast.events", "outcome", "accepted");
    duplicate = metrics.counter("headroom.forecast.events", "outcome", "duplicate");
    rejected = metrics.counter("headroom.forecast.events", "outcome", "rejected");
  }

  @Incoming("forecasts")
  @Blocking
  public void onRecord(ConsumerRecord<byte[], byte[]> record) {
    inbox.guard(record, () -> take(record).increment());
  }

  private Counter take(ConsumerRecord<byte[], byte[]> record) {
    byte[] value = Objects.requireNonNullElse(record.value(), new byte[0]);
    String network = null;
    try {
      ForecastEvent event = ForecastEvent.read(new InputFile("event", value), uploads.defaults());
      network = event.network();
      return QuarkusTransaction.requiringNew().call(() -> start(event)) ? accepted : duplicate;
    } catch (InputException | InvalidScenarioException | ApiException refusal) {
      ErrorBody error = ErrorBody.ofInput(refusal);
      if (refusal instanceof ApiException api && api.status() == 429) {
        throw new UnavailableException("the backlog is full", api); // The event waits in its topic.
      }
      letters.reject(
          inbox.letterOf(record, error.message()),
          ForecastEvent.idOf(value),
          network,
          error.problems());
      return rejected;
    }
  }

  /** A refusal rolls the id back too, so a corrected event may use it again. */
  private boolean start(ForecastEvent event) {
    int fresh =
        Panache.getEntityManager()
            .createNativeQuery("insert into forecast_event values (?1) on conflict do nothing")
            .setParameter(1, Names.checked("the event's id", event.id()))
            .executeUpdate();
    if (fresh == 0) {
      return false;
    }
    Basis basis = networks.storeForecast(event.network(), event.forecast(), event.id());
    launcher.launch(
        RunRequest.of(basis.network(), basis.packed(), List.of(), basis.options()),
        Origin.of(Trigger.EVENT, basis, null));
    return true;
  }
}
