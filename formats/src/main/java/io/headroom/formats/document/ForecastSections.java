package io.headroom.formats.document;

import io.headroom.engine.model.Tier;
import io.headroom.engine.validation.Problem.Part;
import io.headroom.formats.draft.Fields;
import io.headroom.formats.draft.ForecastDraft;
import io.headroom.formats.draft.PeriodDraft;
import io.headroom.formats.draft.Place;
import io.headroom.formats.draft.Records;
import io.headroom.formats.draft.Settings;
import io.headroom.formats.input.Limit;
import io.headroom.formats.text.DateOrder;
import io.headroom.formats.text.Dates;
import io.headroom.formats.text.Names;
import io.headroom.formats.text.PeriodDate;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads {@code periods} and {@code growth}, whose maps may name a million demands. */
final class ForecastSections {
  private static final Pattern STEP =
      Pattern.compile("(?:([1-9]\\d{0,2}) ?)?(month|quarter|half-year|year)s?");

  private final Document document;
  private final Cursor cursor;
  private final ForecastDraft forecast;
  private final Set<LocalDate> dates = new HashSet<>();

  ForecastSections(Document document) {
    this.document = document;
    cursor = document.cursor();
    forecast = document.draft().forecast();
  }

  void readPeriods() {
    if (cursor.atMapping()) {
      document.record("periods", Keys.PERIOD_RANGE, this::addRange);
    } else {
      cursor.eachItem("periods", this::readPeriod);
    }
  }

  void readGrowth() {
    if (!cursor.atMapping()) {
      readOverall();
      return;
    }
    cursor.eachField(
        "growth",
        (key, place) -> {
          switch (key) {
            case "overall" -> readOverall();
            case "nodes" -> readRates(key, forecast::growNode);
            case "demands" -> readRates(key, forecast::growDemand);
            default -> document.unknownKey(key, place, Keys.GROWTH);
          }
        });
  }

  private interface NamedRate {
    void accept(String name, double rate, Place place);
  }

  private void readOverall() {
    Fields field = document.lone("growth");
    document.draft().settings().set(Settings.GROWTH, field.growth("growth"), field.place());
  }

  private void readRates(String what, NamedRate use) {
    cursor.eachEntry(
        what,
        (name, place) -> {
          Fields field = document.lone("growth");
          use.accept(name, Records.required(field, "growth", field.growth("growth")), place);
        });
  }

  private void addRange(Fields range) {
    PeriodDate start = date(range, "start");
    int months = monthsInStep(range);
    int count = (int) Records.required(range, "count", range.wholeNumber("count"));
    if (count < 1) {
      range.problem("count", "count must be 1 or more");
    }
    range.place("count").checkLimit(Limit.PERIODS, count);
    for (int i = 0; start != null && months > 0 && i < count; i++) {
      PeriodDate date = start.after(i, months);
      if (date.date().getYear() > 9999) {
        range.problem("count", "the periods run past the year 9999");
        return;
      }
      forecast.period(date, range.place());
    }
  }

  private static int monthsInStep(Fields range) {
    String every = range.require("every") ? range.text("every") : null;
    if (every == null) {
      return 0;
    }
    Matcher step = STEP.matcher(every.toLowerCase(Locale.ROOT));
    if (!step.matches()) {
      range.problem(
          "every",
          "every must be month, quarter, year or such as '6 months', not " + Names.quote(every));
      return 0;
    }
    int months =
        switch (step.group(2)) {
          case "month" -> 1;
          case "quarter" -> 3;
          case "half-year" -> 6;
          default -> 12;
        };
    return months * (step.group(1) == null ? 1 : Integer.parseInt(step.group(1)));
  }

  private void readPeriod() {
    if (!cursor.atMapping()) {
      period(document.lone("date"), "date");
      return;
    }
    // The date may come last, so the loads wait for it.
    record Load(String demand, double rate, Place place) {}
    List<Load> loads = new ArrayList<>();
    Map<String, Value.Entry> rest = new LinkedHashMap<>();
    Place start = cursor.place();
    cursor.eachField(
        "a period",
        (key, place) -> {
          if (key.equals("loads")) {
            cursor.eachEntry(
                key,
                (demand, at) -> {
                  at.checkLimit(Limit.DEMANDS, loads.size() + 1L);
                  Fields field = document.lone("load");
                  loads.add(
                      new Load(demand, Records.required(field, "load", field.rate("load")), place));
                });
          } else if (Keys.PERIOD.contains(key)) {
            rest.put(key, new Value.Entry(place, cursor.value()));
          } else {
            document.unknownKey(key, place, Keys.PERIOD);
          }
        });
    MappingFields fields =
        MappingFields.of(document, new Value.Mapping(start, rest), "period", Keys.PERIOD);
    PeriodDraft period = fields == null ? null : describedPeriod(fields);
    if (period != null) {
      loads.forEach(load -> period.setLoad(load.demand(), load.rate(), load.place()));
    }
  }

  private @Nullable PeriodDraft describedPeriod(MappingFields fields) {
    String id = fields.name("id");
    boolean datedById = !fields.has("date") && id != null && Dates.looksLikeDate(id);
    PeriodDraft period = period(fields, datedById ? "id" : "date");
    List<Tier> tiers = document.tiersOf(fields, "tiers");
    if (period == null) {
      return null;
    }
    if (id != null) {
      period.setId(id, fields.place("id"));
    }
    if (fields.has("tiers") && fields.has("shares")) {
      fields.problem("shares", "give tiers or shares, not both");
    } else if (!tiers.isEmpty()) {
      period.setTiers(tiers, fields.place("tiers"));
    } else if (fields.value("shares") instanceof Value.Mapping shares) {
      shares.entries().forEach((tier, entry) -> setShare(period, tier, entry));
    } else if (fields.has("shares")) {
      fields.problem("shares", "shares must name each tier, as in {mobile: 20%, fibre: 80%}");
    }
    return period;
  }

  private void setShare(PeriodDraft period, String tier, Value.Entry entry) {
    Fields field = MappingFields.lone(document, "share", entry.value());
    double share = Records.required(field, "share", field.fraction("share"));
    if (field.faulty()) {
      document.draft().problems().damaged(Part.TIER);
    }
    period.setShare(tier, share, entry.key());
  }

  private @Nullable PeriodDraft period(Fields fields, String key) {
    PeriodDate date = date(fields, key);
    if (date == null) {
      return null;
    }
    if (!dates.add(date.date())) {
      fields.problem(key, "another period also starts on " + date.date());
      return null;
    }
    return forecast.period(date, fields.place());
  }

  private @Nullable PeriodDate date(Fields fields, String key) {
    String text = fields.require(key) ? fields.text(key) : null;
    DateOrder order = document.source().options().dateOrder();
    return text == null
        ? null
        : fields.place(key).attempt("period: ", () -> Dates.parse(text, order));
  }
}
