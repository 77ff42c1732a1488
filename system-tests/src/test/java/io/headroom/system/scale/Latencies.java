package io.headroom.system.scale;

import static io.headroom.system.scale.Bench.print;
import static io.headroom.system.scale.Bench.quantile;

import com.fasterxml.jackson.databind.JsonNode;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;

/** How long one forecast event takes, from being sent to being stored. */
final class Latencies {
  private static final int WARM_UP = 20;
  private static final int SAMPLES = 40;
  private static final long REST_MILLIS = 200;

  private Latencies() {}

  static void idle(Bench bench) throws SQLException, InterruptedException {
    print("%nlatency: %d events, one at a time (guide: 500 ms at the 95th percentile)", SAMPLES);
    List<Double> seconds = new ArrayList<>();
    try (Events events = new Events(bench)) {
      events.time(WARM_UP);
      while (seconds.size() < SAMPLES) {
        Thread.sleep(REST_MILLIS);
        seconds.add(events.time(1));
      }
    }
    print(
        "  median %.0f ms, 95th percentile %.0f ms, longest %.0f ms",
        1000 * quantile(seconds, 0.5), 1000 * quantile(seconds, 0.95), 1000 * quantile(seconds, 1));
  }

  static void behindLargeRun(Bench bench) throws SQLException, InterruptedException {
    print("%nqueue: events sent all through a large sweep (goal: a few of its work units)");
    List<Double> seconds = new ArrayList<>();
    String id;
    try (Events events = new Events(bench)) {
      events.time(WARM_UP);
      id = bench.startSweep();
      do {
        seconds.add(events.time(1));
        Thread.sleep(REST_MILLIS);
      } while (!bench.stack().http().get("/api/runs/" + id).ok().json().hasNonNull("finishedAt"));
    }
    JsonNode large = bench.awaitComplete(id);
    int units = large.at("/progress/total").asInt();
    double unit = Bench.seconds(large) / units;
    print(
        "  the sweep took %.1f s: %d work units, one every %.2f s",
        Bench.seconds(large), units, unit);
    print(
        "  %d events: median %.2f s, longest %.2f s, which is %.1f work units",
        seconds.size(), quantile(seconds, 0.5), quantile(seconds, 1), quantile(seconds, 1) / unit);
  }
}
