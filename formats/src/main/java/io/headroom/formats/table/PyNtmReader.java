package io.headroom.formats.table;

import io.headroom.formats.draft.Draft;
import io.headroom.formats.draft.Fields;
import io.headroom.formats.draft.Place;
import io.headroom.formats.draft.Source;
import io.headroom.formats.draft.UniqueNames;
import io.headroom.formats.input.Limit;
import io.headroom.formats.text.Heading;
import io.headroom.formats.text.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a pyNTM model: blocks headed INTERFACES_TABLE, NODES_TABLE and DEMANDS_TABLE. Interfaces
 * are one-way. A column {@code srlg} puts an interface's circuit, or all of a node's, into risk
 * groups.
 */
final class PyNtmReader {
  private static final Pattern BLOCK = Pattern.compile("[A-Z_]+_TABLE", Pattern.CASE_INSENSITIVE);
  private static final String INTERFACES = "INTERFACES_TABLE";
  private static final String NODES = "NODES_TABLE";
  private static final String DEMANDS = "DEMANDS_TABLE";
  private static final Map<String, String> FIELDS =
      Map.of(
          "nodeobjectname", "from", "remotenodeobjectname", "to", "name", "id", "cost", "metric");
  private static final Map<String, List<String>> NEEDED =
      Map.of(
          INTERFACES, List.of("from", "to", "id", "metric", "capacity"),
          NODES, List.of("id"),
          DEMANDS, List.of("from", "to", "load"));
  private static final Set<String> OPTIONAL = Set.of("id", "circuit", "srlg", "lat", "lon");

  /** These matter only to RSVP tunnels, which are refused. */
  private static final Set<String> OF_TUNNELS =
      Set.of("rsvpenabled", "percentreservablebandwidth", "igpshortcutsenabled");

  private final Source source;
  private final Draft draft;
  private final RowQueue rows;
  private final Notation notation;
  private final List<RowFields> interfaces = new ArrayList<>();
  private final Map<String, List<String>> nodeGroups = new HashMap<>();
  private final UniqueNames demandNames = new UniqueNames();
  private List<Integer> interfaceNumbers = List.of();

  private PyNtmReader(Sheet sheet) {
    source = sheet.source().with(Source.Trait.MAY_BE_SKETCH);
    draft = source.draft();
    rows = new RowQueue(sheet);
    notation = new Notation(sheet, !sheet.delimiter().equals(Optional.of(';')));
  }

  /** Whether a block starts near the top, and this is the delimiter of its header. */
  static boolean holdsModel(Sheet sheet) {
    RowQueue rows = new RowQueue(sheet);
    for (int i = 0; i < 10; i++) {
      Row row = rows.next();
      Row header = rows.peek(0);
      if (row != null && header != null && NEEDED.containsKey(blockOf(row))) {
        return header.filled().size() > 1 || header.cell(0).matches("[\\w ]+");
      }
    }
    return false;
  }

  static void read(Sheet sheet) {
    PyNtmReader reader = new PyNtmReader(sheet);
    for (Row row = reader.rows.next(); row != null; row = reader.rows.next()) {
      if (!blockOf(row).isEmpty()) {
        reader.readBlock(blockOf(row), reader.source.at(row.line(), 0));
      }
    }
    reader.notation.setNumberColumns(reader.interfaceNumbers);
    reader.addInterfaces();
  }

  private void readBlock(String block, Place start) {
    Row header = nextInBlock();
    List<String> needed = NEEDED.get(block);
    if (header == null) {
      return;
    } else if (needed == null) {
      refuse(block, start);
      return;
    }
    Row titles = spread(header, Math.max(2, needed.size()));
    Map<String, Column> columns = columnsOf(titles, needed);
    if (block.equals(INTERFACES)) {
      interfaceNumbers = RowFields.numberColumns(columns);
    }
    for (Row read = nextInBlock(); read != null; read = nextInBlock()) {
      Row row = spread(read, titles.equals(header) ? needed.size() : titles.cells().size());
      RowFields fields = new RowFields(source, row, columns, notation);
      if (row.filled().size() > titles.filled().size()) {
        fields.place().problem("the row has more cells than the header");
      } else if (block.equals(INTERFACES)) {
        fields.place().checkLimit(Limit.LINKS, interfaces.size() + 1L);
        interfaces.add(fields);
      } else if (block.equals(NODES)) {
        nodeGroups.put(Names.fold(String.valueOf(fields.text("id"))), fields.list("srlg"));
        draft.addNode(fields);
      } else {
        // In pyNTM a name need only tell apart the demands of one pair of nodes.
        String name = fields.text("id");
        draft.addDemand(
            name == null ? fields : fields.with(Map.of("id", demandNames.claim(name))), null);
      }
    }
  }

  private void refuse(String block, Place start) {
    int count = 0;
    while (nextInBlock() != null) {
      count++;
    }
    if (count > 0 && block.equals("RSVP_LSP_TABLE")) {
      start.problem(
          "RSVP tunnels are not supported, and the %d in RSVP_LSP_TABLE would change the routing; remove that block to plan on shortest paths alone"
              .formatted(count));
    } else if (count > 0) {
      start.problem(
          "the block %s is not supported; remove it. Risk groups go in a column srlg of %s or %s"
              .formatted(Names.quote(block), INTERFACES, NODES));
    }
  }

  private Map<String, Column> columnsOf(Row header, List<String> needed) {
    Map<String, Column> columns = new HashMap<>();
    List<String> ignored = new ArrayList<>();
    for (int i = 0; i < header.cells().size(); i++) {
      Heading heading = Heading.of(header.cell(i));
      String field = FIELDS.getOrDefault(heading.key(), String.valueOf(ColumnNames.field(heading)));
      if ((needed.contains(field) || OPTIONAL.contains(field)) && !columns.containsKey(field)) {
        columns.put(field, new Column(i, header.cell(i), heading.unit()));
      } else if (!OF_TUNNELS.contains(heading.key()) && !ColumnNames.isHarmless(header.cell(i))) {
        ignored.add(header.cell(i));
      }
    }
    if (!columns.keySet().containsAll(needed)) {
      throw source
          .at(header.line(), 0)
          .fatal(
              "a column is missing. Interfaces need node_object_name, remote_node_object_name, name, cost"
                  + " and capacity; nodes need name; demands need source, dest and traffic");
    }
    if (!ignored.isEmpty()) {
      source.warn("columns were ignored: " + Names.list(ignored) + ".");
    }
    notation.setNumberColumns(RowFields.numberColumns(columns));
    return columns;
  }

  private void addInterfaces() {
    Map<String, Integer> uses = new HashMap<>();
    Map<String, Set<String>> groups = new HashMap<>();
    Map<String, String> circuitEnds = new HashMap<>();
    for (RowFields link : interfaces) {
      link.describeAs("interface");
      uses.merge(String.valueOf(link.text("id")), 1, Integer::sum);
      Set<String> own = groups.computeIfAbsent(circuitOf(link), circuit -> new LinkedHashSet<>());
      own.addAll(link.list("srlg"));
      endsOf(link).forEach(node -> own.addAll(nodeGroups.getOrDefault(node, List.of())));
      String ends = endsOf(link).toString();
      if (!circuitEnds.computeIfAbsent(circuitOf(link), circuit -> ends).equals(ends)) {
        link.problem("circuit", "its circuit_id is also that of an interface between other nodes");
      }
    }
    for (RowFields link : interfaces) {
      String name =
          link.require("id") && link.require("metric") ? String.valueOf(link.text("id")) : "";
      // An interface's name need only be unique on its node.
      String id = uses.getOrDefault(name, 0) > 1 ? link.text("from") + ":" + name : name;
      String srlgs = String.join(",", groups.getOrDefault(circuitOf(link), Set.of()));
      draft.addLink(link.with(Map.of("id", id, "oneWay", "true", "srlg", srlgs)), List.of());
    }
  }

  private static String circuitOf(Fields link) {
    return Objects.requireNonNullElse(link.text("circuit"), endsOf(link).toString());
  }

  private static List<String> endsOf(Fields link) {
    return Stream.of("from", "to")
        .map(end -> Names.fold(String.valueOf(link.text(end))))
        .sorted()
        .toList();
  }

  private @Nullable Row nextInBlock() {
    for (Row row = rows.peek(0); row != null && blockOf(row).isEmpty(); row = rows.peek(0)) {
      rows.next();
      if (!row.cell(0).startsWith("#")) {
        return row;
      }
    }
    return null;
  }

  /** Editors turn tabs into spaces, so a row with too few cells is split on those too. */
  private static Row spread(Row row, int fewest) {
    if (row.filled().size() >= fewest) {
      return row;
    }
    return new Row(row.line(), List.of(String.join(" ", row.cells()).strip().split(" ")));
  }

  private static String blockOf(Row row) {
    String first = row.cell(0);
    boolean heads = first.length() > 6 && row.cell(1).isEmpty() && BLOCK.matcher(first).matches();
    return heads ? first.toUpperCase(Locale.ROOT) : "";
  }
}
