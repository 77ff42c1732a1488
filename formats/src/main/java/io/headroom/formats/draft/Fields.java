package io.headroom.formats.draft;

import io.headroom.engine.model.InvalidScenarioException;
import io.headroom.formats.text.Names;
import io.headroom.formats.text.Quantity;
import io.headroom.formats.text.RateUnit;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One record of any format, with its fields under their native names. A faulty field is reported
 * and read as a harmless stand-in, so that the faults behind it are found in the same pass.
 */
public abstract class Fields {
  private static final int LONGEST_NAME = 255;
  private static final double STAND_IN = 1;

  private final Place place;
  private String kind = "";
  private boolean faulty;

  protected Fields(Place place) {
    this.place = place;
  }

  /** The field as typed; null when it is absent. */
  public abstract @Nullable String text(String key);

  /** The items of a field that may have several; empty when it is absent. */
  public abstract List<String> list(String key);

  /** Where the field is, or else where the record is. */
  public abstract Place place(String key);

  public final Place place() {
    return place;
  }

  /** The unit of the field's bare numbers, if known. */
  protected abstract @Nullable RateUnit bareUnit(String key);

  /** How this format states a unit, to finish "has no unit; ...". */
  protected String unitAdvice(String key) {
    return "give one with --unit, such as --unit Mbit/s";
  }

  /** The unit that a header gives to a field that is not a rate. */
  protected String impliedUnit(String key) {
    return "";
  }

  /** Reads digits in the format's notation; throws {@link InvalidScenarioException}. */
  protected BigDecimal decimal(String key, String number) {
    return Quantity.plain(number);
  }

  /** What to call the field in a message. */
  protected String title(String key) {
    return key;
  }

  /** Whether the field is there at all, whatever its shape. */
  public boolean has(String key) {
    return text(key) != null;
  }

  /** Says what the record is, such as a link, for messages. */
  public final void describeAs(String newKind) {
    kind = newKind;
  }

  public final boolean faulty() {
    return faulty;
  }

  public final void problem(String key, String cause) {
    faulty = true;
    place(key).problem(subject() + cause);
  }

  /** Reports that something is lacking, which the field named would supply. */
  public void missing(String key, String what) {
    problem(key, what + " is missing");
  }

  protected final void markFaulty() {
    faulty = true;
  }

  /** Whether the field is there; reports it if not. */
  public final boolean require(String key) {
    if (!has(key)) {
      missing(key, title(key));
      return false;
    }
    return true;
  }

  /** Builds a record, reporting a refusal at the field that its message starts with. */
  public final <T> @Nullable T build(Supplier<T> record) {
    try {
      return record.get();
    } catch (InvalidScenarioException e) {
      String cause = String.valueOf(e.getMessage());
      if (!faulty) {
        problem(cause.substring(0, Math.max(0, cause.indexOf(' '))), cause);
      }
      return null;
    }
  }

  /** A field that holds an id or the name of something. */
  public final @Nullable String name(String key) {
    String name = text(key);
    return name == null || isName(key, name) ? name : null;
  }

  /** A field that holds several names. */
  public final List<String> names(String key) {
    List<String> names = list(key);
    return names.isEmpty() ? names : names.stream().filter(name -> isName(key, name)).toList();
  }

  /** A rate in bit/s that is zero or more. */
  public final @Nullable Double rate(String key) {
    return measure(
        key,
        "a rate such as 10G or 400 Mbit/s",
        (amount, unit) -> {
          if (amount.signum() < 0) {
            throw new InvalidScenarioException("it must be zero or more");
          }
          RateUnit known = unit.isEmpty() ? bareUnit(key) : place.source().unit(unit);
          if (known == null && amount.signum() > 0) {
            lacksUnit(key);
          }
          return known == null ? amount.signum() : known.toBitsPerSecond(amount);
        });
  }

  public final @Nullable Double number(String key) {
    return measure(key, "a number", (amount, unit) -> bare(amount, unit).doubleValue());
  }

  public final @Nullable Double wholeNumber(String key) {
    return measure(
        key,
        "a whole number",
        (amount, unit) -> {
          double value = bare(amount, unit).doubleValue();
          if (value != (int) value) {
            throw new InvalidScenarioException("it must be a whole number below two billion");
          }
          return value;
        });
  }

  /** A fraction, written as 0.3 or 30%. */
  public final @Nullable Double fraction(String key) {
    return measure(key, "a fraction such as 0.3 or 30%", Fields::fractionOf);
  }

  /** A yearly growth rate. A bare 30 or 1.3 is refused: it is seldom meant as a fraction. */
  public final @Nullable Double growth(String key) {
    return measure(
        key,
        "a growth rate such as 30% or 0.3",
        (amount, unit) -> {
          double rate = fractionOf(amount, unit);
          if (unit.isEmpty() && Math.abs(rate) >= 1) {
            throw new InvalidScenarioException(
                "it could be a percentage, a fraction or a factor; write it with a % sign, as in 30%");
          }
          if (rate <= -1) {
            throw new InvalidScenarioException("it must be more than -100%");
          }
          return rate;
        });
  }

  public final boolean flag(String key) {
    String text = text(key);
    return switch (text == null ? "no" : text.toLowerCase(Locale.ROOT)) {
      case "true", "yes", "y", "on", "1", "x", "wahr", "vrai" -> true;
      case "false", "no", "n", "off", "0", "falsch", "faux" -> false;
      default -> {
        problem(key, title(key) + " must be true or false, not " + Names.quote("" + text));
        yield false;
      }
    };
  }

  /** Reads a number and its unit by the given rule, which may throw to refuse them. */
  public final @Nullable Double measure(
      String key, String expected, BiFunction<BigDecimal, String, Double> rule) {
    String text = text(key);
    if (text == null) {
      return null;
    }
    Quantity quantity = Quantity.split(text);
    if (!quantity.isNumber()) {
      problem(key, title(key) + " must be " + expected + ", not " + Names.quote(text));
      return STAND_IN;
    }
    try {
      String unit = quantity.unit().isEmpty() ? impliedUnit(key) : quantity.unit();
      double value = rule.apply(decimal(key, quantity.number()), unit);
      if (Double.isInfinite(value)) {
        throw new InvalidScenarioException("it is too large");
      }
      return value + 0.0; // Turns the minus zero that -1e-999 rounds to into zero.
    } catch (InvalidScenarioException e) {
      problem(key, title(key) + " is " + Names.quote(text) + ": " + e.getMessage());
      return STAND_IN;
    }
  }

  private void lacksUnit(String key) {
    if (place.source().firstTime("unit of " + unitAdvice(key))) {
      problem(key, title(key) + " " + text(key) + " has no unit; " + unitAdvice(key));
    }
    faulty = true;
  }

  private boolean isName(String key, String name) {
    if (place.source().has(Source.Trait.STORED)) {
      return true;
    }
    String fault = faultOfName(name);
    if (fault != null) {
      problem(key, title(key) + " " + fault);
    }
    return fault == null;
  }

  /** What keeps the text from being a name, to follow the field's title; null if nothing. */
  static @Nullable String faultOfName(String name) {
    if (name.isBlank()) {
      return "must not be empty";
    }
    if (name.length() > LONGEST_NAME) {
      return "is longer than " + LONGEST_NAME + " characters";
    }
    for (int i = 0; i < name.length(); i += Character.charCount(name.codePointAt(i))) {
      if (Names.isUnprintable(name.codePointAt(i))) {
        return Names.quote(name) + " holds a control character";
      }
    }
    return null;
  }

  /** The record's id, or a field that tells it apart, without reporting anything. */
  protected @Nullable String peek(String key) {
    return text(key);
  }

  /** "link 'a-b': ", to start a message with. */
  protected final String subject() {
    String id = peek("id");
    String from = peek("from");
    String to = peek("to");
    if (kind.isEmpty()) {
      return "";
    } else if (id != null) {
      return kind + " " + Names.quote(id) + ": ";
    } else if (from != null && to != null) {
      return kind + " from " + Names.quote(from) + " to " + Names.quote(to) + ": ";
    }
    return kind + ": ";
  }

  private static double fractionOf(BigDecimal amount, String unit) {
    return (unit.equals("%") ? amount.scaleByPowerOfTen(-2) : bare(amount, unit)).doubleValue();
  }

  private static BigDecimal bare(BigDecimal amount, String unit) {
    if (!unit.isEmpty()) {
      throw new InvalidScenarioException(Names.quote(unit) + " does not belong after the number");
    }
    return amount;
  }
}
