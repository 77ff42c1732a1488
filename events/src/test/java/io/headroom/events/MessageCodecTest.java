package io.headroom.events;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class MessageCodecTest {
  private static final String RUN = "\"runId\":\"" + Samples.RUN + "\"";

  @ParameterizedTest
  @MethodSource("io.headroom.events.Samples#messages")
  void readsWhatItWrote(Message message) {
    assertThat(MessageCodec.decode(MessageCodec.encode(message)))
        .usingRecursiveComparison()
        .isEqualTo(message);
  }

  @Test
  void skipsUnknownFieldsAndTakesAnyOrder() {
    assertThat(
            decode(
                "{\"later\":{\"type\":[1]}," + RUN + ",\"type\":\"run-cancelled\",\"format\":1}"))
        .isEqualTo(new RunEvent.Cancelled(Samples.RUN));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                                                         | is empty
          not json                                                   | cannot be read
          [1]                                                        | not an object with a format and a type
          {"format":2,"type":"run-cancelled",RUN}                    | has format 2
          {"format":1,"type":"run-paused",RUN}                       | unknown type 'run-paused'
          {"format":1,"type":"run-cancelled"}                        | 'runId' is missing
          {"format":1,"type":"run-finished",RUN,"status":"running"}  | cannot finish as running
          {"format":1,"type":"solved-part",RUN,"lane":"small","units":2,"unit":2} | no unit 2 among 2
          """)
  void saysWhatIsWrong(String text, String reason) {
    assertThatThrownBy(() -> decode(text.replace("RUN", RUN)))
        .isInstanceOf(BadMessageException.class)
        .hasMessageContaining(reason);
  }

  @ParameterizedTest
  @MethodSource("io.headroom.events.Samples#messages")
  void damageGivesAMessageOrARefusalButNoOtherFailure(Message message) {
    byte[] whole = MessageCodec.encode(message);
    Random random = new Random(7);
    int refused = 0;
    for (int trial = 0; trial < 500; trial++) {
      byte[] damaged =
          trial % 5 == 0 ? Arrays.copyOf(whole, 1 + random.nextInt(whole.length)) : whole.clone();
      damaged[random.nextInt(damaged.length)] = (byte) random.nextInt(256);
      try {
        MessageCodec.decode(damaged);
      } catch (BadMessageException expected) {
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(50);
  }

  @Test
  void keepsADeadLettersValueByteForByte() {
    DeadLetter letter = Samples.DEAD_LETTER;
    assertThat(DeadLetter.decode(letter.encode())).usingRecursiveComparison().isEqualTo(letter);
  }

  private static Message decode(String text) {
    return MessageCodec.decode(text.getBytes(UTF_8));
  }
}
