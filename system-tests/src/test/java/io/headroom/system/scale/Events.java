package io.headroom.system.scale;

import static org.assertj.core.api.Assertions.assertThat;

import io.headroom.events.Topic;
import io.headroom.system.harness.Stack;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.stream.IntStream;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;

/** Sends forecast events for the small network, and watches the database for their results. */
final class Events implements AutoCloseable {
  /** Far enough apart for the watching to cost little. */
  private static final long LOOK_EVERY_MILLIS = 10;

  private final Workload network;
  private final KafkaProducer<String, byte[]> producer;
  private final Connection database;
  private final Random random = new Random(1);

  /** Events whose ids begin alike. */
  record Batch(String prefix, List<byte[]> events) {}

  Events(Bench bench) throws SQLException {
    bench.storeSmallNetwork();
    network = bench.small();
    producer = bench.stack().kafka().producer();
    database = bench.stack().sql().connect();
  }

  Batch prepare(int count) {
    String prefix = UUID.randomUUID() + "/";
    return new Batch(
        prefix,
        IntStream.range(0, count).mapToObj(i -> network.event(prefix + i, random)).toList());
  }

  @SuppressWarnings("FutureReturnValueIgnored") // An event that is not sent is never stored.
  void send(Batch batch) {
    for (byte[] event : batch.events()) {
      producer.send(new ProducerRecord<>(Topic.FORECASTS.topicName(), event));
    }
    producer.flush();
  }

  /** Waits until so many of a batch's runs are complete. */
  void await(Batch batch, int count) throws SQLException, InterruptedException {
    long start = System.nanoTime();
    for (int stored = stored(batch); stored < count; stored = stored(batch)) {
      assertThat(Bench.secondsSince(start))
          .as("seconds until %d events are stored; %d are", count, stored)
          .isLessThan((double) Stack.PATIENCE.toSeconds());
      Thread.sleep(LOOK_EVERY_MILLIS * Math.min(count - stored, 10));
    }
  }

  /** Sends so many events, and gives the seconds until all are stored. */
  double time(int count) throws SQLException, InterruptedException {
    Batch batch = prepare(count);
    long start = System.nanoTime();
    send(batch);
    await(batch, count);
    return Bench.secondsSince(start);
  }

  int stored(Batch batch) throws SQLException {
    try (PreparedStatement query =
        database.prepareStatement(
            "select count(*) from results.runs where status = 'COMPLETE' and starts_with(forecast_id, ?)")) {
      query.setString(1, batch.prefix());
      try (ResultSet count = query.executeQuery()) {
        count.next();
        return count.getInt(1);
      }
    }
  }

  @Override
  public void close() throws SQLException {
    producer.close();
    database.close();
  }
}
