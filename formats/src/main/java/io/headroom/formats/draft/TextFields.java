package io.headroom.formats.draft;

import io.headroom.formats.text.RateUnit;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A record whose reader hands over its fields one by one, all from one place. */
public final class TextFields extends Fields {
  private final Map<String, String> values = new HashMap<>();
  private final @Nullable RateUnit unit;

  /** Bare rates are in the unit given, or else in that of the options. */
  public TextFields(Place place, @Nullable RateUnit unit) {
    super(place);
    this.unit = unit != null ? unit : place.source().options().unit();
  }

  /** Sets a field, unless the value is null or empty. */
  public TextFields put(String key, @Nullable String value) {
    if (value != null && !value.isEmpty()) {
      values.put(key, value);
    }
    return this;
  }

  @Override
  public @Nullable String text(String key) {
    return values.get(key);
  }

  @Override
  public List<String> list(String key) {
    String value = values.get(key);
    return value == null ? List.of() : split(value);
  }

  @Override
  public Place place(String key) {
    return place();
  }

  @Override
  protected @Nullable RateUnit bareUnit(String key) {
    return unit;
  }

  /** The names in one cell, parted by commas, semicolons or bars. */
  public static List<String> split(String cell) {
    return Arrays.stream(cell.split("[,;|]")).map(String::strip).filter(s -> !s.isEmpty()).toList();
  }
}
