package io.headroom.formats.table;

import io.headroom.formats.text.Heading;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The header of a list: what the table holds, and which column is which field. */
final class Header {
  /** What a list holds, and for each native field the columns that may give it, the best first. */
  enum Kind {
    LINKS(
        "id=id,name from to capacity=capacity,speed metric=metric,weight,cost oneWay duplex direction circuit srlg unit"),
    DEMANDS(
        "id=id,name from to route load=load,demand,speed peak users flows flowSize thinkTime weight growth period unit"),
    TIERS("id=id,tier,name peak=peak,speed,capacity share unit"),
    NODES("id=node,name,id,place lat lon growth"),
    MODULES("capacity=capacity,speed cost=cost,price unit");

    private final String fields;

    Kind(String fields) {
      this.fields = fields;
    }
  }

  /** A column of loads or shares for one period. */
  record Dated(Column column, String date) {}

  private static final int WIDEST = 500;
  private static final Pattern ABOUT_TRAFFIC =
      Pattern.compile("(?i)(.*[^a-z])?(demands?|traffic|forecast)[^a-z]*");

  private final Row row;
  private final Map<String, List<Column>> named = new HashMap<>();
  private final Map<String, Column> columns = new LinkedHashMap<>();
  private final List<Dated> dated = new ArrayList<>();
  private final List<Column> others = new ArrayList<>();
  private final List<List<Column>> rivals = new ArrayList<>();
  private Kind kind = Kind.LINKS;

  private Header(Row row) {
    this.row = row;
    for (int i = 0; i < row.cells().size(); i++) {
      if (!row.cell(i).isEmpty()) {
        Heading heading = Heading.of(row.cell(i));
        Column column = new Column(i, row.cell(i), heading.unit());
        String field = ColumnNames.field(heading);
        String date = field == null ? ColumnNames.date(heading) : null;
        if (date != null) {
          dated.add(new Dated(column, date));
        } else {
          others.add(column);
          named.computeIfAbsent(String.valueOf(field), f -> new ArrayList<>()).add(column);
        }
      }
    }
  }

  /** The row as a header, if it is one; {@code title} settles what "bandwidth" is of. */
  static @Nullable Header of(Row row, String title) {
    if (row.filled().size() > WIDEST) {
      return null;
    }
    Header header = new Header(row);
    Kind kind = header.tellKind(title);
    if (kind == null) {
      return null;
    }
    header.assign(kind);
    return header;
  }

  Row row() {
    return row;
  }

  Kind kind() {
    return kind;
  }

  /** By native field. */
  Map<String, Column> columns() {
    return columns;
  }

  List<Dated> dated() {
    return dated;
  }

  /** The columns that are no field of this kind of table. */
  List<Column> ignored() {
    return others;
  }

  /** Groups of columns that could each be the same field. */
  List<List<Column>> rivals() {
    return rivals;
  }

  private @Nullable Kind tellKind(String title) {
    boolean ends = has("from") && has("to");
    boolean traffic = has("load", "demand", "users", "flows") || !dated.isEmpty();
    boolean saysTraffic = ABOUT_TRAFFIC.matcher(title).matches();
    if (ends || has("route")) {
      boolean ofLinks = has("capacity", "metric", "srlg") || (has("speed") && !saysTraffic);
      if (!ofLinks && (traffic || has("speed", "peak", "route") || (saysTraffic && !has("cost")))) {
        return Kind.DEMANDS;
      }
      return ends ? Kind.LINKS : null;
    }
    boolean names = has("id", "name", "tier");
    if (names && has("peak", "speed", "capacity") && (has("share", "tier") || !dated.isEmpty())) {
      return Kind.TIERS;
    } else if (has("node", "id", "name", "place") && has("lat") && has("lon")) {
      return Kind.NODES;
    } else if (has("from", "to")) {
      return null;
    } else if (has("capacity", "speed") && has("cost", "price")) {
      return Kind.MODULES;
    } else if (names && has("capacity", "speed")) {
      return Kind.LINKS;
    }
    boolean onlyNodes =
        others.stream().filter(c -> !ColumnNames.isHarmless(c.title())).count() == 1;
    return has("node") && (has("growth") || (onlyNodes && others.size() > 1)) ? Kind.NODES : null;
  }

  private void assign(Kind newKind) {
    kind = newKind;
    List<Column> demand = named.get("demand");
    if (demand != null
        && (has("load", "users", "flows") || !dated.isEmpty())
        && demand.get(0).unit().isEmpty()) {
      // Beside the loads, "Demand" is what each row is called.
      named.computeIfAbsent("name", n -> new ArrayList<>()).addAll(named.remove("demand"));
    }
    for (String entry : kind.fields.split(" ", -1)) {
      String field = entry.substring(0, entry.contains("=") ? entry.indexOf('=') : entry.length());
      List<Column> found =
          Arrays.stream(entry.substring(entry.indexOf('=') + 1).split(","))
              .flatMap(name -> named.getOrDefault(name, List.of()).stream())
              .toList();
      if (found.isEmpty()) {
        continue;
      }
      columns.put(field, found.get(0));
      others.removeAll(field.equals("id") ? found : found.subList(0, 1));
      if (found.size() > 1
          && !field.equals("id")
          && !(field.equals("metric") && isOnly("metric"))) {
        rivals.add(found);
      }
    }
    if (kind != Kind.DEMANDS && kind != Kind.TIERS) {
      dated.forEach(period -> others.add(period.column()));
      dated.clear();
    }
  }

  private boolean isOnly(String name) {
    return named.getOrDefault(name, List.of()).size() == 1;
  }

  private boolean has(String... names) {
    return Arrays.stream(names).anyMatch(named::containsKey);
  }
}
