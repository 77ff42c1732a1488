package io.headroom.formats.document;

import io.headroom.engine.model.CapacityModule;
import io.headroom.engine.model.FailureKind;
import io.headroom.engine.model.InvalidScenarioException;
import io.headroom.engine.model.Outage;
import io.headroom.engine.model.Tier;
import io.headroom.formats.draft.Draft;
import io.headroom.formats.draft.Fields;
import io.headroom.formats.draft.FileText;
import io.headroom.formats.draft.Place;
import io.headroom.formats.draft.Records;
import io.headroom.formats.draft.Source;
import io.headroom.formats.input.InputException;
import io.headroom.formats.input.Limit;
import io.headroom.formats.text.RateUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One native file being read: what scenarios, forecast events and what-ifs have in common. */
final class Document {
  private final FileText text;
  private final Cursor cursor;
  private boolean unitKnown;
  private @Nullable RateUnit unit;

  Document(FileText text) {
    this.text = text;
    cursor = new Cursor(text);
  }

  Cursor cursor() {
    return cursor;
  }

  Source source() {
    return text.source();
  }

  Draft draft() {
    return source().draft();
  }

  /** Calls back with each top-level key but the common ones, for the caller to read its value. */
  void read(String what, BiConsumer<String, Place> section) {
    cursor.eachField(
        what,
        (key, place) -> {
          switch (key) {
            case "$schema" -> cursor.skip();
            case "formatVersion" -> checkVersion(lone(key));
            case "unit" -> readUnit(lone(key));
            default -> section.accept(key, place);
          }
        });
    cursor.finish();
  }

  /** Reads the next value as the only field of a record. */
  MappingFields lone(String key) {
    return MappingFields.lone(this, key, cursor.value());
  }

  /** Reads the next value as a record that may have these keys. */
  void record(String kind, List<String> keys, Consumer<MappingFields> use) {
    MappingFields fields = MappingFields.of(this, cursor.value(), kind, keys);
    if (fields != null) {
      use.accept(fields);
    }
  }

  /** Reads the next value as a list of such records, one at a time. */
  void records(String kind, List<String> keys, Consumer<MappingFields> use) {
    cursor.eachItem(kind + "s", () -> record(kind, keys, use));
  }

  /** Builds each of these values as a record, leaving out those that are faulty. */
  <T> List<T> build(
      List<Value> values, String kind, List<String> keys, Function<Fields, @Nullable T> builder) {
    List<T> built = new ArrayList<>();
    for (Value value : values) {
      MappingFields fields = MappingFields.of(this, value, kind, keys);
      T item = fields == null ? null : builder.apply(fields);
      if (item != null) {
        built.add(item);
      }
    }
    return built;
  }

  List<CapacityModule> modulesOf(MappingFields link) {
    return build(link.items("modules"), "module", Keys.MODULE, Records::module);
  }

  List<Tier> tiersOf(MappingFields fields, String key) {
    fields.items(key).forEach(tier -> draft().countOther(tier.place()));
    return build(fields.items(key), "tier", Keys.TIER, Records::tier);
  }

  static @Nullable Outage outage(Fields fields) {
    List<FailureKind> kinds =
        Arrays.stream(FailureKind.values()).filter(kind -> fields.has(kind.label())).toList();
    if (kinds.size() != 1) {
      if (!fields.faulty()) {
        fields.problem("", "name one link, node or srlg");
      }
      return null;
    }
    String id = fields.name(kinds.get(0).label());
    return id == null ? null : new Outage(kinds.get(0), id);
  }

  void unknownKey(String key, Place place, List<String> allowed) {
    place.problem(Keys.unknown(key, allowed));
    cursor.skip();
  }

  /** The unit of bare rates. Keys come in any order, so this may have to look ahead for it. */
  @Nullable RateUnit unit() {
    if (!unitKnown) {
      unitKnown = true;
      String stated = find(text, "unit");
      try {
        unit = stated == null ? source().options().unit() : source().unit(stated);
      } catch (InvalidScenarioException e) {
        unit = RateUnit.BITS_PER_SECOND; // A stand-in: the key is refused when it is reached.
      }
    }
    return unit;
  }

  /** The text of a top-level key, if it comes before any fault in the syntax. */
  static @Nullable String find(FileText text, String wanted) {
    try {
      Tokens tokens = Tokens.of(text);
      int depth = 0;
      boolean atKey = true;
      do {
        Tokens.Token token = tokens.next();
        switch (token.kind()) {
          case START_MAP, START_LIST -> token.place().checkLimit(Limit.NESTING, ++depth);
          case END -> depth--;
          case END_OF_FILE -> depth = 0;
          default -> {}
        }
        if (depth == 1 && token.kind() != Tokens.Kind.START_MAP) {
          if (atKey && token.text().equals(wanted)) {
            Tokens.Token value = tokens.next();
            return value.kind() == Tokens.Kind.TEXT ? value.text() : null;
          }
          atKey = !atKey;
        }
      } while (depth > 0);
      return null;
    } catch (InputException e) {
      return null; // Reading proper comes to the same fault, and reports it.
    }
  }

  private void readUnit(Fields field) {
    String stated = field.text("unit");
    if (stated != null) {
      RateUnit parsed = field.place().attempt("unit: ", () -> source().unit(stated));
      unit = parsed != null ? parsed : RateUnit.BITS_PER_SECOND;
      unitKnown = true;
    }
  }

  private static void checkVersion(Fields field) {
    Double version = field.wholeNumber("formatVersion");
    if (version != null && (version < 1 || version > Keys.FORMAT_VERSION)) {
      throw field
          .place()
          .fatal(
              "this release of Headroom reads formatVersion %d, not %d"
                  .formatted(Keys.FORMAT_VERSION, version.intValue()));
    }
  }
}
