package io.headroom.formats;

import static io.headroom.formats.Inputs.LINKS;
import static io.headroom.formats.Inputs.options;
import static io.headroom.formats.Inputs.read;
import static io.headroom.formats.Inputs.refusal;
import static io.headroom.formats.Inputs.sample;
import static org.assertj.core.api.Assertions.assertThat;

import io.headroom.formats.input.InputException;
import io.headroom.formats.input.InputFile;
import io.headroom.formats.input.Limits;
import io.headroom.formats.input.ReadOptions;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LimitsTest {
  private static ReadOptions limited(String name, long most) {
    return options("unit", "M").withLimits(Limits.DEFAULT.with(Map.of(name, String.valueOf(most))));
  }

  @ParameterizedTest
  @CsvSource({
    "max-nodes, 4, links.csv",
    "max-nodes, 4, ring.gml",
    "max-links, 5, line.graph",
    "max-links, 3, ring.graphml",
    "max-links, 4, pyntm.csv",
    "max-demands, 2, triangle.xml",
    "max-demands, 3, everything.yaml",
    "max-periods, 3, everything.yaml",
    "max-period-loads, 2, book.xlsx",
    "max-nesting, 5, everything.yaml",
    "max-nesting, 3, ring.gml",
    "max-nesting, 4, ring.graphml"
  })
  void inputAtALimitIsReadAndPastItRefused(String limit, int needed, String sample) {
    assertThat(read(limited(limit, needed), sample(sample)).links()).isNotEmpty();

    InputException refusal = refusal(() -> read(limited(limit, needed - 1), sample(sample)));
    assertThat(refusal.tooLarge()).isTrue();
    assertThat(refusal).hasMessageContainingAll(sample, "--" + limit);
  }

  @Test
  void aStreamIsNotReadPastTheLimit() {
    InputStream content = new ByteArrayInputStream(new byte[5000]);
    Limits limits = Limits.DEFAULT.with(Map.of("max-file-size", "1 kB"));

    assertThat(refusal(() -> InputFile.read("upload", content, limits)).tooLarge()).isTrue();
    assertThat(content).hasBinaryContent(new byte[5000 - 1025]);
  }

  @Test
  void whatWouldUnpackPastTheMemoryIsRefusedAsTooLarge() {
    StringBuilder aliases = new StringBuilder("a0: &a0 [x, x, x, x, x, x, x, x, x]\n");
    for (int i = 1; i < 12; i++) {
      aliases.append("a%d: &a%d [%s]\n".formatted(i, i, ("*a" + (i - 1) + ", ").repeat(9)));
    }
    InputFile padded =
        Workbooks.edit(
            sample("book.xlsx"), "xl/worksheets/sheet2.xml", xml -> xml + " ".repeat(200_000));

    assertThat(
            List.of(
                refusal(() -> read(aliases.toString())),
                refusal(() -> read("name: " + "[".repeat(5000))),
                refusal(() -> read(LINKS + ",".repeat(1_100_000))),
                refusal(() -> read("periods: {start: 2027, every: month, count: 2000000000}")),
                refusal(() -> read(limited("max-unpacked-size", 100_000), padded)),
                refusal(
                    () ->
                        read(
                            options("gravity", "1G").withLimits(limited("max-demands", 5).limits()),
                            LINKS))))
        .allMatch(InputException::tooLarge);
  }

  @Test
  void readingStopsAfterAThousandProblems() {
    InputException refusal =
        refusal(() -> read(LINKS, "from,to,load\n" + "a,b,much\n".repeat(1500)));

    assertThat(refusal.tooLarge()).isFalse();
    assertThat(refusal.problems()).hasSize(1001).last().asString().contains("stopped looking");
  }

  @Test
  void aBadOptionIsRefusedByNameAndNoneRaisesALimit() {
    assertThat(refusal(() -> options("decimal", "dot")))
        .hasMessage("--decimal: choose point or comma, not 'dot'");
    assertThat(refusal(() -> options("gravity", "100")))
        .hasMessageContainingAll("--gravity", "no unit");
    assertThat(refusal(() -> options("max-demands", "9"))).hasMessageContaining("unknown option");
    assertThat(refusal(() -> limited("max-nodes", -1))).hasMessageContaining("HEADROOM_MAX_NODES");
  }
}
