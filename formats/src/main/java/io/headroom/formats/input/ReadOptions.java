package io.headroom.formats.input;

import io.headroom.engine.model.InvalidScenarioException;
import io.headroom.engine.model.Labelled;
import io.headroom.formats.text.CapitalB;
import io.headroom.formats.text.DateOrder;
import io.headroom.formats.text.DecimalMark;
import io.headroom.formats.text.Names;
import io.headroom.formats.text.RateUnit;
import io.headroom.formats.text.Rates;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What the files leave unsaid. A null is not known, and is asked for if it turns out to matter. */
public final class ReadOptions {
  public static final List<Setting> SETTINGS =
      List.of(
          new Setting("unit", "UNIT", "The unit of bare rates in files that state none: Mbit/s."),
          new Setting("default-capacity", "RATE", "The capacity of links that have none: 10G."),
          new Setting(
              "gravity", "TOTAL", "Make up demands by the gravity model, adding up to this rate."),
          new Setting("name", "NAME", "The scenario's name, in place of that in the files."),
          new Setting("decimal", "point|comma", "The decimal mark, where 1,250 could be either."),
          new Setting("date-order", "dmy|mdy", "Whether 03/04/2027 starts with its day or month."),
          new Setting(
              "encoding", "NAME", "The encoding of text that is not Unicode: windows-1250."),
          new Setting("gb-means", "bits|bytes", "What a rate such as 10 GB or 5 MB/s counts."),
          new Setting(
              "link-rows",
              "duplex|one-way",
              "Whether a link in a table or SNDlib file is both directions or one."));

  public static final ReadOptions DEFAULT = of(Map.of());

  private final Map<String, String> values;
  private final Limits limits;
  private final @Nullable CapitalB capitalB;
  private final @Nullable RateUnit unit;
  private final @Nullable Double defaultCapacity;
  private final @Nullable Double gravity;
  private final @Nullable DecimalMark decimal;
  private final @Nullable DateOrder dateOrder;
  private final @Nullable Charset encoding;
  private final @Nullable LinkRows linkRows;

  private ReadOptions(Map<String, String> values, Limits limits) {
    this.values = values;
    this.limits = limits;
    CapitalB meaning = parse(values, "gb-means", text -> choice(text, CapitalB.values()));
    RateUnit bare = parse(values, "unit", text -> RateUnit.parse(text, meaning));
    capitalB = meaning;
    unit = bare;
    defaultCapacity = parse(values, "default-capacity", text -> Rates.parse(text, bare, meaning));
    gravity = parse(values, "gravity", text -> Rates.parse(text, bare, meaning));
    decimal = parse(values, "decimal", ReadOptions::decimalMark);
    dateOrder = parse(values, "date-order", text -> choice(text, DateOrder.values()));
    encoding = parse(values, "encoding", ReadOptions::charset);
    linkRows = parse(values, "link-rows", text -> choice(text, LinkRows.values()));
  }

  /** Options from text, named as in {@link #SETTINGS}. Blank values are ignored. */
  public static ReadOptions of(Map<String, String> values) {
    return new ReadOptions(Setting.given(values, SETTINGS), Limits.DEFAULT);
  }

  public ReadOptions withLimits(Limits newLimits) {
    return new ReadOptions(values, newLimits);
  }

  public Limits limits() {
    return limits;
  }

  public @Nullable String name() {
    return values.get("name");
  }

  public @Nullable RateUnit unit() {
    return unit;
  }

  public @Nullable Double defaultCapacity() {
    return defaultCapacity;
  }

  public @Nullable Double gravity() {
    return gravity;
  }

  public @Nullable DecimalMark decimal() {
    return decimal;
  }

  public @Nullable DateOrder dateOrder() {
    return dateOrder;
  }

  public @Nullable Charset encoding() {
    return encoding;
  }

  public @Nullable CapitalB capitalB() {
    return capitalB;
  }

  public @Nullable LinkRows linkRows() {
    return linkRows;
  }

  private static <T> @Nullable T parse(
      Map<String, String> values, String name, Function<String, T> parser) {
    String text = values.get(name);
    try {
      return text == null ? null : parser.apply(text);
    } catch (InvalidScenarioException e) {
      throw InputException.invalid(InputProblem.general("--" + name + ": " + e.getMessage()));
    }
  }

  private static <T extends Labelled> T choice(String text, T[] choices) {
    for (T choice : choices) {
      if (choice.label().equalsIgnoreCase(text)) {
        return choice;
      }
    }
    throw new InvalidScenarioException(
        "choose "
            + Arrays.stream(choices).map(Labelled::label).collect(Collectors.joining(" or "))
            + ", not "
            + Names.quote(text));
  }

  private static DecimalMark decimalMark(String text) {
    return switch (text) {
      case "." -> DecimalMark.POINT;
      case "," -> DecimalMark.COMMA;
      default -> choice(text, DecimalMark.values());
    };
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new InvalidScenarioException(
          Names.quote(name) + " is not an encoding such as windows-1250, ISO-8859-2 or Shift_JIS");
    }
  }
}
