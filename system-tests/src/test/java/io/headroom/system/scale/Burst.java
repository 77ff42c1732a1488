package io.headroom.system.scale;

import static io.headroom.system.scale.Bench.print;
import static org.assertj.core.api.Assertions.assertThat;

import io.headroom.system.harness.Cli;
import io.headroom.system.harness.Sql;
import io.headroom.system.harness.Stack;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyManager;

/** Many forecast events at once, against PostgreSQL alone taking the same rows. */
final class Burst {
  private static final int EVENTS = 500;
  private static final int WARM_UP = 100;
  private static final int SAMPLES = 5;
  private static final List<String> PROCESSES =
      List.of("topology-service", "solver-service", "congestion-service", "dashboard", "kafka");

  private record Copied(long rows, double seconds, long bytes) {}

  private Burst() {}

  static void run(Bench bench) throws SQLException, IOException, InterruptedException {
    print(
        "%nburst: %d events after %d to warm up (goal: at least 0.25 of COPY's rate)",
        EVENTS, WARM_UP);
    Stack stack = bench.stack();
    try (Events events = new Events(bench)) {
      events.time(WARM_UP);
      Events.Batch batch = events.prepare(EVENTS);
      stack.sql().update("checkpoint");
      List<List<Long>> memory = new ArrayList<>(List.of(residentMegabytes(stack)));
      List<Duration> cpuBefore = cpu(stack);
      long start = System.nanoTime();
      events.send(batch);
      for (int sample = 1; sample < SAMPLES; sample++) {
        events.await(batch, EVENTS * sample / SAMPLES);
        memory.add(residentMegabytes(stack));
      }
      events.await(batch, EVENTS);
      double seconds = Bench.secondsSince(start);
      memory.add(residentMegabytes(stack));
      List<Duration> cpuAfter = cpu(stack);
      assertThat(events.stored(batch)).isEqualTo(EVENTS);

      Copied links = copyAlone(stack, "links", batch);
      Copied demands = copyAlone(stack, "demands", batch);
      long rows = links.rows() + demands.rows();
      double alone = links.seconds() + demands.seconds();
      print(
          "  all stored in %.1f s: %.1f events/s, %.0f rows/s",
          seconds, EVENTS / seconds, rows / seconds);
      print(
          "  COPY alone in %.1f s: %.0f rows/s; ratio %.2f", alone, rows / alone, alone / seconds);
      print(
          "  an event is %d kB, and leaves %d rows in %d kB with their indexes",
          batch.events().get(0).length / 1000,
          rows / EVENTS,
          (links.bytes() + demands.bytes()) / EVENTS / 1000);
      print(
          "  CPU an event, and resident MB before and after each fifth of the burst (goal: flat)");
      for (int i = 0; i < PROCESSES.size(); i++) {
        int process = i;
        print(
            "    %-20s %5.1f ms  %s",
            PROCESSES.get(i),
            cpuAfter.get(i).minus(cpuBefore.get(i)).toMillis() / (double) EVENTS,
            memory.stream().map(sample -> sample.get(process)).toList());
      }
    }
  }

  /** One binary COPY from a file, into an empty table with the same columns and index. */
  private static Copied copyAlone(Stack stack, String table, Events.Batch batch)
      throws SQLException, IOException {
    Sql sql = stack.sql();
    Path file = stack.home().resolve(table + ".copy");
    sql.update("create table copied (like results." + table + " including all)");
    try (Connection connection = sql.connect()) {
      CopyManager copy = connection.unwrap(PGConnection.class).getCopyAPI();
      try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
        copy.copyOut(
            ("copy (select * from results.%s where run_key in (select key from results.runs"
                    + " where starts_with(forecast_id, '%s'))) to stdout (format binary)")
                .formatted(table, batch.prefix()),
            out);
      }
      sql.update("checkpoint");
      try (InputStream in = Files.newInputStream(file)) {
        long start = System.nanoTime();
        long rows = copy.copyIn("copy copied from stdin (format binary)", in);
        return new Copied(
            rows, Bench.secondsSince(start), sql.number("select pg_total_relation_size('copied')"));
      }
    } finally {
      sql.update("drop table copied");
      Files.deleteIfExists(file);
    }
  }

  private static List<Long> residentMegabytes(Stack stack) {
    return PROCESSES.stream()
        .map(
            id ->
                Long.parseLong(
                        Cli.of("ps").run("-o", "rss=", "-p", stack.pid(id)).ok().out().strip())
                    / 1024)
        .toList();
  }

  private static List<Duration> cpu(Stack stack) {
    return PROCESSES.stream()
        .map(
            id ->
                ProcessHandle.of(stack.pid(id))
                    .orElseThrow()
                    .info()
                    .totalCpuDuration()
                    .orElseThrow())
        .toList();
  }
}
