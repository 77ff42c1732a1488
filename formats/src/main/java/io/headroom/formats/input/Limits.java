package io.headroom.formats.input;

import io.headroom.formats.text.Names;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** How much input is accepted. Set by whoever runs the process, never by a request. */
public final class Limits {
  public static final Limits DEFAULT =
      new Limits(Arrays.stream(Limit.values()).collect(Collectors.toMap(l -> l, Limit::byDefault)));

  /** For what Headroom itself wrote, and so has already accepted. */
  public static final Limits NONE =
      new Limits(
          Arrays.stream(Limit.values())
              .collect(Collectors.toMap(l -> l, l -> (long) Integer.MAX_VALUE)));

  public static final List<Setting> SETTINGS =
      Arrays.stream(Limit.values()).map(Limit::setting).toList();

  private static final Pattern AMOUNT =
      Pattern.compile("(\\d{1,10}) ?(?:([kmg])(?:i?b)?)?", Pattern.CASE_INSENSITIVE);
  private static final long LARGEST_FILE = 2000L << 20;
  private static final long DEEPEST_NESTING = 500;

  private final Map<Limit, Long> most;

  private Limits(Map<Limit, Long> most) {
    this.most = new EnumMap<>(most);
  }

  /** The defaults, changed by variables such as {@code HEADROOM_MAX_DEMANDS}. */
  public static Limits fromEnvironment() {
    Map<String, String> values = new HashMap<>();
    for (Limit limit : Limit.values()) {
      values.put(limit.option(), System.getenv().getOrDefault(limit.variable(), ""));
    }
    return DEFAULT.with(values);
  }

  /** These limits, changed by values named as in {@link #SETTINGS}. */
  public Limits with(Map<String, String> values) {
    Map<String, String> given = Setting.given(values, SETTINGS);
    Map<Limit, Long> changed = new EnumMap<>(most);
    for (Limit limit : Limit.values()) {
      String value = given.get(limit.option());
      if (value != null) {
        changed.put(limit, parse(limit, value));
      }
    }
    return new Limits(changed);
  }

  public long most(Limit limit) {
    return most.getOrDefault(limit, limit.byDefault());
  }

  public long fileBytes() {
    return most(Limit.FILE_SIZE);
  }

  /** What to tell someone whose input is past the limit. */
  public String refusal(Limit limit) {
    return "too large: the limit is %s; --%s raises it, or %s for the services"
        .formatted(limit.of(most(limit)), limit.option(), limit.variable());
  }

  private static long parse(Limit limit, String value) {
    Matcher amount = AMOUNT.matcher(value.replace("_", "").replace(",", ""));
    if (!amount.matches() || (amount.group(2) != null && !limit.isSize())) {
      throw InputException.invalid(
          InputProblem.general(
              "--%s (%s) must be %s, not %s"
                  .formatted(
                      limit.option(),
                      limit.variable(),
                      limit.isSize() ? "a size such as 128MB" : "a whole number",
                      Names.quote(value))));
    }
    String prefix = amount.group(2);
    int shift = prefix == null ? 0 : 10 * (1 + "kmg".indexOf(prefix.toLowerCase(Locale.ROOT)));
    long parsed = Math.min(Long.parseLong(amount.group(1)), Long.MAX_VALUE >> shift) << shift;
    // Past these a file fits no array, and nesting no stack.
    return switch (limit) {
      case FILE_SIZE -> Math.min(parsed, LARGEST_FILE);
      case NESTING -> Math.min(parsed, DEEPEST_NESTING);
      default -> parsed;
    };
  }
}
