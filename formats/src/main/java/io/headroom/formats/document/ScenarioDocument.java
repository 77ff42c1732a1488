package io.headroom.formats.document;

import io.headroom.engine.model.Outage;
import io.headroom.engine.model.Sharing;
import io.headroom.engine.validation.Nearest;
import io.headroom.engine.validation.Problem.Part;
import io.headroom.formats.draft.Draft;
import io.headroom.formats.draft.Fields;
import io.headroom.formats.draft.FileText;
import io.headroom.formats.draft.Place;
import io.headroom.formats.draft.Records;
import io.headroom.formats.draft.Settings;
import io.headroom.formats.draft.Source;
import io.headroom.formats.text.Names;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads a native scenario or a forecast event, in YAML or JSON, into a draft. */
public final class ScenarioDocument {
  /** What a forecast event says about itself; a null has been reported as a problem. */
  public record EventHeader(@Nullable String id, @Nullable String network) {}

  private final Document document;
  private final Draft draft;
  private final ForecastSections forecast;

  private ScenarioDocument(FileText text) {
    document = new Document(text);
    draft = document.draft();
    forecast = new ForecastSections(document);
  }

  /** Whether this is one of the keys that a native file may start with. */
  public static boolean isTopLevelKey(String key) {
    return Keys.SCENARIO.contains(key) || Keys.EVENT.contains(key) || Keys.WHAT_IF.contains(key);
  }

  /** The text of a top-level key, whatever else is wrong with the file. */
  public static @Nullable String find(FileText text, String key) {
    return Document.find(text, key);
  }

  public static void read(FileText text) {
    ScenarioDocument reader = new ScenarioDocument(text);
    reader.document.read("a scenario", (key, place) -> reader.readSection(key, place, text));
  }

  /** Reads an event. Senders add keys of their own to those, which get a warning. */
  public static EventHeader readEvent(FileText text) {
    ScenarioDocument reader = new ScenarioDocument(text);
    Document document = reader.document;
    Place start = document.cursor().place();
    Map<String, Value.Entry> header = new LinkedHashMap<>();
    List<String> ignored = new ArrayList<>();
    document.read(
        "a forecast event",
        (key, place) -> {
          if (key.equals("id") || key.equals("network")) {
            header.put(key, new Value.Entry(place, document.cursor().value()));
          } else if (Keys.EVENT.contains(key)) {
            reader.readSection(key, place, text);
          } else if (Keys.SCENARIO.contains(key) && !key.equals("name")) {
            place.problem(
                key + " cannot be part of a forecast event, which takes that from its network");
            document.cursor().skip();
          } else if (Nearest.of(key, Keys.EVENT).isPresent()) {
            document.unknownKey(key, place, Keys.EVENT);
          } else {
            ignored.add(key);
            document.cursor().skip();
          }
        });
    if (!ignored.isEmpty()) {
      reader.draft.warn(
          "The forecast event has keys that were ignored: " + Names.list(ignored) + ".");
    }
    Fields fields =
        Objects.requireNonNull(
            MappingFields.of(
                document, new Value.Mapping(start, header), "forecast event", Keys.EVENT));
    return new EventHeader(
        fields.require("id") ? fields.name("id") : null,
        fields.require("network") ? fields.name("network") : null);
  }

  private void readSection(String key, Place place, FileText text) {
    switch (key) {
      case "name" -> readName();
      case "nodes" -> document.cursor().eachItem(key, this::readNode);
      case "links" ->
          document.records(
              "link", Keys.LINK, link -> draft.addLink(link, document.modulesOf(link)));
      case "tiers" -> document.records("tier", Keys.TIER, draft::addTier);
      case "demands" -> document.records("demand", Keys.DEMAND, d -> draft.addDemand(d, null));
      case "slices" -> document.records("slice", Keys.SLICE, draft::addSlice);
      case "modules" -> document.records("module", Keys.MODULE, draft::addModule);
      case "outages" -> document.records("outage", Keys.OUTAGE, this::addOutage);
      case "targets" -> document.record(key, Keys.TARGETS, this::setTargets);
      case "ruleOfThumb" -> setFraction(document.lone(key), Settings.RULE_OF_THUMB);
      case "sharing" -> readSharing();
      case "admission" -> readAdmission();
      case "periods" -> forecast.readPeriods();
      case "growth" -> forecast.readGrowth();
      case "warnings" -> document.cursor().eachItem(key, this::readWarning);
      case "changes" ->
          throw place.fatal("this is a what-if, not a part of a scenario; give it with --what-if");
      default -> {
        // A forecast event may be solved beside its network's files.
        if (Keys.EVENT.contains(key) && Document.find(text, "network") != null) {
          document.cursor().skip();
        } else {
          document.unknownKey(key, place, Keys.SCENARIO);
          draft.problems().damaged(Part.LINK);
        }
      }
    }
  }

  private void readName() {
    Fields field = document.lone("name");
    String name = field.name("name");
    if (draft.options().name() == null) {
      draft.settings().set(Settings.NAME, name, field.place());
    }
  }

  private void readNode() {
    if (document.cursor().atMapping()) {
      document.record("node", Keys.NODE, draft::addNode);
    } else {
      draft.addNode(document.lone("id"));
    }
  }

  private void addOutage(Fields fields) {
    Outage outage = Document.outage(fields);
    if (outage != null) {
      draft.addOutage(outage, fields.place());
    }
  }

  private void setTargets(Fields targets) {
    setFraction(targets, Settings.CONGESTION);
    setFraction(targets, Settings.THROUGHPUT);
    setFraction(targets, Settings.BLOCKING);
  }

  private void setFraction(Fields fields, Settings.Key<Double> setting) {
    String key = setting.name();
    int before = draft.problems().count();
    Double value = fields.fraction(key);
    if (value == null || (value > 0 && value < 1)) {
      draft.settings().set(setting, value, fields.place(key));
    } else if (draft.problems().count() == before) {
      fields.problem(
          key, key + " must be more than 0 and less than 1 (or 100%), not " + fields.text(key));
    }
  }

  private void readSharing() {
    Place place = document.cursor().place();
    if (document.cursor().atMapping()) {
      document.record(
          "sharing",
          Keys.SHARING,
          fields -> {
            double alpha = Records.required(fields, "alpha", fields.number("alpha"));
            draft
                .settings()
                .set(Settings.SHARING, fields.build(() -> new Sharing.AlphaFair(alpha)), place);
          });
    } else {
      Sharing rule = choose("sharing", Labels.SHARING, ", or {alpha: 2}");
      draft.settings().set(Settings.SHARING, rule, place);
    }
  }

  private void readAdmission() {
    Place place = document.cursor().place();
    draft.settings().set(Settings.ADMISSION, choose("admission", Labels.ADMISSION, ""), place);
  }

  private <T> @Nullable T choose(String key, Map<String, T> choices, String otherForms) {
    Fields field = document.lone(key);
    String text = field.text(key);
    T choice = text == null ? null : choices.get(text.toLowerCase(Locale.ROOT));
    if (text != null && choice == null) {
      field.problem(
          key,
          "%s must be one of %s%s, not %s"
              .formatted(key, String.join(", ", choices.keySet()), otherForms, Names.quote(text)));
    }
    return choice;
  }

  private void readWarning() {
    Fields field = document.lone("warning");
    draft.countOther(field.place());
    String warning = field.text("warning");
    if (warning != null) {
      draft.warn(document.source().has(Source.Trait.STORED) ? warning : Names.printable(warning));
    }
  }
}
