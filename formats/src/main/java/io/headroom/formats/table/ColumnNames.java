package io.headroom.formats.table;

import io.headroom.formats.text.Dates;
import io.headroom.formats.text.Heading;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The usual names of columns, by the native field that they stand for. */
final class ColumnNames {
  private static final Map<String, String> FIELDS = new HashMap<>();

  /** Words that say nothing about which field a column is: "A-end site", "Busy-hour traffic". */
  private static final Set<String> QUALIFIERS =
      Set.of(
          ("link node site router pop city location name id code busy hour bh mean average avg offered"
                  + " installed total forecast igp ospf isis routing access of the per year annual deg degrees")
              .split(" "));

  private static final Set<String> HARMLESS =
      Set.of(
          ("note notes comment comments remark remarks description country region address owner provider"
                  + " operator vendor supplier length lengthkm distance distancekm km delay latency"
                  + " index row no nr unnamed0")
              .split(" "));

  private static final Pattern MEASURE =
      Pattern.compile("(?i)(?<!\\p{L})(load|traffic|demand|forecast|share)(?!\\p{L})");
  private static final Pattern PADDING = Pattern.compile("^[ _:,-]+|(?<![ _:,-])[ _:,-]+$");

  static {
    define("id", "id identifier linkid demandid nodeid circuitname");
    define("name", "name label link linkname demandname flow");
    define("node", "node nodename site sitename router pop hostname");
    define("place", "city location");
    define("tier", "tier tiername class product plan");
    define(
        "from",
        "from source src origin aend enda nodea anode sitea asite aside start ingress node1 von quelle");
    define(
        "to",
        "to destination dest dst target bend zend endb endz nodeb nodez bnode znode siteb sitez bsite"
            + " zsite bside zside end egress sink node2 nach ziel");
    define("capacity", "capacity cap kapazitat capacite capacidad");
    define("speed", "speed bandwidth bw rate bitrate linerate bandbreite");
    define(
        "load",
        "load traffic trafic trafico verkehr volume peaktraffic peakload peakdemand demandvalue trafficdemand trafficload trafficvolume");
    define("demand", "demand");
    define("metric", "metric metrik");
    define("cost", "cost");
    define("price", "price");
    define("weight", "weight");
    define("oneWay", "oneway directed unidirectional simplex");
    define("duplex", "duplex bidirectional");
    define("direction", "direction");
    define("circuit", "circuit circuitid");
    define(
        "srlg",
        "srlg srlgs riskgroup riskgroups sharedriskgroup sharedriskgroups sharedrisklinkgroup");
    define("lat", "lat latitude");
    define("lon", "lon lng long longitude");
    define("peak", "peak peakrate peakspeed");
    define(
        "share",
        "share mix fraction percent percentage proportion loadshare trafficshare shareload sharetraffic");
    define("route", "route path");
    define("users", "users");
    define("flows", "flows");
    define("flowSize", "flowsize");
    define("thinkTime", "thinktime");
    define("growth", "growth growthrate cagr");
    define("period", "period date year quarter month");
    define("unit", "unit units");
  }

  private ColumnNames() {}

  /** The field that the heading names; null if it is none of them. */
  static @Nullable String field(Heading heading) {
    String field = FIELDS.get(heading.key());
    if (field != null) {
      return field;
    }
    if (heading.key().isEmpty() && !heading.unit().isEmpty()) {
      return heading.unit().equals("%") ? "share" : "speed";
    }
    String essential =
        heading.words().stream()
            .filter(word -> !QUALIFIERS.contains(word))
            .collect(Collectors.joining());
    return FIELDS.get(essential);
  }

  /** The date in a heading such as "2027-Q3" or "Load 2027"; null if it is not of a period. */
  static @Nullable String date(Heading heading) {
    String rest = MEASURE.matcher(heading.name()).replaceAll("");
    String date = PADDING.matcher(rest).replaceAll("");
    return Dates.looksLikeDate(date) ? date : null;
  }

  /** Whether ignoring the column could not change an answer. */
  static boolean isHarmless(String title) {
    String key = Heading.of(title).key();
    return key.isEmpty() || HARMLESS.contains(key);
  }

  private static void define(String field, String names) {
    for (String name : names.split(" ", -1)) {
      FIELDS.put(name, field);
    }
  }
}
