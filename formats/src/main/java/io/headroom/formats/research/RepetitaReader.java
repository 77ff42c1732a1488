package io.headroom.formats.research;

import io.headroom.engine.validation.Problem.Part;
import io.headroom.formats.draft.Draft;
import io.headroom.formats.draft.FileText;
import io.headroom.formats.draft.Place;
import io.headroom.formats.draft.Source;
import io.headroom.formats.draft.TextFields;
import io.headroom.formats.draft.UniqueNames;
import io.headroom.formats.text.Names;
import io.headroom.formats.text.RateUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads REPETITA's {@code .graph} and {@code .demands} files. Rates are kbit/s, edges are one-way,
 * and nodes are referred to by their position, from 0.
 */
public final class RepetitaReader {
  private static final RateUnit KILOBITS = new RateUnit(3, false);
  private static final Pattern SECTION =
      Pattern.compile("(NODES|EDGES|DEMANDS) (\\d{1,9})", Pattern.CASE_INSENSITIVE);
  private static final Map<String, List<String>> COLUMNS =
      Map.of(
          "NODES", List.of("label", "x", "y"),
          "EDGES", List.of("label", "src", "dest", "weight", "bw", "delay"),
          "DEMANDS", List.of("label", "src", "dest", "bw"));

  private final Source source;
  private final Draft draft;
  private final Lines lines;
  private final UniqueNames labels = new UniqueNames();
  private List<String> nodes = new ArrayList<>();
  private List<String> columns = List.of();

  private RepetitaReader(FileText text) {
    source =
        text.source()
            .with(Source.Trait.DROPS_LOOPS, Source.Trait.PAIRS_LINKS, Source.Trait.MAY_BE_SKETCH);
    draft = source.draft();
    lines = new Lines(text);
  }

  /** The section that a line such as {@code NODES 40} opens, in capitals; else null. */
  public static @Nullable String sectionOf(String line) {
    Matcher section = SECTION.matcher(line);
    return section.matches() ? section.group(1).toUpperCase(Locale.ROOT) : null;
  }

  /** Reads either file; the graph must have been read before its demands. */
  public static void read(FileText text) {
    RepetitaReader reader = new RepetitaReader(text);
    for (String line = reader.lines.next(); line != null; ) {
      line = reader.readSection(line);
    }
    if (!reader.labels.repeated().isEmpty()) {
      reader.source.warn(
          "node labels repeat, and were numbered: " + Names.list(reader.labels.repeated()) + ".");
    }
  }

  /** Reads one section, and returns the line that opens the next. */
  private @Nullable String readSection(String opening) {
    String section = sectionOf(opening);
    Place start = lines.place();
    if (section == null) {
      throw start.fatal("expected NODES, EDGES or DEMANDS and a count");
    }
    int promised = Integer.parseInt(opening.substring(opening.indexOf(' ') + 1));
    if (!section.equals("NODES") && nodes.isEmpty()) {
      nodes = new ArrayList<>(draft.numberedNodes());
      if (nodes.isEmpty()) {
        throw start.fatal("this file numbers the nodes of a REPETITA .graph file; give that too");
      }
    }
    String line = readHeader(section);
    int rows = 0;
    for (; line != null && sectionOf(line) == null; line = lines.next()) {
      readRow(section, line.split(" ", -1));
      rows++;
    }
    if (rows != promised) {
      start.problem(
          "%s promises %d rows, but %d follow%s"
              .formatted(
                  section, promised, rows, rows < promised ? "; was the file cut short?" : ""));
    }
    return line;
  }

  /** Takes the order of the columns from the header, and returns the first row. */
  private @Nullable String readHeader(String section) {
    List<String> usual = Objects.requireNonNull(COLUMNS.get(section));
    columns = usual;
    String line = lines.next();
    List<String> header = line == null ? List.of() : List.of(Names.fold(line).split(" "));
    if (!header.contains("label")) {
      return line;
    }
    columns = header;
    for (String column : usual) {
      if (!header.contains(column) && !column.equals("delay")) {
        throw lines.place().fatal("the header must name the columns " + String.join(" ", usual));
      }
    }
    List<String> extra = header.stream().filter(column -> !usual.contains(column)).toList();
    if (!extra.isEmpty()) {
      source.warn("columns of " + section + " were ignored: " + Names.list(extra) + ".");
    }
    return lines.next();
  }

  private void readRow(String section, String[] cells) {
    if (cells.length != columns.size()) {
      String expected = "expected the %d values %s, but found %d";
      throw lines
          .place()
          .fatal(expected.formatted(columns.size(), String.join(" ", columns), cells.length));
    }
    TextFields fields = new TextFields(lines.place(), KILOBITS).put("id", cell(cells, "label"));
    if (section.equals("NODES")) {
      addNode(fields, cells);
      return;
    }
    String from = node(cells, "src");
    String to = node(cells, "dest");
    if (from == null || to == null) {
      draft.problems().damaged(section.equals("EDGES") ? Part.LINK : Part.DEMAND);
    } else if (section.equals("EDGES")) {
      fields.put("from", from).put("to", to).put("oneWay", "true");
      fields.put("metric", cell(cells, "weight")).put("capacity", cell(cells, "bw"));
      draft.addLink(fields, List.of());
    } else {
      draft.addDemand(fields.put("from", from).put("to", to).put("load", cell(cells, "bw")), null);
    }
  }

  private void addNode(TextFields fields, String[] cells) {
    String name = labels.claim(cell(cells, "label"));
    nodes.add(name);
    String x = cell(cells, "x");
    String y = cell(cells, "y");
    if (!(x + y).matches("[-0.]+")) {
      fields.put("lon", x).put("lat", y);
    }
    draft.addNode(fields.put("id", name));
  }

  private @Nullable String node(String[] cells, String column) {
    String text = cell(cells, column);
    int position;
    try {
      position = Integer.parseInt(text);
    } catch (NumberFormatException e) {
      position = -1;
    }
    if (position >= 0 && position < nodes.size()) {
      return nodes.get(position);
    }
    lines
        .place()
        .problem(
            "%s: %s must be a node's position, from 0 to %d, not %s"
                .formatted(
                    Names.quote(cell(cells, "label")),
                    column,
                    nodes.size() - 1,
                    Names.quote(text)));
    return null;
  }

  private String cell(String[] cells, String column) {
    return cells[columns.indexOf(column)];
  }
}
