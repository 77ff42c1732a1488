package io.headroom.system.scale;

import static io.headroom.system.scale.Bench.print;
import static io.headroom.system.scale.Bench.quantile;

import io.headroom.system.harness.Http;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** A page of the demands table on the large network, against one on the small. */
final class Pages {
  private static final int ROWS = 50;
  private static final int SAMPLES = 200;
  private static final List<String> VIEWS =
      List.of(
          "",
          "sort=quality",
          "sort=load&order=desc",
          "sort=id",
          "sort=throughput&q=1",
          "sort=quality&status=ok");

  private Pages() {}

  static void run(Bench bench) {
    print("%npages: %d demand rows, large against small, in ms (goal: at most 2)", ROWS);
    Http http = bench.stack().http();
    String small = "/api/runs/" + bench.completeRun(bench.small()) + "/demands?";
    String large = "/api/runs/" + bench.completeRun(bench.large()) + "/demands?";
    for (int i = 0; i < SAMPLES; i++) {
      millis(http, small + "sort=timeCongestion&offset=" + i);
    }
    print("  %-26s %-28s %s", "", "first request", "later, at any offset (median)");
    VIEWS.forEach(view -> compare(http, view, small + view, large + view));
  }

  private static void compare(Http http, String view, String small, String large) {
    double firstSmall = millis(http, small);
    double firstLarge = millis(http, large);
    int smallRows = http.get(small).json().get("total").asInt();
    int largeRows = http.get(large).json().get("total").asInt();
    Random random = new Random(1);
    List<Double> onSmall = new ArrayList<>();
    List<Double> onLarge = new ArrayList<>();
    for (int i = 0; i < SAMPLES; i++) {
      onSmall.add(millis(http, small + "&offset=" + random.nextInt(Math.max(1, smallRows - ROWS))));
      onLarge.add(millis(http, large + "&offset=" + random.nextInt(Math.max(1, largeRows - ROWS))));
    }
    print(
        "  %-26s %-28s %s",
        view.isEmpty() ? "unsorted" : view,
        ratio(firstLarge, firstSmall),
        ratio(quantile(onLarge, 0.5), quantile(onSmall, 0.5)));
  }

  private static String ratio(double large, double small) {
    return String.format(Locale.ROOT, "%.1f / %.1f = %.2f", large, small, large / small);
  }

  private static double millis(Http http, String path) {
    long start = System.nanoTime();
    http.get(path + "&limit=" + ROWS).ok();
    return 1000 * Bench.secondsSince(start);
  }
}
