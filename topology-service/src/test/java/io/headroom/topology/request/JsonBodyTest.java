package io.headroom.topology.request;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.headroom.engine.model.Change;
import io.headroom.engine.model.FailureKind;
import io.headroom.engine.model.RunOptions;
import io.headroom.engine.model.SimulationOptions;
import java.io.ByteArrayInputStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonBodyTest {
  private static final RunOptions BASE =
      RunOptions.DEFAULT.withScale(0.4).withFailures(FailureKind.NODE).withSeed(9);

  @Test
  void optionsThatAreLeftOutAreTheNetworks() {
    assertThat(options("")).isEqualTo(BASE);
    assertThat(options("{'options': {'failures': [], 'seed': null}}"))
        .isEqualTo(BASE.withFailures());
    assertThat(
            options(
                "{'options': {'failures': ['links', 'srlg'], 'simulation': {'sizes': 'heavy-tailed'}}}"))
        .isEqualTo(
            BASE.withFailures(FailureKind.LINK, FailureKind.SRLG)
                .withSimulation(
                    new SimulationOptions(
                        SimulationOptions.Sizes.HEAVY_TAILED,
                        0.01,
                        BASE.simulation().maxEvents())));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          {'optoins': {}}                       | did you mean 'options'
          {'options': {'scael': 2}}             | did you mean 'scale'
          {'options': {'scale': -1}}            | more than zero
          {'options': {'scale': 'NaN'}}         | more than zero
          {'options': {'seed': 1.5}}            | a whole number
          {'options': {'method': 'guess'}}      | one of auto, exact
          {'options': {'simulation': 3}}        | must be a JSON object
          {'options': {}, 'options': {}}        | Duplicate field
          {'options': {}} {}                    | not valid JSON at line 1
          []                                    | must be a JSON object
          """)
  void refusesWhatWouldOtherwiseBeSkipped(String json, String why) {
    assertThatThrownBy(() -> options(json)).hasMessageContaining(why);
  }

  @Test
  void changesAreInBitsASecondUnlessAUnitIsGiven() {
    String changes = "'changes': [{'resizeLink': {'link': 'a', 'capacity': 400}}]}";
    assertThat(body("{" + changes).changes()).containsExactly(new Change.ResizeLink("a", 400));
    assertThat(body("{'unit': 'Gbit/s', " + changes).changes())
        .containsExactly(new Change.ResizeLink("a", 4e11));
  }

  private static RunOptions options(String json) {
    return OptionChoices.of(body(json).options()).over(BASE);
  }

  private static JsonBody body(String json) {
    byte[] bytes = json.replace('\'', '"').getBytes(UTF_8);
    return JsonBody.read(new ByteArrayInputStream(bytes), List.of("options", "changes", "unit"));
  }
}
