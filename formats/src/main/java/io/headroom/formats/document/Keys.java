package io.headroom.formats.document;

import io.headroom.engine.validation.Nearest;
import io.headroom.formats.text.Names;
import java.util.List;

/** The keys of the native form. A test holds the JSON Schemas to these lists. */
final class Keys {
  static final int FORMAT_VERSION = 1;

  static final List<String> SCENARIO =
      of(
          "$schema formatVersion name unit nodes links tiers demands targets sharing slices"
              + " admission periods growth modules ruleOfThumb outages warnings");
  static final List<String> EVENT =
      of("$schema formatVersion id network unit demands periods growth warnings");
  static final List<String> WHAT_IF = of("$schema formatVersion name unit changes");

  static final List<String> NODE = of("id lat lon");
  static final List<String> LINK = of("id from to capacity metric oneWay circuit srlg modules");
  static final List<String> TIER = of("id peak share");
  static final List<String> DEMAND =
      of("id from to route load users thinkTime flows peak weight flowSize");
  static final List<String> SLICE =
      of("id link provisioned bandwidth arrivalRate holdingTime reservation");
  static final List<String> MODULE = of("capacity cost");
  static final List<String> TARGETS = of("congestion throughput blocking");
  static final List<String> SHARING = of("alpha");
  static final List<String> OUTAGE = of("link node srlg");
  static final List<String> PERIOD = of("id date loads tiers shares");
  static final List<String> PERIOD_RANGE = of("start every count");
  static final List<String> GROWTH = of("overall nodes demands");

  static final List<String> CHANGE =
      of("addLink removeLink resizeLink setMetric fail addDemand scaleDemands setTiers");
  static final List<String> RESIZE_LINK = of("link capacity");
  static final List<String> SET_METRIC = of("link metric");
  static final List<String> SCALE_DEMANDS = of("factor demand from to");

  private Keys() {}

  /** The message for a key that is not among those allowed. */
  static String unknown(String key, List<String> allowed) {
    String hint = Nearest.hint(key, allowed);
    if (key.matches("\\d+[A-Za-z/ %]*")) {
      hint = "; write numbers with a decimal point and no thousands separators";
    } else if (hint.isEmpty()) {
      hint = "; the keys here are " + String.join(", ", allowed).replace("$schema, ", "");
    }
    return "unknown key " + Names.quote(key) + hint;
  }

  private static List<String> of(String keys) {
    return List.of(keys.split(" "));
  }
}
