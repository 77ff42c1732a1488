package io.headroom.formats.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.headroom.engine.model.InvalidScenarioException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RatesTest {
  @ParameterizedTest
  @CsvSource({
    "10G, 1e10", "2.5 Gbit/s, 2.5e9", "400 Mbps, 4e8", "5e5 kbit/s, 5e8", "400 MBPS, 4e8",
        "1.1 Tb/s, 1.1e12",
    "100GbE, 1e11", "9600 bps, 9600", "3 megabits per second, 3e6", "2 MByte/s, 16e6",
        "1_000 kb, 1e6", "0.07 G, 7e7"
  })
  void readsTheUsualSpellingsExactly(String text, double rate) {
    assertThat(Rates.parse(text)).isEqualTo(rate);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "10",
        "10 GB",
        "10 MB/s",
        "10 MBps",
        "10 b",
        "10 Gbit/h",
        "-1G",
        "1e999G",
        "1,5G",
        "G",
        "10 20G",
        ""
      })
  void neverGuesses(String text) {
    assertThatThrownBy(() -> Rates.parse(text)).isInstanceOf(InvalidScenarioException.class);
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0 bit/s",
    "0.5, 0.5 bit/s",
    "2488320000, 2.49 Gbit/s",
    "999999, 1 Mbit/s",
    "1e11, 100 Gbit/s"
  })
  void printsThreeDigits(double rate, String text) {
    assertThat(Rates.format(rate)).isEqualTo(text);
  }
}
