package io.headroom.benchmarks;

import com.sun.management.ThreadMXBean;
import io.headroom.engine.model.Scenario;
import io.headroom.formats.ScenarioReader;
import io.headroom.formats.input.InputFile;
import io.headroom.formats.input.ReadOptions;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/**
 * What ten times the rows cost each reader, in a 512 MB heap. Each iteration reads the small input
 * ten times and the large one once; the ratios of their medians are printed after each format.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(
    value = 1,
    jvmArgs = {"-Xms512m", "-Xmx512m"})
@Warmup(iterations = ReaderScaling.WARM_UP)
@Measurement(iterations = 3)
public class ReaderScaling {
  static final int WARM_UP = 2;
  private static final int FACTOR = 10;
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  private record Cost(double seconds, double cpuSeconds, double bytesAllocated) {}

  /** There are also matrix, json, sndlib and graphml. */
  @Param({"csv", "xlsx", "yaml", "repetita"})
  public String format = "";

  /** Of the small input. */
  @Param("10000")
  public int rows;

  private List<InputFile> small = List.of();
  private List<InputFile> large = List.of();
  private final List<Cost> smallCosts = new ArrayList<>();
  private final List<Cost> largeCosts = new ArrayList<>();

  @Setup
  public void generate() throws IOException {
    small = GeneratedFiles.of(format, rows);
    large = GeneratedFiles.of(format, FACTOR * rows);
  }

  @Benchmark
  public void smallTenTimesThenLarge() {
    smallCosts.add(measure(small, rows, FACTOR));
    largeCosts.add(measure(large, FACTOR * rows, 1));
  }

  @TearDown
  public void report() {
    System.out.printf(
        Locale.ROOT,
        "%n%s, %d rows against %d: time x%.1f, thread CPU x%.1f, allocated x%.1f, kept x%.1f; %.0f rows/s%n",
        format,
        FACTOR * rows,
        rows,
        ratio(Cost::seconds),
        ratio(Cost::cpuSeconds),
        ratio(Cost::bytesAllocated),
        bytesKept(large, 1) / bytesKept(small, FACTOR),
        FACTOR * rows / median(largeCosts, Cost::seconds));
  }

  private static Cost measure(List<InputFile> files, int expectedRows, int times) {
    long bytes = THREADS.getCurrentThreadAllocatedBytes();
    long cpu = THREADS.getCurrentThreadCpuTime();
    long start = System.nanoTime();
    for (int i = 0; i < times; i++) {
      Scenario scenario = read(files);
      if (Math.max(scenario.demands().size(), scenario.links().size()) != expectedRows) {
        throw new IllegalStateException("rows were lost in reading");
      }
    }
    return new Cost(
        (System.nanoTime() - start) / 1e9 / times,
        (THREADS.getCurrentThreadCpuTime() - cpu) / 1e9 / times,
        (double) (THREADS.getCurrentThreadAllocatedBytes() - bytes) / times);
  }

  private static double bytesKept(List<InputFile> files, int copies) {
    long before = heapInUse();
    List<Scenario> held = Stream.generate(() -> read(files)).limit(copies).toList();
    long after = heapInUse();
    return (double) (after - before) / held.size();
  }

  private static long heapInUse() {
    System.gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }

  private static Scenario read(List<InputFile> files) {
    return ScenarioReader.readNetwork(files, ReadOptions.DEFAULT);
  }

  private double ratio(ToDoubleFunction<Cost> figure) {
    return median(largeCosts, figure) / median(smallCosts, figure);
  }

  private static double median(List<Cost> costs, ToDoubleFunction<Cost> figure) {
    double[] sorted =
        costs.stream()
            .skip(Math.min(WARM_UP, costs.size() - 1))
            .mapToDouble(figure)
            .sorted()
            .toArray();
    return sorted[sorted.length / 2];
  }
}
