package io.headroom.topology.network;

import io.headroom.engine.model.RunOptions;
import io.headroom.engine.model.Scenario;
import io.headroom.formats.DemandForecast;
import io.headroom.topology.storage.Columns;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Basic;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A version of a network. It never changes once stored. */
@Entity
@Table(name = "network_version")
class NetworkRow extends PanacheEntityBase {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  private long id;

  private String name;
  private int version;
  private Instant createdAt;
  private String digest;
  private String demandsDigest;
  private int forecastFloor;
  private String options;
  private String summary;

  @Basic(fetch = FetchType.LAZY)
  private byte[] scenario;

  NetworkRow() {}

  /**
   * The version after {@code previous}. Demands that differ from those of the previous version are
   * newer than every forecast so far; with the same demands, or none, the forecasts still hold.
   */
  NetworkRow(
      PackedScenario packed,
      RunOptions options,
      @Nullable NetworkRow previous,
      int newestForecast) {
    Scenario content = packed.scenario();
    this.name = content.name();
    this.version = previous == null ? 1 : previous.version + 1;
    this.createdAt = Columns.now();
    this.digest = digestOf(packed.bytes());
    this.demandsDigest =
        digestOf(new DemandForecast(content.demands(), content.forecast(), List.of()).toBytes());
    this.options = Columns.toJson(options);
    this.summary = Columns.toJson(Summary.of(content));
    this.scenario = packed.bytes();
    boolean newDemands =
        previous == null
            || (!content.demands().isEmpty() && !demandsDigest.equals(previous.demandsDigest));
    this.forecastFloor = previous == null || newDemands ? newestForecast : previous.forecastFloor;
  }

  boolean holds(PackedScenario packed, RunOptions runOptions) {
    return digest.equals(digestOf(packed.bytes())) && options().equals(runOptions);
  }

  long id() {
    return id;
  }

  int version() {
    return version;
  }

  int forecastFloor() {
    return forecastFloor;
  }

  RunOptions options() {
    return Columns.fromJson(options, RunOptions.class);
  }

  byte[] scenario() {
    return scenario;
  }

  NetworkVersion view() {
    return new NetworkVersion(
        name, version, createdAt, options(), Columns.fromJson(summary, Summary.class));
  }

  private static String digestOf(byte[] bytes) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("this Java runtime lacks SHA-256", e);
    }
  }
}
