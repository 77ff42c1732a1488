package io.headroom.service.fault;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.SQLException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutagesTest {
  @ParameterizedTest
  @CsvSource({
    "08006, true",
    "57P01, true",
    "53100, true",
    "40P01, true",
    ", true",
    "23505, false",
    "22021, false",
    "57014, false"
  })
  void tellsAnOutageByItsSqlState(String state, boolean outage) {
    Exception failure =
        new RuntimeException(new IllegalStateException(new SQLException("x", state)));
    assertThat(Outages.behind(failure).isPresent()).isEqualTo(outage);
  }

  @Test
  void looksIntoSuppressedFailuresAndSurvivesACycle() {
    Exception commit = new RuntimeException();
    commit.initCause(new RuntimeException(commit));
    assertThat(Outages.behind(commit)).isEmpty();

    commit.addSuppressed(new UnavailableException("the broker is unavailable"));
    assertThat(Outages.behind(commit)).contains("the broker is unavailable");
  }
}
