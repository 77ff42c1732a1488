package io.headroom.topology.plan;

import io.headroom.engine.model.InvalidScenarioException;
import io.headroom.engine.validation.Nearest;
import java.text.ParseException;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Date;
import java.util.Optional;
import java.util.TimeZone;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.quartz.CronExpression;

/** When a plan runs: a cron expression, Unix or Quartz, in a time zone. */
final class Cron {
  /** A day of the week by number: not a step or the n of "the nth Monday". */
  private static final Pattern WEEKDAY = Pattern.compile("(?<![/#\\d])\\d+");

  private final CronExpression expression;

  /** Refuses an expression that cannot be read. */
  Cron(String text, String zone) {
    try {
      expression = new CronExpression(quartzForm(text.strip().split("\\s+", -1)));
    } catch (ParseException | RuntimeException e) {
      throw new InvalidScenarioException(
          "the cron expression '" + text + "' is not valid: " + e.getMessage());
    }
    expression.setTimeZone(TimeZone.getTimeZone(zoneOf(zone)));
  }

  /** {@link TimeZone} alone would take a misspelt zone for GMT. */
  static ZoneId zoneOf(String zone) {
    try {
      return ZoneId.of(zone).normalized();
    } catch (DateTimeException e) {
      throw new InvalidScenarioException(
          "unknown time zone '"
              + zone
              + "'"
              + Nearest.hint(zone, new TreeSet<>(ZoneId.getAvailableZoneIds())));
    }
  }

  CronExpression expression() {
    return expression;
  }

  @SuppressWarnings("JavaUtilDate") // Quartz takes nothing else.
  Optional<Instant> nextAfter(Instant time) {
    return Optional.ofNullable(expression.getNextValidTimeAfter(Date.from(time)))
        .map(Date::toInstant);
  }

  private static String quartzForm(String[] fields) throws ParseException {
    if (fields.length == 6 || fields.length == 7) {
      return String.join(" ", fields);
    }
    if (fields.length != 5) {
      throw new ParseException("it needs five fields: minute, hour, day, month and weekday", 0);
    }
    String day = fields[2];
    String weekday = fields[4];
    if (weekday.equals("*") || weekday.equals("?") || weekday.equals("0-7")) {
      weekday = "?";
    } else if (day.equals("*") || day.equals("?")) {
      day = "?";
      weekday = WEEKDAY.matcher(weekday).replaceAll(number -> quartzWeekday(number.group()));
    } else {
      throw new ParseException("give a day of the month or a weekday, not both", 0);
    }
    return String.join(" ", "0", fields[0], fields[1], day, fields[3], weekday);
  }

  /** Unix has Sunday as 0 or 7, and Quartz as 1. */
  private static String quartzWeekday(String unix) {
    int day = Integer.parseInt(unix);
    if (day > 7) {
      throw new IllegalArgumentException("a weekday is from 0 to 7, where both are Sunday");
    }
    return String.valueOf(day % 7 + 1);
  }
}
