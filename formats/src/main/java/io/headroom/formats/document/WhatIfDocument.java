package io.headroom.formats.document;

import io.headroom.engine.model.Change;
import io.headroom.formats.draft.Fields;
import io.headroom.formats.draft.FileText;
import io.headroom.formats.draft.Records;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads a what-if: a name and a list of changes. */
public final class WhatIfDocument {
  private final Document document;
  private final List<Change> changes = new ArrayList<>();
  private @Nullable String name;

  /** Reads the text, reporting its faults to its draft. */
  public WhatIfDocument(FileText text) {
    document = new Document(text);
    document.read(
        "a what-if",
        (key, place) -> {
          switch (key) {
            case "name" -> name = document.lone(key).name(key);
            case "changes" -> document.records("change", Keys.CHANGE, this::add);
            default -> document.unknownKey(key, place, Keys.WHAT_IF);
          }
        });
  }

  public @Nullable String name() {
    return name;
  }

  public List<Change> changes() {
    return changes;
  }

  private void add(MappingFields fields) {
    document.draft().countOther(fields.place());
    List<String> kinds = Keys.CHANGE.stream().filter(fields::has).toList();
    if (kinds.size() == 1) {
      Change change = change(kinds.get(0), fields);
      if (change != null) {
        changes.add(change);
      }
    } else if (!fields.faulty()) {
      fields.problem("", "each item must be one of " + String.join(", ", Keys.CHANGE));
    }
  }

  private @Nullable Change change(String kind, MappingFields change) {
    if (kind.equals("removeLink")) {
      String link = change.name(kind);
      return link == null ? null : new Change.RemoveLink(link);
    } else if (kind.equals("setTiers")) {
      return new Change.SetTiers(document.tiersOf(change, kind));
    }
    List<String> keys =
        switch (kind) {
          case "addLink" -> Keys.LINK;
          case "addDemand" -> Keys.DEMAND;
          case "fail" -> Keys.OUTAGE;
          case "resizeLink" -> Keys.RESIZE_LINK;
          case "setMetric" -> Keys.SET_METRIC;
          default -> Keys.SCALE_DEMANDS;
        };
    MappingFields fields =
        MappingFields.of(document, Objects.requireNonNull(change.value(kind)), kind, keys);
    if (fields == null) {
      return null;
    }
    return switch (kind) {
      case "addLink" ->
          wrap(Records.link(fields, document.modulesOf(fields), null), Change.AddLink::new);
      case "addDemand" -> wrap(Records.demand(fields, null), Change.AddDemand::new);
      case "fail" -> wrap(Document.outage(fields), Change.Fail::new);
      case "resizeLink" ->
          onLink(fields, "capacity", fields.rate("capacity"), Change.ResizeLink::new);
      case "setMetric" -> onLink(fields, "metric", fields.number("metric"), Change.SetMetric::new);
      default -> scaling(fields);
    };
  }

  private static <T> @Nullable Change wrap(@Nullable T item, Function<T, Change> change) {
    return item == null ? null : change.apply(item);
  }

  private static @Nullable Change onLink(
      Fields fields,
      String key,
      @Nullable Double given,
      BiFunction<String, Double, Change> change) {
    String link = fields.require("link") ? fields.name("link") : null;
    double value = Records.required(fields, key, given);
    return link == null ? null : fields.build(() -> change.apply(link, value));
  }

  private static @Nullable Change scaling(Fields fields) {
    double factor = Records.required(fields, "factor", fields.number("factor"));
    String demand = fields.name("demand");
    String from = fields.name("from");
    String to = fields.name("to");
    return fields.build(() -> new Change.ScaleDemands(factor, demand, from, to));
  }
}
