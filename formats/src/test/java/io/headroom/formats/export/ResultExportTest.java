package io.headroom.formats.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.headroom.engine.Headroom;
import io.headroom.engine.model.FailureKind;
import io.headroom.engine.model.RunOptions;
import io.headroom.engine.result.DemandResult;
import io.headroom.engine.result.FailureResult;
import io.headroom.engine.result.LinkResult;
import io.headroom.engine.result.PeriodSummary;
import io.headroom.engine.result.Purchase;
import io.headroom.engine.result.RunResult;
import io.headroom.engine.result.SliceResult;
import io.headroom.formats.ScenarioReader;
import io.headroom.formats.input.InputFile;
import io.headroom.formats.input.Limits;
import io.headroom.formats.input.ReadOptions;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.lang.reflect.RecordComponent;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ResultExportTest {
  private static final RunResult RESULT =
      Headroom.solve(
          ScenarioReader.read(
              List.of(
                  InputFile.read(
                      Path.of("src/test/resources/samples/planned.yaml"), Limits.DEFAULT)),
              ReadOptions.DEFAULT),
          RunOptions.DEFAULT.withFailures(FailureKind.LINK));

  private static List<CSVRecord> csv(ResultTable table) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ResultExport.csv(RESULT, table, out);
    return CSVFormat.RFC4180
        .builder()
        .setHeader()
        .get()
        .parse(new StringReader(out.toString(UTF_8)))
        .getRecords();
  }

  private static String part(ByteArrayOutputStream workbook, String name) throws IOException {
    try (ZipFile zip =
        ZipFile.builder()
            .setSeekableByteChannel(new SeekableInMemoryByteChannel(workbook.toByteArray()))
            .get()) {
      return new String(zip.getInputStream(zip.getEntry(name)).readAllBytes(), UTF_8);
    }
  }

  @Test
  void csvHasUnitsInItsHeadersAndEveryDigit() throws IOException {
    List<CSVRecord> rows = csv(ResultTable.LINKS);

    assertThat(rows).hasSameSizeAs(RESULT.links());
    assertThat(rows.get(0).get("capacity (bit/s)")).isEqualTo("1000000000");
    assertThat(Double.parseDouble(rows.get(0).get("congestion (fraction)")))
        .isEqualTo(RESULT.links().get(0).congestion());
    assertThat(csv(ResultTable.UPGRADES).get(0).get("modules")).endsWith(" x 1 Gbit/s");
  }

  @ParameterizedTest
  @EnumSource(ResultTable.class)
  void noCsvCellStartsAFormula(ResultTable table) throws IOException {
    assertThat(
            csv(table).stream()
                .flatMap(CSVRecord::stream)
                .flatMap(cell -> Stream.of(cell.split(";"))))
        .noneMatch(cell -> cell.strip().matches("[=+@-].*"));
    assertThat(csv(ResultTable.LINKS).get(0).get("from")).isEqualTo("'=1+1");
  }

  @Test
  void aWorkbookKeepsTextAsText() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ResultExport.xlsx(RESULT, out);

    assertThat(part(out, "xl/workbook.xml"))
        .containsSubsequence("Summary", "Periods", "Links", "Demands", "Failures", "Upgrades");
    assertThat(part(out, "xl/worksheets/sheet3.xml"))
        .contains("capacity (bit/s)", "<t>=1+1</t>", "&lt;img")
        .doesNotContain("<f>");
  }

  @Test
  void aTableTooLongForASheetGoesOnInTheNext() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    WorkbookWriter workbook = new WorkbookWriter(out, 2);
    workbook.add(
        "Names",
        new Rows<>(
            List.of(new Column<String>("name", name -> name)), List.of("one", "two", "three")));
    workbook.finish();

    assertThat(part(out, "xl/workbook.xml")).contains("Names 2");
    assertThat(part(out, "xl/worksheets/sheet2.xml"))
        .contains(">name<", ">three<")
        .doesNotContain(">two<");
  }

  /** A field added to a result must be exported too; only the loads by peak have no column. */
  @Test
  void everyFieldOfARowHasAColumn() {
    Map.of(
            LinkResult.class, Columns.LINKS,
            DemandResult.class, Columns.DEMANDS,
            FailureResult.class, Columns.FAILURES,
            Purchase.class, Columns.UPGRADES,
            SliceResult.class, Columns.SLICES,
            PeriodSummary.class, Columns.PERIODS)
        .forEach(
            (row, columns) ->
                assertThat(
                        Stream.of(row.getRecordComponents())
                            .map(RecordComponent::getName)
                            .filter(name -> !name.endsWith("ByPeak")))
                    .as(row.getSimpleName())
                    .hasSameSizeAs(columns));
  }
}
