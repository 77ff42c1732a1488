package io.headroom.system.dashboard;

import static io.headroom.system.dashboard.SampleRun.list;
import static java.util.Comparator.comparingDouble;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import io.headroom.system.harness.Cli;
import io.headroom.system.harness.Http;
import io.headroom.system.harness.Stack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each view of a stored result, held against the whole result sorted and filtered here. */
class ResultTablesIT {
  private final Http http = Stack.shared().http();
  private final SampleRun run = SampleRun.shared();

  @Test
  void theStoredResultIsWhatSolvePrints() {
    Cli.Result solved =
        Stack.shared()
            .cli()
            .run(
                "solve",
                SampleRun.FILE,
                "--name",
                run.network(),
                "--failures",
                SampleRun.FAILURES,
                "--format",
                "json");

    assertThat(run.result()).isEqualTo(solved.ok().json());
    assertThat(run.result().at("/plan/purchases")).isNotEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"links", "demands", "failures"})
  void pagesCoverATableExactlyOnce(String table) {
    List<JsonNode> all = run.rows(table);
    List<JsonNode> paged = new ArrayList<>();
    for (int offset = 0; offset < all.size() + 7; offset += 7) {
      JsonNode page = run.get(table, "offset", offset, "limit", 7);
      assertThat(page.get("total").asInt()).isEqualTo(all.size());
      paged.addAll(list(page.get("rows")));
    }
    assertThat(paged).isNotEmpty().isEqualTo(all);
  }

  @ParameterizedTest
  @ValueSource(strings = {"links", "demands", "failures"})
  void everyFigureSortsBothWaysWithAbsentOnesLast(String table) {
    List<JsonNode> all = run.rows(table);
    for (Map.Entry<String, JsonNode> column : all.get(0).properties()) {
      String field = column.getKey();
      if (all.stream().anyMatch(row -> row.get(field).isNumber())) {
        Comparator<JsonNode> absentLast = Comparator.comparing(row -> row.get(field).isNull());
        Comparator<JsonNode> rising = comparingDouble(row -> row.get(field).asDouble());
        assertThat(rows(table, "sort", field))
            .as(field)
            .isEqualTo(all.stream().sorted(absentLast.thenComparing(rising)).toList());
        assertThat(rows(table, "sort", field, "order", "desc"))
            .as(field)
            .isEqualTo(all.stream().sorted(absentLast.thenComparing(rising.reversed())).toList());
      }
    }
  }

  @Test
  void periodsSortByDateNotByName() {
    assertThat(
            rows("links", "sort", "period", "order", "desc").stream()
                .map(row -> row.get("period").asText())
                .distinct())
        .containsExactly("at last", "later", "now");
    assertThat(
            rows("links", "sort", "firstBreach").stream()
                .map(row -> row.get("firstBreach").asText())
                .distinct())
        .hasSizeGreaterThan(2)
        .isSortedAccordingTo(
            Comparator.comparing(List.of("now", "later", "at last", "null")::indexOf));
  }

  @Test
  void filtersCombine() {
    assertKept(
        "demands",
        row -> is(row, "period", "later") && is(row, "tier", "fibre"),
        "period",
        "later",
        "tier",
        "fibre");
    assertKept("demands", row -> is(row, "id", "NULL"), "id", "NULL");
    assertKept("links", row -> is(row, "meetsTarget", "false"), "missing", true);
    assertKept("links", row -> is(row, "meetsTarget", "true"), "missing", false);
    assertKept("failures", row -> is(row, "kind", "node"), "kind", "node");
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '"',
      value = {"%, %", "_, _", "\\, \\", "\"'; DROP\", \"'; drop\"", "åRHUS, Århus", "<IMG, <img"})
  void searchTakesTextLiterallyInAnyCase(String typed, String stored) {
    assertKept(
        "links",
        row ->
            List.of("id", "from", "to").stream()
                .anyMatch(f -> row.get(f).asText().contains(stored)),
        "q",
        typed);
  }

  @ParameterizedTest
  @CsvSource({
    "links, sort, load;select, sort must be one of",
    "links, order, up, order must be one of",
    "links, tier, fibre, cannot be filtered by tier",
    "links, period, latr, did you mean 'later'",
    "demands, status, fine, status must be one of",
    "demands, limit, 1001, limit must be",
    "demands, offset, x, offset must be",
    "export, format, pdf, format must be one of",
    "paths, demand, nobody, nobody",
    "link-states, failure, spur, kind is required"
  })
  void aBadParameterIsNamed(String route, String name, String value, String message) {
    Http.Reply reply = http.get(run.path(route, name, value));

    assertThat(reply.status()).isEqualTo(400);
    assertThat(reply.json().get("message").asText()).contains(message);
  }

  @Test
  void theOverviewLeadsWithTheWorst() {
    JsonNode overview = run.get("overview");

    assertThat(overview.get("verdict")).isEqualTo(run.result().get("verdict"));
    assertThat(overview.get("planCost")).isEqualTo(run.result().at("/plan/cost"));
    assertThat(overview.at("/counts/demands").asInt()).isEqualTo(run.rows("demands").size());
    assertThat(overview.at("/worstLinks/0/worstUtilization").asDouble())
        .isEqualTo(
            run.rows("links").stream()
                .mapToDouble(row -> row.get("worstUtilization").asDouble())
                .max()
                .orElseThrow());
    assertThat(list(overview.get("worstLinks")))
        .extracting(row -> List.of(row.get("id"), row.get("from")))
        .hasSize(10)
        .doesNotHaveDuplicates();
    assertThat(overview.at("/slowestDemands/0/worstThroughput").asDouble()).isZero();
    assertThat(run.get("plan").get("plan")).isEqualTo(run.result().get("plan"));
  }

  @Test
  void theSlowestOfEachPeriodCanBeAskedForAlone() {
    List<JsonNode> slowest = new ArrayList<>();
    for (JsonNode period : run.rows("periods")) {
      slowest.addAll(
          rows("demands", "period", period.get("id").asText(), "sort", "quality").subList(0, 3));
    }
    JsonNode result = run.get("result", "slowest", 3);

    assertThat(list(result.get("demands"))).hasSize(9).isSubsetOf(run.rows("demands"));
    assertThat(result.get("demands").findValues("worstThroughput"))
        .containsExactlyInAnyOrderElementsOf(
            slowest.stream().map(row -> row.get("worstThroughput")).toList());
    assertThat(result.get("links")).isEqualTo(run.result().get("links"));
  }

  @Test
  void tiersAddUpToThePeriod() {
    List<JsonNode> tiers = list(run.get("tiers", "period", "later").get("tiers"));
    JsonNode period = run.result().at("/periods/1");

    assertThat(tiers)
        .extracting(tier -> tier.get("tier").textValue())
        .containsExactly("mobile", "fibre", null);
    assertThat(tiers.stream().mapToDouble(tier -> tier.get("load").asDouble()).sum())
        .isCloseTo(period.get("load").asDouble(), withinPercentage(1e-9));
    assertThat(tiers.stream().mapToInt(tier -> tier.get("missing").asInt()).sum())
        .isEqualTo(period.get("demandsMissingTarget").asInt());
  }

  @Test
  void csvFollowsTheFiltersAndHoldsNoFormula() {
    Http.Reply reply =
        http.get(run.path("export", "format", "csv", "table", "demands", "id", "@video")).ok();

    assertThat(reply.body().lines()).hasSize(1 + 3 * 2);
    assertThat(reply.body()).contains("@video").doesNotContainPattern("(?m)(^|,)\"?[=@]");
    assertThat(reply.header("Content-Disposition"))
        .startsWith("attachment; filename=\"O_Brien__st_")
        .contains("filename*=UTF-8''O_Brien_%C3%98st_");
  }

  @Test
  void theWorkbookIsWhole(@TempDir Path folder) throws IOException {
    byte[] workbook = http.get(run.path("export", "format", "xlsx")).ok().bytes();

    try (ZipFile zip = new ZipFile(Files.write(folder.resolve("run.xlsx"), workbook).toFile())) {
      assertThat(zip.stream().map(ZipEntry::getName))
          .contains("xl/workbook.xml", "xl/worksheets/sheet5.xml");
    }
  }

  private List<JsonNode> rows(String table, Object... parameters) {
    return list(http.get(run.path(table, parameters) + "&limit=1000").ok().json().get("rows"));
  }

  private void assertKept(String table, Predicate<JsonNode> kept, Object... parameters) {
    assertThat(rows(table, parameters))
        .hasSizeBetween(1, run.rows(table).size() - 1)
        .isEqualTo(run.rows(table).stream().filter(kept).toList());
  }

  private static boolean is(JsonNode row, String field, String value) {
    return row.get(field).asText().equals(value);
  }
}
