package io.headroom.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import org.hipparchus.special.Erf;
import org.junit.jupiter.api.Test;

class LibraryExampleTest {
  @Test
  void theExampleCompilesAndRunsOnTheEngineAndItsOneDependency() throws Exception {
    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                locationOf(Headroom.class) + File.pathSeparator + locationOf(Erf.class),
                "../examples/library/SizeALink.java")
            .redirectErrorStream(true)
            .start();

    assertThat(new String(java.getInputStream().readAllBytes(), UTF_8))
        .contains("uplink needs 6.64 Gbit/s");
    assertThat(java.waitFor()).isZero();
  }

  private static Path locationOf(Class<?> type) throws Exception {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
  }
}
