package io.headroom.formats.draft;

import io.headroom.engine.model.CapacityModule;
import io.headroom.engine.model.Demand;
import io.headroom.engine.model.Link;
import io.headroom.engine.model.Node;
import io.headroom.engine.model.Slice;
import io.headroom.engine.model.Tier;
import io.headroom.engine.model.Traffic;
import io.headroom.engine.validation.Problem.Part;
import io.headroom.formats.text.Measures;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds the model's records from the fields of any format. Null means a fault was reported. */
public final class Records {
  private Records() {}

  static @Nullable Node node(Fields fields) {
    fields.describeAs("node");
    String id = fields.require("id") ? fields.name("id") : null;
    Double lat = fields.number("lat");
    Double lon = fields.number("lon");
    if (id == null) {
      return null;
    }
    boolean degrees = lat != null && lon != null && Math.abs(lat) <= 90 && Math.abs(lon) <= 180;
    if (!degrees && fields.place().source().has(Source.Trait.MAY_BE_SKETCH)) {
      return Node.named(id);
    }
    Node node = fields.build(() -> new Node(id, lat, lon));
    return node != null ? node : Node.named(id);
  }

  /** A link; {@code fallback} is its capacity if it states none, and null to insist on one. */
  public static @Nullable Link link(
      Fields fields, List<CapacityModule> modules, @Nullable Double fallback) {
    fields.describeAs("link");
    Draft draft = fields.place().source().draft();
    String id = fields.name("id");
    String from = draft.shared(fields.name("from"));
    String to = draft.shared(fields.name("to"));
    if (fallback == null) {
      fields.require("capacity");
    }
    double capacity = or(fields.rate("capacity"), or(fallback, 0));
    double metric = positive(fields, "metric", or(fields.number("metric"), 1));
    boolean oneWay = fields.flag("oneWay");
    String circuit = fields.name("circuit");
    List<String> groups = draft.shared(fields.names("srlg")).stream().distinct().toList();
    if (!hasBothEnds(fields, from, to)) {
      return null;
    }
    if (id == null && (from == null || to == null)) {
      fields.missing("id", "an id, or from and to,");
      return null;
    }
    String name = id != null ? id : linkId(from, to);
    return fields.build(
        () -> new Link(name, from, to, capacity, metric, oneWay, circuit, groups, modules));
  }

  /** A demand; {@code load} is its load if it states no traffic, and null to insist on some. */
  public static @Nullable Demand demand(Fields fields, @Nullable Double load) {
    fields.describeAs("demand");
    Draft draft = fields.place().source().draft();
    String id = fields.name("id");
    String from = draft.shared(fields.name("from"));
    String to = draft.shared(fields.name("to"));
    List<String> route = draft.shared(fields.names("route"));
    Traffic traffic = traffic(fields, load);
    Double peak = fields.rate("peak");
    double weight = positive(fields, "weight", or(fields.number("weight"), 1));
    Double size = fields.measure("flowSize", "a size such as 5 MB or 30 Mbit", Measures::bits);
    if (!hasBothEnds(fields, from, to)) {
      return null;
    }
    String name = id != null ? id : demandId(from, to, route);
    return fields.build(() -> new Demand(name, from, to, route, traffic, peak, weight, size));
  }

  public static @Nullable Tier tier(Fields fields) {
    fields.describeAs("tier");
    String id = fields.require("id") ? fields.name("id") : null;
    double peak = required(fields, "peak", fields.rate("peak"));
    double share = required(fields, "share", fields.fraction("share"));
    if (share > 1) {
      fields.problem(
          "share", "share is " + fields.text("share") + "; write a fraction (0.3) or 30%");
    }
    Tier tier = id == null ? null : fields.build(() -> new Tier(id, peak, share));
    if (fields.faulty()) {
      fields.place().source().draft().problems().damaged(Part.TIER);
    }
    return tier;
  }

  public static @Nullable CapacityModule module(Fields fields) {
    fields.describeAs("module");
    fields.place().source().draft().countOther(fields.place());
    double capacity = required(fields, "capacity", fields.rate("capacity"));
    double cost = required(fields, "cost", fields.number("cost"));
    return fields.build(() -> new CapacityModule(capacity, cost));
  }

  static @Nullable Slice slice(Fields fields) {
    fields.describeAs("slice");
    String id = fields.require("id") ? fields.name("id") : null;
    String link = fields.require("link") ? fields.name("link") : null;
    double provisioned = required(fields, "provisioned", fields.rate("provisioned"));
    double bandwidth = required(fields, "bandwidth", fields.rate("bandwidth"));
    double arrivals =
        required(
            fields,
            "arrivalRate",
            fields.measure("arrivalRate", "a number of sessions a second", Measures::perSecond));
    double holding = required(fields, "holdingTime", time(fields, "holdingTime"));
    double reservation = or(fields.rate("reservation"), 0);
    if (id == null || link == null) {
      return null;
    }
    return fields.build(
        () -> new Slice(id, link, provisioned, bandwidth, arrivals, holding, reservation));
  }

  /** The field's value; or a stand-in, with the problem reported, if it is absent. */
  public static double required(Fields fields, String key, @Nullable Double value) {
    fields.require(key);
    return or(value, 1);
  }

  static String linkId(@Nullable String from, @Nullable String to) {
    return shorten(from + "-" + to);
  }

  static String demandId(@Nullable String from, @Nullable String to, List<String> route) {
    if (from != null) {
      return shorten(from + "->" + to);
    }
    return route.isEmpty() ? "demand" : shorten("via " + String.join("+", route));
  }

  /** A made-up id must leave room for a number, and still be short enough to read back. */
  private static String shorten(String id) {
    return id.length() <= 240 ? id : id.substring(0, id.offsetByCodePoints(0, 120));
  }

  private static Traffic traffic(Fields fields, @Nullable Double fallback) {
    Double load = fields.rate("load");
    Double users = fields.wholeNumber("users");
    Double flows = fields.wholeNumber("flows");
    int given = (load != null ? 1 : 0) + (users != null ? 1 : 0) + (flows != null ? 1 : 0);
    if (given > 1) {
      fields.problem(users != null ? "users" : "flows", "give only one of load, users and flows");
    } else if (given == 0 && fallback == null && !fields.has("load")) {
      fields.missing("load", fields.title("load"));
    }
    Traffic traffic = null;
    if (users != null) {
      double think = required(fields, "thinkTime", time(fields, "thinkTime"));
      traffic = fields.build(() -> new Traffic.Population(users.intValue(), think));
    } else if (fields.has("thinkTime")) {
      fields.problem("thinkTime", "thinkTime has no meaning without users");
    } else if (flows != null) {
      traffic = fields.build(() -> new Traffic.FixedFlows(flows.intValue()));
    }
    return traffic != null ? traffic : new Traffic.Load(or(load, or(fallback, 0)));
  }

  private static boolean hasBothEnds(Fields fields, @Nullable String from, @Nullable String to) {
    if ((from == null) != (to == null)) {
      fields.require(from == null ? "from" : "to");
      return false;
    }
    return true;
  }

  private static @Nullable Double time(Fields fields, String key) {
    return fields.measure(key, "a time such as 30 s", Measures::seconds);
  }

  private static double positive(Fields fields, String key, double value) {
    if (value > 0) {
      return value;
    }
    fields.problem(key, fields.title(key) + " must be more than zero, not " + fields.text(key));
    return 1;
  }

  private static double or(@Nullable Double value, double fallback) {
    return value != null ? value : fallback;
  }
}
