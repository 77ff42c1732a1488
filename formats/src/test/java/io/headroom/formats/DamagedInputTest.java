package io.headroom.formats;

import static io.headroom.formats.Inputs.options;
import static io.headroom.formats.Inputs.read;
import static io.headroom.formats.Inputs.sample;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.headroom.engine.model.Scenario;
import io.headroom.formats.input.InputException;
import io.headroom.formats.input.InputFile;
import io.headroom.formats.input.ReadOptions;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Whatever is done to a file, reading gives a scenario or a clear refusal. For a longer search, set
 * the system property {@code damage.rounds}.
 */
@Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class DamagedInputTest {
  private static final int ROUNDS = Integer.getInteger("damage.rounds", 150);
  private static final ReadOptions OPTIONS = options("unit", "Mbit/s");
  private static final List<String> SPLINTERS =
      List.of(
          "\"",
          "'",
          ",",
          ";",
          "\t",
          "\n",
          "\r",
          " ",
          ":",
          "-",
          ".",
          "(",
          ")",
          "[",
          "]",
          "{",
          "}",
          "<",
          ">",
          "&",
          "*",
          "#",
          "%",
          "\\",
          "\0",
          "?",
          "0",
          "-1",
          "1e999",
          "1e-999",
          "99999999999",
          "1,250",
          "NaN",
          "null",
          "~",
          "&a ",
          "*a",
          "<<",
          "!!",
          "---\n",
          "\\U7fffffff",
          "&#0;",
          "Total",
          "2027-13",
          "03/04/2027",
          "\ud83d\ude00",
          "\u00a0",
          "<!DOCTYPE x [",
          "<![CDATA[");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "everything.yaml",
        "links.csv",
        "ring.gml",
        "ring.graphml",
        "triangle.txt",
        "triangle.xml",
        "pyntm.csv",
        "line.graph",
        "book.xlsx"
      })
  void aNetwork(String name) {
    survives(sample(name), file -> checkStorable(read(OPTIONS, file)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "demands.csv",
        "matrix.csv",
        "periods.csv",
        "dated.csv",
        "tiers.csv",
        "nodes.csv",
        "line.demands"
      })
  void aFileBesideANetwork(String name) {
    InputFile network = sample(name.startsWith("line") ? "line.graph" : "links.csv");

    survives(sample(name), file -> checkStorable(read(OPTIONS, network, file)));
  }

  @Test
  void theOtherNativeDocuments() {
    Scenario scenario = read(OPTIONS, sample("everything.yaml"));
    ForecastEvent event = new ForecastEvent("e", "n", DemandForecast.of(scenario));

    survives(
        new InputFile("s.json", ScenarioWriter.toBytes(scenario, Syntax.JSON)),
        file -> checkStorable(read(OPTIONS, file)));
    survives(sample("what-if.yaml"), file -> WhatIf.read(file, OPTIONS));
    survives(
        new InputFile("event", event.toBytes()),
        file -> {
          ForecastEvent.idOf(file.bytes());
          ForecastEvent.read(file, OPTIONS).forecast().applyTo(scenario);
        });
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "xl/workbook.xml",
        "xl/styles.xml",
        "xl/sharedStrings.xml",
        "xl/worksheets/sheet4.xml"
      })
  void thePartsOfAWorkbook(String part) {
    InputFile book = sample("book.xlsx");

    survives(
        ROUNDS / 5,
        random ->
            Workbooks.edit(
                book, part, xml -> new String(damage(xml.getBytes(UTF_8), random), UTF_8)),
        file -> checkStorable(read(OPTIONS, file)));
  }

  private static void checkStorable(Scenario scenario) {
    byte[] stored = ScenarioWriter.toBytes(scenario, Syntax.JSON);
    try {
      assertThat(ScenarioReader.readStored(stored)).isEqualTo(scenario);
    } catch (InputException e) {
      throw new AssertionError("accepted, but cannot be stored", e);
    }
  }

  private static void survives(InputFile sample, Consumer<InputFile> reader) {
    survives(
        ROUNDS, random -> new InputFile(sample.name(), damage(sample.bytes(), random)), reader);
  }

  private static void survives(
      int rounds, Function<SplittableRandom, InputFile> damaged, Consumer<InputFile> reader) {
    int refused = 0;
    for (int seed = 0; seed < rounds; seed++) {
      InputFile file = damaged.apply(new SplittableRandom(seed));
      try {
        reader.accept(file);
      } catch (InputException e) {
        refused++;
        assertThat(e.problems()).as("seed %d", seed).isNotEmpty();
        assertThat(e.getMessage()).as("seed %d", seed).doesNotContain("Exception", "java.", "\0");
      } catch (RuntimeException | AssertionError e) {
        throw new AssertionError("seed " + seed + " of " + file.name(), e);
      }
    }
    assertThat(refused).as("refusals").isPositive();
  }

  private static byte[] damage(byte[] original, SplittableRandom random) {
    byte[] bytes = original;
    for (int blows = 1 + random.nextInt(3); blows > 0 && bytes.length > 0; blows--) {
      int start = random.nextInt(bytes.length);
      int end = Math.min(bytes.length, start + random.nextInt(random.nextBoolean() ? 3 : 40));
      int elsewhere = random.nextInt(bytes.length);
      byte[] inserted =
          switch (random.nextInt(8)) {
            case 0, 1 -> new byte[0];
            case 2 -> new byte[] {(byte) random.nextInt(256)};
            case 3 ->
                Arrays.copyOfRange(
                    bytes, elsewhere, Math.min(bytes.length, elsewhere + random.nextInt(80)));
            default -> SPLINTERS.get(random.nextInt(SPLINTERS.size())).getBytes(UTF_8);
          };
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      out.write(bytes, 0, start);
      out.writeBytes(inserted);
      out.write(bytes, end, random.nextInt(15) == 0 ? 0 : bytes.length - end);
      bytes = out.toByteArray();
    }
    return bytes;
  }
}
