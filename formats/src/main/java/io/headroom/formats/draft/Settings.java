package io.headroom.formats.draft;

import io.headroom.engine.model.Sharing;
import io.headroom.engine.model.Slicing;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The values that a scenario has one of. Files may repeat one, but not disagree about it. */
public final class Settings {
  /** The name and type of a setting. */
  public record Key<T>(String name, Class<T> type) {}

  public static final Key<String> NAME = new Key<>("name", String.class);
  public static final Key<Double> CONGESTION = new Key<>("congestion", Double.class);
  public static final Key<Double> THROUGHPUT = new Key<>("throughput", Double.class);
  public static final Key<Double> BLOCKING = new Key<>("blocking", Double.class);
  public static final Key<Double> RULE_OF_THUMB = new Key<>("ruleOfThumb", Double.class);
  public static final Key<Double> GROWTH = new Key<>("growth", Double.class);
  public static final Key<Sharing> SHARING = new Key<>("sharing", Sharing.class);
  public static final Key<Slicing.Admission> ADMISSION =
      new Key<>("admission", Slicing.Admission.class);

  private record Given(Object value, Place place) {}

  private final Map<Key<?>, Given> given = new LinkedHashMap<>();

  /** Sets the value, unless it is null. */
  public <T> void set(Key<T> key, @Nullable T value, Place place) {
    if (value == null) {
      return;
    }
    Given earlier = given.putIfAbsent(key, new Given(value, place));
    if (earlier != null && !earlier.value().equals(value)) {
      place.problem(conflict(key.name(), earlier.place()));
    }
  }

  static String conflict(String what, Place earlier) {
    return what + " is set differently in " + earlier + "; keep one of the two";
  }

  <T> @Nullable T get(Key<T> key) {
    Given found = given.get(key);
    return found == null ? null : key.type().cast(found.value());
  }

  <T> T get(Key<T> key, T byDefault) {
    return Objects.requireNonNullElse(get(key), byDefault);
  }

  @Nullable Place place(Key<?> key) {
    Given found = given.get(key);
    return found == null ? null : found.place();
  }

  Set<Key<?>> keys() {
    return given.keySet();
  }
}
