package io.headroom.formats.document;

import io.headroom.engine.validation.Nearest;
import io.headroom.formats.document.Tokens.Kind;
import io.headroom.formats.draft.Fields;
import io.headroom.formats.draft.Place;
import io.headroom.formats.text.RateUnit;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The fields of a YAML or JSON mapping. */
final class MappingFields extends Fields {
  private static final Set<String> NAMING_KEYS =
      Set.of("id", "from", "to", "link", "node", "demand");

  private final Document document;
  private final Map<String, Value.Entry> entries;
  private Set<String> excused = Set.of();

  private MappingFields(Document document, Value.Mapping mapping) {
    super(mapping.place());
    this.document = document;
    entries = mapping.entries();
  }

  /** The fields of a record that may have these keys; null, and reported, if it is no mapping. */
  static @Nullable MappingFields of(
      Document document, Value value, String kind, List<String> keys) {
    if (!(value instanceof Value.Mapping mapping)) {
      value.place().problem(kind + " must be keys with values, as in {" + keys.get(0) + ": ...}");
      return null;
    }
    MappingFields fields = new MappingFields(document, mapping);
    fields.describeAs(kind);
    mapping.entries().forEach((key, entry) -> fields.check(key, entry, keys));
    return fields;
  }

  /** A lone value, to be read as the field of that name. */
  static MappingFields lone(Document document, String key, Value value) {
    Value.Entry entry = new Value.Entry(value.place(), value);
    MappingFields fields =
        new MappingFields(document, new Value.Mapping(value.place(), Map.of(key, entry)));
    fields.check(key, entry, List.of(key));
    return fields;
  }

  private void check(String key, Value.Entry entry, List<String> keys) {
    if (!keys.contains(key)) {
      markFaulty();
      entry.key().problem(subject() + Keys.unknown(key, keys));
      Nearest.of(key, keys).ifPresent(this::excuse);
    } else if (entry.value() instanceof Value.Scalar scalar && scalar.kind() == Kind.EMPTY) {
      problem(key, key + " has no value");
      excuse(key);
    }
  }

  @Nullable Value value(String key) {
    Value.Entry entry = entries.get(key);
    if (entry == null) {
      return null;
    }
    if (entry.value() instanceof Value.Scalar scalar && scalar.isNothing()) {
      return scalar.kind() == Kind.NULL_WORD && NAMING_KEYS.contains(key) ? scalar : null;
    }
    return entry.value();
  }

  /** The items of a list; a single item needs no brackets. */
  List<Value> items(String key) {
    Value value = value(key);
    if (value == null) {
      return List.of();
    }
    return value instanceof Value.Items list ? list.items() : List.of(value);
  }

  @Override
  public boolean has(String key) {
    return value(key) != null;
  }

  @Override
  public @Nullable String text(String key) {
    Value value = value(key);
    if (value instanceof Value.Scalar scalar) {
      return scalar.text();
    }
    if (value != null && !excused.contains(key)) {
      problem(key, key + " must be a single value");
      excuse(key);
    }
    return null;
  }

  @Override
  public List<String> list(String key) {
    List<Value> items = items(key);
    if (items.isEmpty()) {
      return List.of();
    }
    List<String> texts = new ArrayList<>(items.size());
    for (Value item : items) {
      if (item instanceof Value.Scalar scalar && scalar.kind() != Kind.NULL) {
        texts.add(scalar.text());
      } else {
        problem(key, key + " must be a list of names");
      }
    }
    // Without brackets, "a, b" would silently be one name.
    if (value(key) instanceof Value.Scalar only && only.text().contains(",")) {
      problem(key, key + " must be a list in brackets, as in [a, b]");
    }
    return texts;
  }

  @Override
  public Place place(String key) {
    Value.Entry entry = entries.get(key);
    return entry == null ? place() : entry.value().place();
  }

  /** A key that was misspelt or left empty has been reported already. */
  @Override
  public void missing(String key, String what) {
    if (!excused.contains(key)) {
      super.missing(key, what);
    }
  }

  @Override
  protected @Nullable String peek(String key) {
    return value(key) instanceof Value.Scalar scalar ? scalar.text() : null;
  }

  @Override
  protected @Nullable RateUnit bareUnit(String key) {
    return document.unit();
  }

  @Override
  protected String unitAdvice(String key) {
    return "add `unit: Mbit/s` to the file, write each rate with its own (10G), or give --unit";
  }

  private void excuse(String key) {
    excused = new HashSet<>(excused);
    excused.add(key);
  }
}
