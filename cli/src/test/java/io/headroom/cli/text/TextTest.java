package io.headroom.cli.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class TextTest {
  @Test
  void nearlyAllIsNeverRoundedToAll() {
    assertThat(Figures.percent(0.99996)).isEqualTo(">99.9%");
    assertThat(Figures.percent(1.0)).isEqualTo("100%");
    assertThat(Figures.probability(0.99996)).isEqualTo(">0.999");
  }

  @Test
  void aSmallFigureIsNeverRoundedToNothing() {
    assertThat(Figures.probability(4.54e-300)).isEqualTo("4.5e-300");
    assertThat(Figures.percent(0.0000123)).isEqualTo("0.00123%");
    assertThat(Figures.probability(0.0)).isEqualTo("0");
  }

  @Test
  void columnsLineUpUnderWideLettersAndLoseNothingButDashes() {
    StringWriter text = new StringWriter();

    new Table("Node", "Tier", ">Load")
        .row("東京", null, 5)
        .row("a\tb", null, 12345)
        .withoutEmptyColumns()
        .print(new PrintWriter(text));

    assertThat(text.toString().lines())
        .containsExactly("  Node       Load", "  東京          5", "  a\\u0009b  12345");
  }
}
