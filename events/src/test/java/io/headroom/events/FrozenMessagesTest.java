package io.headroom.events;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.headroom.engine.model.Labelled;
import io.headroom.engine.result.DemandStatus;
import io.headroom.engine.result.Method;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The files under format-1 are what release 0.1.0 sent. They never change. */
class FrozenMessagesTest {
  @ParameterizedTest
  @MethodSource("io.headroom.events.Samples#messages")
  void todayReadsWhatWasSentThen(Message sample) throws IOException {
    Message read = MessageCodec.decode(frozen(MessageCodec.typeOf(sample)));

    assertThat(read).usingRecursiveComparison().ignoringFields("bytes").isEqualTo(sample);
    if (read instanceof ResultPart.Solved part) {
      assertThat(Figures.unit(List.of(part.bytes())))
          .usingRecursiveComparison()
          .withComparatorForType(Double::compare, Double.class)
          .isEqualTo(Samples.sweep());
    } else if (read instanceof ResultPart.Assessed part) {
      assertThat(Figures.links(part.bytes())).isEqualTo(Samples.LINK_FIGURES);
    }
  }

  @ParameterizedTest
  @MethodSource("io.headroom.events.Samples#messages")
  void todayStillSendsEveryFieldThatWasReadThen(Message sample) throws IOException {
    assertStillThere(tree(frozen(MessageCodec.typeOf(sample))), tree(MessageCodec.encode(sample)));
  }

  @Test
  void deadLettersAndRejectionsKeepTheirFields() throws IOException {
    assertThat(DeadLetter.decode(frozen("dead-letter")))
        .usingRecursiveComparison()
        .isEqualTo(Samples.DEAD_LETTER);
    assertStillThere(tree(frozen("dead-letter")), tree(Samples.DEAD_LETTER.encode()));
    assertStillThere(tree(frozen("forecast-rejected")), tree(Samples.REJECTION.encode()));
  }

  @Test
  void enumsThatTravelByNumberOnlyGrowAtTheEnd() {
    assertThat(Stream.of(DemandStatus.values()).map(Labelled::label))
        .startsWith("ok", "overloaded", "unreachable");
    assertThat(Stream.of(Method.values()).map(Labelled::label).collect(Collectors.joining(" ")))
        .startsWith(
            "kaufman-roberts closed-form tree-convolution subset-recursion state-sum finite-population allocation"
                + " markov-chain saddlepoint large-deviation coarse-lattice mesh-estimate simulation load-check");
  }

  private static void assertStillThere(JsonNode then, JsonNode now) throws IOException {
    for (Map.Entry<String, JsonNode> field : then.properties()) {
      JsonNode today = now.path(field.getKey());
      if (field.getKey().equals("bytes")) {
        assertStillThere(tree(field.getValue().binaryValue()), tree(today.binaryValue()));
      } else if (field.getValue().isObject()) {
        assertStillThere(field.getValue(), today);
      } else {
        assertThat((Object) today).as(field.getKey()).isEqualTo(field.getValue());
      }
    }
  }

  private static JsonNode tree(byte[] bytes) throws IOException {
    return Encoding.of(bytes).read(bytes, JsonNode.class);
  }

  private static byte[] frozen(String type) throws IOException {
    try (InputStream in = FrozenMessagesTest.class.getResourceAsStream("/format-1/" + type)) {
      return in.readAllBytes();
    }
  }
}
