package io.headroom.cli.study;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.headroom.cli.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RulesCommandTest {
  private static final Path PREMIUM = Path.of("..", "examples", "premium-class.yaml");

  @Test
  void showsWhatThePremiumClassIsWorth() {
    Invocation rules = Invocation.of("rules", PREMIUM);
    assertThat(rules.exit()).isZero();
    assertThat(rules.out())
        .contains("Throughput of 'premium', weight 10")
        .containsPattern("80% +1 +200 Mbit/s +440 Mbit/s +440 Mbit/s +306 Mbit/s");
  }

  @Test
  void givesTheRatesOfFixedFlowsAsJson(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("fixed.yaml"),
            """
            links: [{id: l, capacity: 10M}]
            demands: [{id: a, route: [l], flows: 4}]
            """);
    JsonNode curve = Invocation.of("rules", file, "--format", "json").json().at("/curves/1");
    assertThat(curve.get("rule").asText()).isEqualTo("balanced");
    assertThat(curve.at("/points/0/method").asText()).isEqualTo("allocation");
    assertThat(Math.round(curve.at("/points/0/throughput").asDouble())).isEqualTo(2_500_000);
  }

  @Test
  void refusesOptionsAndScenariosThatItCouldOnlyIgnore() {
    Invocation scaled = Invocation.of("rules", PREMIUM, "--scale", 2);
    assertThat(scaled.exit()).isEqualTo(2);
    assertThat(scaled.err()).contains("--scale");
    Invocation slices = Invocation.of("rules", Path.of("..", "examples", "slices.yaml"));
    assertThat(slices.exit()).isEqualTo(2);
    assertThat(slices.err()).contains("no demands");
  }
}
