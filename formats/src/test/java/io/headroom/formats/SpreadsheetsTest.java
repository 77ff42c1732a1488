package io.headroom.formats;

import static io.headroom.formats.Inputs.LINKS;
import static io.headroom.formats.Inputs.loads;
import static io.headroom.formats.Inputs.options;
import static io.headroom.formats.Inputs.problem;
import static io.headroom.formats.Inputs.read;
import static io.headroom.formats.Inputs.refusal;
import static io.headroom.formats.Inputs.sample;
import static io.headroom.formats.Inputs.sampleText;
import static io.headroom.formats.Inputs.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.tuple;

import io.headroom.engine.model.CapacityModule;
import io.headroom.engine.model.Link;
import io.headroom.engine.model.Node;
import io.headroom.engine.model.Period;
import io.headroom.engine.model.Scenario;
import io.headroom.engine.model.Tier;
import io.headroom.formats.input.InputFile;
import io.headroom.formats.input.Limits;
import io.headroom.formats.input.ReadOptions;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpreadsheetsTest {
  private static Map<String, Double> loadsOf(String demands, String... options) {
    return loads(read(options(options), LINKS, demands.replace("\\n", "\n").replace("\\t", "\t")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "from,to,load\na,b,1250.5M\na,c,20 Mbit/s",
        "SOURCE,DESTINATION,TRAFFIC (MBPS)\r\nA,B,1250.5\r\nA,C,20\r\n",
        "A end;Z end;Busy-hour demand [Gbit/s]\ra;b;1,2505\ra;c;0,02",
        "sep=;\nsrc;dst;load_mbps\na;b;1.250,5\na;c;20",
        "From\tTo\tLoadKbps\na\tb\t1 250 500\na\tc\t20'000",
        "from,to,load in Mb/s\n\"a\", \"b\",\"1,250.50\"\na ,c\u00a0, 2.0E+01 ",
        "Forecast for the 100 Gbit/s core,,\nRates in Mbit/s,,\n,,\n,From,To,Traffic\n,a,b,1250.5\n,,,\n,a,c,20\n,Total,,1270.5",
        "from,to,load,unit,notes\na,b,1.2505,Gbps,\"two\nlines\"\n# later\na,c,20,Mbps",
        "unit: Mbit/s\nfrom,to,load\na,b,1250.5\na,c,20",
        "from,to,load\n,,Mbit/s\na,b,1250.5\nfrom,to,load\na,c,20",
        "Mbit/s,a,b,c,Total\na,-,1250.5,20,1270.5\nb,0,x,,0\nc,,,,\nTotal,0,1250.5,20,1270.5",
        "Matrix (Mbps);;;\nFrom \\ To;c;B;A\nA;20;1250,5;0\nB;;;\nC;-;-;-",
      })
  void aTableAsPeopleSaveItReadsAsTheCleanOne(String demands) {
    Scenario scenario = read(LINKS, demands);

    assertThat(loads(scenario)).containsOnly(entry("a->b", 1250.5), entry("a->c", 20.0));
    assertThat(scenario.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "UTF-32LE, true",
    "windows-1252, false"
  })
  void everyFormatReadsTheSameInAnyCommonEncoding(String encoding, boolean marked) {
    for (String name :
        List.of(
            "links.csv",
            "everything.yaml",
            "ring.gml",
            "ring.graphml",
            "triangle.txt",
            "pyntm.csv",
            "line.graph")) {
      String saved = (marked ? "\ufeff" : "") + sampleText(name).replace("\n", "\r\n");
      InputFile file = new InputFile(name, saved.getBytes(Charset.forName(encoding)));

      assertThat(read(options("unit", "M"), file))
          .isEqualTo(read(options("unit", "M"), sample(name)));
    }
  }

  @Test
  void anotherCodePageHasToBeNamed() {
    InputFile file =
        new InputFile(
            "f", "from,to,capacity\nМосква,Тверь,1G".getBytes(Charset.forName("windows-1251")));

    assertThat(refusal(() -> read(ReadOptions.DEFAULT, file)))
        .hasMessageContainingAll("line 2", "--encoding");
    assertThat(read(options("encoding", "windows-1251"), file).links().get(0).from())
        .isEqualTo("Москва");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          from;to;load\\na;b;1,250 M     | decimal  | comma  | 1.25
          from,to,load\\na,b,"1,250 M"   | decimal  | point  | 1250
          from\\tto\\tload\\na\\tb\\t1.250M | decimal  | comma  | 1250
          from,to,load\\na,b,10 GB       | gb-means | bits   | 10000
          from,to,load (MB/s)\\na,b,10   | gb-means | bytes  | 80
          from,to,load\\na,b,10          | unit     | kbit/s | 0.01
          """)
  void whatIsAmbiguousNamesTheOptionThatSettlesIt(
      String table, String option, String value, double load) {
    assertThat(refusal(() -> loadsOf(table))).hasMessageContainingAll("f1, line", "--" + option);
    assertThat(loadsOf(table, option, value)).containsOnly(entry("a->b", load));
  }

  @Test
  void theRestOfTheTableSettlesASeparatorButNamesDoNot() {
    assertThat(loadsOf("from;to;load (M)\na;b;1,250\na;c;0,5")).containsEntry("a->b", 1.25);
    assertThat(loadsOf("from;to;load (M)\na;b;1,250\na;c;1,000,000")).containsEntry("a->b", 1250.0);
    assertThat(loadsOf("from;to;load (M);peak (M)\na;b;1.250;2,5")).containsEntry("a->b", 1250.0);
    assertThat(loadsOf("from,to,load (M)\na,b,1.250")).containsEntry("a->b", 1.25);
    assertThat(problem(LINKS, "id;from;to;load (M)\n1.1;a;b;1,250")).contains("--decimal");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          from,to,load (M)\\na,b,1,5                | line 2, column 4: the row has more cells
          from,to,load (M)\\na,b,                   | line 2, column 3: demand from 'a' to 'b': load is missing
          from,to,load (M)\\na,#REF!,1              | spreadsheet error #REF!
          from,to,load (M)\\na,b,1\\nc              | line 3
          from;to;load (M)\\na;b;12,34,5            | separators are out of place
          from,to,load (M)\\n"a,b,1\\na,c,2         | quote
          from,to,traffic (TB/month)\\na,b,1        | not understood: 'traffic (TB/month)'
          from,to,load,traffic\\na,b,1G,2G          | mean the same thing
          here,there,amount\\na,b,1                 | no header was recognised in 'here', 'there', 'amount'
          M,a,b\\na,0,1,7\\nb,1,0                   | no node's name above it
          """)
  void refusesWithThePlaceAndTheCause(String table, String cause) {
    assertThat(refusal(() -> loadsOf(table))).hasMessageContaining(cause);
  }

  @Test
  void bandwidthIsOfDemandsOnlyInAFileNamedForThem() {
    InputFile links = text("traffic-study.links.csv", "A end,B end,Bandwidth\na,b,10G");
    InputFile demands = text("traffic-study.demands.csv", "A end,B end,Bandwidth\na,b,1G");

    Scenario scenario = read(ReadOptions.DEFAULT, links, demands);

    assertThat(scenario.links()).containsExactly(Link.duplex("a-b", "a", "b", 1e10));
    assertThat(loads(scenario)).containsOnly(entry("a->b", 1000.0));
  }

  @Test
  void aListAndAMatrixGiveTheSameDemands() {
    assertThat(read(ReadOptions.DEFAULT, sample("links.csv"), sample("matrix.csv")))
        .isEqualTo(read(ReadOptions.DEFAULT, sample("links.csv"), sample("demands.csv")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "from,to,Load Q3 2027 (Mbps),2027-Q1\na,b,20,10\na,c,5,-",
        "from;to;01.07.2027 (Mbps);1 Jan 2027\na;b;20;10\na;c;5;0",
        "quarter,from,to,load\n2027Q1,a,b,10M\n2027Q3,A,B,20M\n2027Q3,a,c,5M",
        "2027-01 (Mbps),a,b,c\na,,10,\n\n2027-07 (Mbps),a,b,c\na,,20,5"
      })
  void loadsByPeriodComeAsColumnsRowsOrMatrices(String table) {
    Scenario scenario = read(options("date-order", "dmy"), LINKS, table);

    assertThat(loads(scenario)).containsOnly(entry("a->b", 10.0), entry("a->c", 0.0));
    assertThat(scenario.forecast().periods())
        .extracting(Period::date, Period::loads)
        .containsExactly(
            tuple(LocalDate.of(2027, 1, 1), Map.of("a->b", 10e6, "a->c", 0.0)),
            tuple(LocalDate.of(2027, 7, 1), Map.of("a->b", 20e6, "a->c", 5e6)));
  }

  @Test
  void oneDateThatCanBeReadOnlyOneWaySettlesTheOthers() {
    assertThat(problem(LINKS, "from,to,03/04/2027\na,b,1G")).contains("--date-order");
    assertThat(
            read(LINKS, "from,to,03/04/2027,03/14/2028\na,b,1G,2G")
                .forecast()
                .periods()
                .get(0)
                .id())
        .isEqualTo("2027-03-04");
    assertThat(
            read(LINKS, "date,from,to,load\n03/04/2027,a,b,1G\n14/03/2028,a,b,2G")
                .forecast()
                .periods()
                .get(0)
                .id())
        .isEqualTo("2027-04-03");
  }

  @Test
  void oneSheetMayHoldSeveralTables() {
    Scenario scenario =
        read(
            """
            Links
            from,to,speed
            a,b,10GE

            Tiers
            tier,speed (Mbps),2027,2028
            slow,20,70,40
            fast,1000,30,60

            Demands
            demand,from,to,traffic,growth
            web,a,b,1G,20%
            capacity,cost
            100G,30
            """);

    assertThat(scenario.links()).containsExactly(Link.duplex("a-b", "a", "b", 1e10));
    assertThat(scenario.tiers())
        .containsExactly(new Tier("slow", 20e6, 0.7), new Tier("fast", 1e9, 0.3));
    assertThat(scenario.forecast().periods().get(1).tiers())
        .extracting(Tier::share)
        .containsExactly(0.4, 0.6);
    assertThat(scenario.forecast().growth().demands()).containsOnly(entry("web", 0.2));
    assertThat(scenario.purchasing().modules()).containsExactly(new CapacityModule(1e11, 30));
  }

  @Test
  void linksListedInBothDirectionsAreNotDoubledInSilence() {
    String both = "from,to,capacity\na,b,10G\nb,a,5G";

    assertThat(read(both).links())
        .extracting(Link::oneWay, Link::circuit)
        .containsExactly(tuple(true, "a-b"), tuple(true, "a-b"));
    assertThat(read(both).warnings()).singleElement().asString().contains("--link-rows duplex");
    assertThat(read(options("link-rows", "duplex"), both).links()).noneMatch(Link::oneWay);
    assertThat(read(both + "\nb,c,1G").warnings())
        .singleElement()
        .asString()
        .contains("parallel duplex", "'a-b'");
  }

  @Test
  void namesTakeTheCommonestSpellingUnlessBothAreListed() {
    assertThat(read("from,to,capacity\nLYON,a,1G\nLyon,b,1G\nLyon,c,1G").links())
        .extracting(Link::from)
        .containsOnly("Lyon");
    assertThat(
            problem(
                "links: [{from: ab, to: AB, capacity: 1G}, {from: ab, to: c, capacity: 1G}]",
                "from,to,load\nAb,c,1M"))
        .contains("'Ab' could be any of 'ab', 'AB'");
  }

  @Test
  void halfAMatrixIsNotMirroredAndSaysSo() {
    Scenario scenario =
        read(
            "from,to,capacity\nTO,MI,1G\nMI,RM,1G", "From (Mbps),TO,MI,RM\nTO,,1,2\nMI,,,3\nRM,,,");

    assertThat(loads(scenario))
        .containsOnly(entry("TO->MI", 1.0), entry("TO->RM", 2.0), entry("MI->RM", 3.0));
    assertThat(scenario.warnings()).singleElement().asString().contains("half of the matrix");
  }

  @Test
  void aNodeNamedLikeAColumnMakesNoMatrix() {
    Scenario scenario =
        read("from,to,capacity\nLON,PAR,1G", "node,lat,lon\nLON,51.5,-0.1\nPAR,48.9,2.4");

    assertThat(scenario.nodes()).extracting(Node::lat).containsExactly(51.5, 48.9);
    assertThat(scenario.demands()).isEmpty();
  }

  @Test
  void whatIsIgnoredIsNamed() {
    Scenario scenario =
        read(
            "from,to,capacity,metric,status,notes\na,b,1G,5,planned,x\nSouth\nb,c,1G,,live,y\nSource: the NOC");

    assertThat(scenario.warnings())
        .containsExactly(
            "f0: columns were ignored: 'status'.",
            "f0: rows that hold only a heading were ignored, such as line 3.",
            "f0: some links have no metric, and take 1: 1 of 2.",
            "f0: the text under the table was ignored, from line 5.");
  }

  @Test
  void theFenceOfATableCopiedFromMarkdownIsNoNode() {
    Scenario scenario =
        read(
            "```csv\nnode,lat,lon\na,1,2\nb,3,4\n```\n",
            "from,to,capacity\na,b,10G\n",
            "from,to,load\na,b,1G\n");

    assertThat(scenario.nodes()).extracting(Node::id).containsExactly("a", "b");
  }

  /** The sample was written by XlsxWriter, with formats, formulas, a cover and a hidden sheet. */
  @Test
  void aWorkbookIsReadAsItsCellsAreShown() {
    Scenario scenario = read(ReadOptions.DEFAULT, sample("book.xlsx"));

    assertThat(scenario.links())
        .extracting(Link::id, Link::capacity)
        .containsExactly(
            tuple("Köln-Málaga", 10e9), tuple("Málaga-Lyon", 2.488e9), tuple("Lyon-007", 10e9));
    assertThat(scenario.tiers())
        .containsExactly(new Tier("mobile", 20e6, 0.3), new Tier("fibre", 1e9, 0.7));
    assertThat(scenario.forecast().periods())
        .extracting(Period::id, Period::loads)
        .containsExactly(
            tuple("2027-04-03", Map.of("Köln->007", 1.125e6)),
            tuple("2028-01", Map.of("Köln->007", 2.25e6)));
    assertThat(String.join(" ", scenario.warnings())).contains("hidden sheet 'Old'", "'Cover'");
  }

  @Test
  void aFaultInAWorkbookNamesItsSheetAndCell() {
    InputFile broken =
        Workbooks.edit(
            sample("book.xlsx"), "xl/worksheets/sheet4.xml", xml -> xml.replace("<v>2.25</v>", ""));

    assertThat(refusal(() -> read(ReadOptions.DEFAULT, broken)))
        .hasMessageContainingAll("book.xlsx, sheet 'Demands', line 3, column 4", "#UNCALCULATED!");
  }

  @Test
  void theExampleIsAScenarioWithNothingToWarnOf() throws IOException {
    try (Stream<Path> paths = Files.list(Path.of("../examples/spreadsheet"))) {
      Scenario scenario =
          ScenarioReader.read(
              paths.map(path -> InputFile.read(path, Limits.DEFAULT)).toList(),
              ReadOptions.DEFAULT);

      assertThat(scenario.forecast().periods()).hasSize(3);
      assertThat(scenario.warnings()).isEmpty();
    }
  }
}
