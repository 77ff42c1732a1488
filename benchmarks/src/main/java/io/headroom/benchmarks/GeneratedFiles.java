package io.headroom.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.headroom.formats.input.InputFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** A ring of nodes and any number of demands between them, as files of each format. */
final class GeneratedFiles {
  private final int rows;
  private final int nodes;

  private GeneratedFiles(int rows) {
    this.rows = rows;
    nodes = (int) Math.sqrt(rows) + 2;
  }

  /** Files with so many demands; for the graph formats, which have none, so many links. */
  static List<InputFile> of(String format, int rows) throws IOException {
    GeneratedFiles files = new GeneratedFiles(rows);
    return switch (format) {
      case "csv" ->
          List.of(
              files.ring(),
              text("from,to,load (Mbit/s)\n" + files.demands("n%2$d,n%3$d,%4$d.5\n")));
      case "matrix" -> List.of(files.ring(), text(files.matrix()));
      case "xlsx" -> List.of(files.ring(), files.workbook());
      case "yaml" ->
          List.of(
              files.ring(),
              text(
                  "unit: Mbit/s\ndemands:\n"
                      + files.demands("- {id: d%d, from: n%d, to: n%d, load: %d.5}\n")));
      case "json" ->
          List.of(
              files.ring(),
              text(
                  "{\"unit\":\"Mbit/s\",\"demands\":["
                      + files
                          .demands(
                              "{\"id\":\"d%d\",\"from\":\"n%d\",\"to\":\"n%d\",\"load\":%d.5},")
                          .replaceFirst(",$", "]}")));
      case "repetita" ->
          List.of(
              text(files.repetitaGraph()),
              text("DEMANDS " + rows + "\n" + files.demands("d%d %d %d %d\n")));
      case "sndlib" ->
          List.of(
              files.ring(),
              text(
                  "META (\nunit = MBITPERSEC\n)\nDEMANDS (\n"
                      + files.demands("d%d ( n%d n%d ) 1 %d.5 UNLIMITED\n")
                      + ")\n"));
      case "graphml" ->
          List.of(
              text(
                  "<graphml><graph>"
                      + files.eachNode("<node id='n%d'/>\n")
                      + files.demands(
                          "<edge source='n%2$d' target='n%3$d'><data key='speed'>%4$dG</data></edge>\n")
                      + "</graph></graphml>"));
      default -> throw new IllegalArgumentException("no such format: " + format);
    };
  }

  private InputFile ring() {
    return text("from,to,capacity\n" + eachNode("n%d,n%d,100G\n"));
  }

  private String repetitaGraph() {
    return "NODES "
        + nodes
        + "\n"
        + eachNode("n%d 0 0\n")
        + "EDGES "
        + nodes
        + "\n"
        + eachNode("e%1$d %1$d %2$d 1 100000000 0\n");
  }

  private String matrix() {
    StringBuilder text = new StringBuilder("Mbit/s").append(eachNode(",n%d"));
    for (int row = 0; row < rows; row++) {
      int column = row % (nodes - 1);
      text.append(column == 0 ? "\nn" + from(row) : "")
          .append(column == from(row) ? ",," : ",")
          .append(load(row));
    }
    return text.toString();
  }

  private InputFile workbook() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook workbook = new Workbook(bytes, "Headroom", null)) {
      Worksheet sheet = workbook.newWorksheet("Demands");
      sheet.value(0, 0, "from");
      sheet.value(0, 1, "to");
      sheet.value(0, 2, "load (Mbit/s)");
      for (int row = 0; row < rows; row++) {
        sheet.value(row + 1, 0, "n" + from(row));
        sheet.value(row + 1, 1, "n" + to(row));
        sheet.value(row + 1, 2, load(row));
        if (row % 1000 == 999) {
          sheet.flush();
        }
      }
    }
    return new InputFile("workbook", bytes.toByteArray());
  }

  /** The template's arguments are a row's number, source, destination and load. */
  private String demands(String template) {
    return IntStream.range(0, rows)
        .mapToObj(row -> String.format(Locale.ROOT, template, row, from(row), to(row), load(row)))
        .collect(Collectors.joining());
  }

  /** The template's arguments are a node's number and the next one's. */
  private String eachNode(String template) {
    return IntStream.range(0, nodes)
        .mapToObj(node -> String.format(Locale.ROOT, template, node, (node + 1) % nodes))
        .collect(Collectors.joining());
  }

  private int from(int row) {
    return row / (nodes - 1);
  }

  private int to(int row) {
    int other = row % (nodes - 1);
    return other < from(row) ? other : other + 1;
  }

  private static int load(int row) {
    return 100 + row % 900;
  }

  private static InputFile text(String content) {
    return new InputFile("text", content.getBytes(UTF_8));
  }
}
