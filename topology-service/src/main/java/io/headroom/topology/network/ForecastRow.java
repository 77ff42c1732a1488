package io.headroom.topology.network;

import io.headroom.formats.DemandForecast;
import io.headroom.service.topology.Gzip;
import io.headroom.topology.storage.Columns;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Basic;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A version of a network's forecast. It never changes once stored. */
@Entity
@Table(name = "forecast_version")
class ForecastRow extends PanacheEntityBase {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  private long id;

  private String network;
  private int version;
  private Instant createdAt;
  private @Nullable String eventId;
  private int demands;
  private int periods;

  @Basic(fetch = FetchType.LAZY)
  private byte[] forecast;

  ForecastRow() {}

  ForecastRow(String network, int version, @Nullable String eventId, DemandForecast content) {
    this.network = network;
    this.version = version;
    this.createdAt = Columns.now();
    this.eventId = eventId;
    this.demands = content.demands().size();
    this.periods = content.forecast().periods().size();
    this.forecast = Gzip.pack(content.toBytes());
  }

  DemandForecast content() {
    return DemandForecast.readStored(Gzip.unpack(forecast));
  }

  ForecastVersion view() {
    return new ForecastVersion(network, version, createdAt, eventId, demands, periods);
  }
}
