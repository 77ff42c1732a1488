package io.headroom.formats;

import static io.headroom.formats.Inputs.LINKS;
import static io.headroom.formats.Inputs.loads;
import static io.headroom.formats.Inputs.options;
import static io.headroom.formats.Inputs.problem;
import static io.headroom.formats.Inputs.read;
import static io.headroom.formats.Inputs.refusal;
import static io.headroom.formats.Inputs.sample;
import static io.headroom.formats.Inputs.sampleText;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.headroom.engine.model.Link;
import io.headroom.engine.model.Node;
import io.headroom.engine.model.Scenario;
import io.headroom.formats.input.ReadOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GraphsTest {
  private static final String NO_SPEEDS =
      "graph [ node [ id 0 label \"a\" ] node [ id 1 label \"b\" ] edge [ source 0 target 1 ] edge [ source 1 target 1 ] ]";

  @ParameterizedTest
  @ValueSource(strings = {"ring.graphml", "ring.gml"})
  void readsParallelEdgesRepeatedLabelsAndMissingCoordinates(String name) {
    Scenario scenario = read(ReadOptions.DEFAULT, sample(name));

    assertThat(scenario.nodes())
        .containsExactly(
            new Node("Köln", 50.94, 6.96),
            Node.named("R&D"),
            Node.named("Köln (2)"),
            Node.named("island"));
    assertThat(scenario.links())
        .containsExactly(
            Link.duplex("Köln-R&D", "Köln", "R&D", 10e9),
            Link.duplex("Köln-R&D (2)", "Köln", "R&D", 155e6),
            Link.duplex("R&D-Köln (2)", "R&D", "Köln (2)", 2.5e9));
    assertThat(scenario.warnings()).singleElement().asString().contains("labels repeat", "'Köln'");
  }

  @Test
  void linksWithNoSpeedAreNamedOrFilledIn() {
    assertThat(problem(NO_SPEEDS)).contains("1 link has no speed: 'a-b'", "--default-capacity");

    Scenario filled = read(options("default-capacity", "10G"), NO_SPEEDS);
    assertThat(filled.links()).containsExactly(Link.duplex("a-b", "a", "b", 1e10));
    assertThat(String.join(" ", filled.warnings()))
        .contains("default capacity of 10 Gbit/s", "to itself were dropped, at 'b'");
  }

  @Test
  void aDirectedGraphHasOneWayLinksPairedIntoCircuits() {
    Scenario scenario =
        read(
            """
            <graphml>
              <key id="c" for="edge" attr.name="capacity_gbps"><default>40</default></key>
              <key id="m" for="edge" attr.name="metric"/>
              <key id="s" for="edge" attr.name="LinkStatus"/>
              <graph edgedefault="directed">
                <edge id="up" source="a" target="b"><data key="m">5</data><data key="s">planned</data></edge>
                <edge id="down" source="b" target="a"><data key="m">7</data><data key="c">10</data></edge>
                <node id="a"/><node id="b"/>
              </graph>
            </graphml>""");

    assertThat(scenario.links())
        .containsExactly(
            new Link("up", "a", "b", 40e9, 5, true, "up", List.of(), List.of()),
            new Link("down", "b", "a", 10e9, 7, true, "up", List.of(), List.of()));
    assertThat(scenario.warnings())
        .containsExactly("f0: attributes of edges were ignored: 'LinkStatus'.");
  }

  @Test
  void entitiesAreNeverRead(@TempDir Path folder) throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), "private");
    Path dtd = Files.writeString(folder.resolve("other.dtd"), "<!ENTITY x \"private\">");
    String graph =
        sampleText("ring.graphml").replaceFirst("<\\?.*\\?>", "").replace("island", "&x;");

    assertThat(problem("<!DOCTYPE graphml [<!ENTITY x SYSTEM \"" + other.toUri() + "\">]>" + graph))
        .contains("entities are not read");
    assertThat(problem("<!DOCTYPE graphml SYSTEM \"" + dtd.toUri() + "\">" + graph))
        .contains("entit")
        .doesNotContain("private");
  }

  @Test
  void gravityFollowsCapacityWithinEachPartAndSaysItIsSynthetic() {
    Scenario scenario =
        read(options("gravity", "460M"), "from,to,capacity\na,b,1G\nb,c,3G\nx,y,2G");

    // The masses are 1, 4, 3, 2 and 2, whose products add up to 46 over both directions.
    Map<String, Double> loads = loads(scenario);
    assertThat(loads).hasSize(8);
    Map.of("a->b", 40.0, "c->a", 30.0, "b->c", 120.0, "y->x", 40.0)
        .forEach((id, load) -> assertThat(loads.get(id)).isCloseTo(load, within(1e-9)));
    assertThat(scenario.warnings()).singleElement().asString().contains("synthetic");
    assertThat(refusal(() -> read(options("gravity", "1G"), LINKS, "from,to,load\na,b,1M")))
        .hasMessageContaining("--gravity");
  }
}
