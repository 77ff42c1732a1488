package io.headroom.formats.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.headroom.engine.model.InvalidScenarioException;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DatesTest {
  @ParameterizedTest
  @CsvSource({
    "2027, 2027, 2027-01-01",
    "H2 2027, 2027-H2, 2027-07-01",
    "2027q3, 2027-Q3, 2027-07-01",
    "Q3'27, 2027-Q3, 2027-07-01",
    "3Q27, 2027-Q3, 2027-07-01",
    "07/2027, 2027-07, 2027-07-01",
    "Jul-27, 2027-07, 2027-07-01",
    "März 2027, 2027-03, 2027-03-01",
    "2027/7/15, 2027-07-15, 2027-07-15",
    "20270715, 2027-07-15, 2027-07-15",
    "2027-07-15T00:00:00Z, 2027-07-15, 2027-07-15",
    "15.07.2027, 2027-07-15, 2027-07-15",
    "7/15/27 12:00 AM, 2027-07-15, 2027-07-15",
    "01/01/2027, 2027-01-01, 2027-01-01",
    "15th July 2027, 2027-07-15, 2027-07-15",
    "'Sept 3, 2027', 2027-09-03, 2027-09-03"
  })
  void readsOtherSpellings(String text, String label, LocalDate date) {
    PeriodDate read = Dates.parse(text, null);

    assertThat(read.label()).isEqualTo(label);
    assertThat(read.date()).isEqualTo(date);
  }

  @Test
  void dayAndMonthAreNeverGuessed() {
    assertThatThrownBy(() -> Dates.parse("03/04/2027", null)).hasMessageContaining("--date-order");
    assertThat(Dates.parse("03/04/2027", DateOrder.DMY).date()).isEqualTo(LocalDate.of(2027, 4, 3));
    assertThat(Dates.parse("03/04/2027", DateOrder.MDY).date()).isEqualTo(LocalDate.of(2027, 3, 4));
  }

  @ParameterizedTest
  @ValueSource(strings = {"2027-13", "2027-H3", "31/02/2027", "13/13/2027", "jui 2027", "soon"})
  void refusesWhatIsNoDate(String text) {
    assertThatThrownBy(() -> Dates.parse(text, DateOrder.DMY))
        .isInstanceOf(InvalidScenarioException.class);
  }
}
