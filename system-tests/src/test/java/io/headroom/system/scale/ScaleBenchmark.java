package io.headroom.system.scale;

import io.headroom.system.harness.Stack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Measures the real stack, which it starts on loopback in a home of its own and stops again. */
public final class ScaleBenchmark {
  private static final String USAGE =
      """
      Usage: benchmarks/scale [--only PART...] [--large FILE...] [--small FILE...] [--scale F]
        --only   some of: sweep pages queue burst latency workers
        --large  the network for failure sweeps; by default a generated one of 315 nodes
        --small  the network for forecast events; by default a generated one of 40 nodes
        --scale  multiplies the loads in the files given
      """;

  /** One measurement. It prints its figures, and throws when the stack loses or fails a run. */
  private interface Part {
    void run(Bench bench) throws Exception;
  }

  private ScaleBenchmark() {}

  public static void main(String[] arguments) throws Exception {
    Map<String, Part> parts = new LinkedHashMap<>();
    parts.put("sweep", Sweeps::submitAgainstSolve);
    parts.put("burst", Burst::run);
    parts.put("latency", Latencies::idle);
    parts.put("queue", Latencies::behindLargeRun);
    parts.put("pages", Pages::run);
    // Last, since it restarts the solvers with other settings.
    parts.put("workers", Workers::twoAgainstOne);

    Map<String, List<String>> options = options(arguments);
    List<String> chosen = options.getOrDefault("--only", List.copyOf(parts.keySet()));
    if (!List.of("--only", "--large", "--small", "--scale").containsAll(options.keySet())
        || options.containsValue(List.of())
        || !parts.keySet().containsAll(chosen)) {
      System.err.print(USAGE);
      System.exit(options.containsKey("--help") ? 0 : 2);
    }
    parts.keySet().retainAll(chosen);

    Stack stack = Stack.unstarted();
    double scale = Double.parseDouble(options.getOrDefault("--scale", List.of("1")).get(0));
    Bench bench =
        new Bench(
            stack,
            Workload.large(options.get("--large"), scale, stack.home()),
            Workload.small(options.get("--small"), scale, stack.home()));
    stack.cli().run("up", "--port", 0).ok();
    for (Part part : parts.values()) {
      part.run(bench);
    }
    stack.stop();
    delete(stack.home());
  }

  private static Map<String, List<String>> options(String[] arguments) {
    Map<String, List<String>> options = new HashMap<>();
    String option = "";
    for (String argument : arguments) {
      option = argument.startsWith("--") ? argument : option;
      List<String> values = options.computeIfAbsent(option, name -> new ArrayList<>());
      if (!argument.equals(option)) {
        values.add(argument);
      }
    }
    return options;
  }

  private static void delete(Path folder) throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }
}
