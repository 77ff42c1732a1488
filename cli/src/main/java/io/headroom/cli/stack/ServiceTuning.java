package io.headroom.cli.stack;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** JVM options for a service that shares its machine with the rest of the stack. */
final class ServiceTuning {
  private static final int FEW_CORES = 4;

  // The heap starts small and may grow for a large network. G1's periodic collection then hands
  // the memory back once the service is idle.
  private static final List<String> HEAP =
      List.of(
          "-Xms48m",
          "-Xmx2g",
          "-XX:+UseG1GC",
          "-XX:G1PeriodicGCInterval=20000",
          "-XX:MinHeapFreeRatio=30",
          "-XX:MaxHeapFreeRatio=50",
          // A heap kept this tight is always past the usual 45%, and would be marked without pause.
          "-XX:-G1UseAdaptiveIHOP",
          "-XX:InitiatingHeapOccupancyPercent=75",
          // In smaller regions each message of a megabyte would be a humongous object.
          "-XX:G1HeapRegionSize=4m");

  private ServiceTuning() {}

  /** On few cores, the optimising compiler saves more than it costs only in the mathematics. */
  static List<String> options(Component service, Path folder) throws IOException {
    List<String> options = new ArrayList<>(HEAP);
    if (Runtime.getRuntime().availableProcessors() > FEW_CORES) {
      return options;
    }
    if (service == Component.SOLVER_SERVICE || service == Component.CONGESTION_SERVICE) {
      options.add("-XX:+UnlockDiagnosticVMOptions");
      options.add("-XX:CompilerDirectivesFile=" + copy("worker-compiler.json", folder));
    } else {
      options.add("-XX:TieredStopAtLevel=1");
    }
    return options;
  }

  private static Path copy(String resource, Path folder) throws IOException {
    Path file = PrivateFiles.createFolder(folder).resolve(resource);
    try (InputStream content = ServiceTuning.class.getResourceAsStream(resource)) {
      Files.copy(Objects.requireNonNull(content), file, StandardCopyOption.REPLACE_EXISTING);
    }
    return file;
  }
}
