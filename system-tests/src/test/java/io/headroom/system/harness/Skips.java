package io.headroom.system.harness;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;

/** Skips a test that cannot run here, and says why. With HEADROOM_NO_SKIP=1 it fails instead. */
public final class Skips {
  private Skips() {}

  public static void unless(boolean condition, String reason) {
    if (condition) {
      return;
    }
    if ("1".equals(System.getenv("HEADROOM_NO_SKIP"))) {
      Assertions.fail("HEADROOM_NO_SKIP allows no skip, but " + reason);
    }
    // Maven counts skipped tests but does not print their reasons.
    System.err.println("SKIPPED: " + reason);
    Assumptions.abort(reason);
  }

  /** The first of these programs that is on the PATH. */
  public static Path requireProgram(String... names) {
    String[] folders = System.getenv("PATH").split(File.pathSeparator, -1);
    Optional<Path> found =
        Stream.of(names)
            .flatMap(name -> Stream.of(folders).map(folder -> Path.of(folder, name)))
            .filter(path -> Files.isRegularFile(path) && Files.isExecutable(path))
            .findFirst();
    unless(found.isPresent(), String.join(" or ", names) + " is not installed");
    return found.orElseThrow();
  }
}
