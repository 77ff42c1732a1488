package io.headroom.formats.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.headroom.engine.Headroom;
import io.headroom.engine.model.FailureKind;
import io.headroom.engine.model.RunOptions;
import io.headroom.engine.result.Method;
import io.headroom.engine.result.RunResult;
import io.headroom.formats.ScenarioReader;
import io.headroom.formats.input.InputFile;
import io.headroom.formats.input.Limits;
import io.headroom.formats.input.ReadOptions;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class JsonTest {
  record Sample(
      Method method, LocalDate date, double figure, Double optional, List<String> names) {}

  @Test
  void writesLabelsDatesAndNullForWhatIsNotFinite() {
    Sample sample =
        new Sample(
            Method.KAUFMAN_ROBERTS,
            LocalDate.of(2027, 7, 1),
            Double.NaN,
            Double.POSITIVE_INFINITY,
            List.of());

    assertThat(new String(Json.toBytes(sample), UTF_8))
        .isEqualTo(
            "{\"method\":\"kaufman-roberts\",\"date\":\"2027-07-01\",\"figure\":null,\"optional\":null,\"names\":[]}");
  }

  @Test
  void toleratesNewerAndOlderMessagesWithoutInventingZeros() {
    Sample read =
        Json.read(
            "{\"method\": \"simulation\", \"later\": {\"a\": [1]}}".getBytes(UTF_8), Sample.class);

    assertThat(read).isEqualTo(new Sample(Method.SIMULATION, null, Double.NaN, null, List.of()));
    assertThatThrownBy(() -> Json.read("{\"method\": \"guess\"}".getBytes(UTF_8), Sample.class))
        .isInstanceOf(UncheckedIOException.class)
        .hasMessageContaining("kaufman-roberts");
  }

  @Test
  void everyNumberReadsBackExactly() {
    double[] figures =
        new SplittableRandom(1).longs(2000).mapToDouble(Double::longBitsToDouble).toArray();
    figures[0] = Double.NaN;
    figures[1] = Double.POSITIVE_INFINITY;

    assertThat(Json.read(Json.toBytes(figures), double[].class)).isEqualTo(figures);
  }

  @Test
  void aResultReadsBackEqual() throws IOException {
    InputFile file =
        InputFile.read(Path.of("src/test/resources/samples/planned.yaml"), Limits.DEFAULT);
    RunResult result =
        Headroom.solve(
            ScenarioReader.read(List.of(file), ReadOptions.DEFAULT),
            RunOptions.DEFAULT.withFailures(FailureKind.LINK));
    ByteArrayOutputStream indented = new ByteArrayOutputStream();
    Json.writeIndented(result, indented);

    assertThat(result.plan().purchases()).isNotEmpty();
    assertThat(Json.read(Json.toBytes(result), RunResult.class)).isEqualTo(result);
    assertThat(Json.read(indented.toByteArray(), RunResult.class)).isEqualTo(result);
  }
}
