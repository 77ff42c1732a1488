package io.headroom.topology.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.headroom.engine.model.InvalidScenarioException;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CronTest {
  /** A Friday. */
  private static final Instant NOW = Instant.parse("2027-03-26T12:00:00Z");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0 3 * * *        | UTC              | 2027-03-27T03:00:00Z
          0 3 * * *        | Asia/Kolkata     | 2027-03-26T21:30:00Z
          0 3 * * *        | +02:00           | 2027-03-27T01:00:00Z
          0 9 * * 0        | Europe/Amsterdam | 2027-03-28T07:00:00Z
          30 2 * * 0       | Europe/Amsterdam | 2027-04-04T00:30:00Z
          0 9 * * 7        | UTC              | 2027-03-28T09:00:00Z
          0 9 * * 1-5      | UTC              | 2027-03-29T09:00:00Z
          0 9 * * 6-7      | UTC              | 2027-03-27T09:00:00Z
          0 9 * * 0-7      | UTC              | 2027-03-27T09:00:00Z
          0 9 * * 2,4      | UTC              | 2027-03-30T09:00:00Z
          0 9 * * mon      | UTC              | 2027-03-29T09:00:00Z
          0 9 * * */3      | UTC              | 2027-03-27T09:00:00Z
          30 6 1 */3 *     | UTC              | 2027-04-01T06:30:00Z
          */20 * * * * ?   | UTC              | 2027-03-26T12:00:20Z
          0 0 9 ? * 2      | UTC              | 2027-03-29T09:00:00Z
          """)
  void findsTheNextTime(String cron, String zone, Instant next) {
    assertThat(new Cron(cron, zone).nextAfter(NOW)).contains(next);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          nightly      | UTC             | needs five fields
          61 3 * * *   | UTC             | between 0 and 59
          0 3 * * 8    | UTC             | from 0 to 7
          0 3 1 * MON  | UTC             | not both
          0 3 * * *    | Europe/Amsterdm | did you mean 'Europe/Amsterdam'
          """)
  void refusesWhatItCannotRead(String cron, String zone, String why) {
    assertThatThrownBy(() -> new Cron(cron, zone))
        .isInstanceOf(InvalidScenarioException.class)
        .hasMessageContaining(why);
  }

  @Test
  void theThirtiethOfFebruaryNeverComes() {
    assertThat(new Cron("0 0 30 2 *", "UTC").nextAfter(NOW)).isEmpty();
  }
}
