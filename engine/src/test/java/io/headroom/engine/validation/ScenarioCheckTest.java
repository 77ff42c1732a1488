package io.headroom.engine.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.headroom.engine.model.Demand;
import io.headroom.engine.model.FailureKind;
import io.headroom.engine.model.Forecast;
import io.headroom.engine.model.Growth;
import io.headroom.engine.model.InvalidScenarioException;
import io.headroom.engine.model.Link;
import io.headroom.engine.model.Outage;
import io.headroom.engine.model.Period;
import io.headroom.engine.model.Scenario;
import io.headroom.engine.model.Sharing;
import io.headroom.engine.model.Slice;
import io.headroom.engine.model.Slicing;
import io.headroom.engine.model.Tier;
import io.headroom.engine.model.Traffic;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScenarioCheckTest {
  private static final Link AB = Link.duplex("ab", "a", "b", 10);
  private static final Link CB = Link.duplex("cb", "c", "b", 10);
  private static final Link CD =
      new Link("cd", "c", "d", 10, 1, true, null, List.of("duct"), List.of());
  private static final Link POOL = Link.resource("pool", 10e6);
  private static final Demand VIDEO = Demand.between("video", "a", "c", 1);

  private static Scenario.Builder with(Demand... demands) {
    return Scenario.named("test").links(List.of(AB, CB, CD, POOL)).demands(List.of(demands));
  }

  private static List<String> messages(Scenario.Builder scenario) {
    return ScenarioCheck.problems(scenario.build()).stream().map(Problem::message).toList();
  }

  private static Demand routed(String from, String to, String route) {
    return new Demand("d", from, to, List.of(route.split(" ")), new Traffic.Load(1), null, 1, null);
  }

  private static Slice slice(String id, String link, double provisioned) {
    return new Slice(id, link, provisioned, 1, 1, 1, 0);
  }

  private static Slicing slicing(Slice... slices) {
    return new Slicing(List.of(slices), Slicing.Admission.STATIC, 0.01);
  }

  @Test
  void reportsEveryProblemWithItsItemAndField() {
    Scenario scenario =
        with(VIDEO, Demand.between("video", "a", "bb", 1), Demand.over("x", List.of("pol"), 1))
            .tiers(List.of(new Tier("t", 1, 0.4)))
            .outages(
                List.of(new Outage(FailureKind.SRLG, "duct"), new Outage(FailureKind.NODE, "z")))
            .build();

    assertThat(ScenarioCheck.problems(scenario))
        .containsExactly(
            new Problem(Problem.Part.TIER, -1, "share", "the tiers' shares add up to 0.4, not 1"),
            new Problem(
                Problem.Part.DEMAND, 1, "id", "demand 'video': another demand has the same id"),
            new Problem(
                Problem.Part.DEMAND,
                1,
                "to",
                "demand 'video': unknown node 'bb'; did you mean 'b'?"),
            new Problem(
                Problem.Part.DEMAND,
                2,
                "route",
                "demand 'x': its route has the unknown link 'pol'; did you mean 'pool'?"),
            new Problem(Problem.Part.OUTAGE, 1, "node", "outage: unknown node 'z'"));
    assertThatThrownBy(() -> ScenarioCheck.require(scenario))
        .isInstanceOf(InvalidScenarioException.class)
        .hasMessageContainingAll("0.4", "unknown node 'z'");
  }

  @ParameterizedTest
  @CsvSource({
    ",, ab, [false]",
    "b, a, ab, [true]",
    ",, ab cb cd, '[false, true, false]'",
    ",, cb ab, '[false, true]'",
    ",, pool ab pool2 cb, '[false, false, false, true]'",
    "a, d, pool, [false]"
  })
  void directionsFollowFromTheChainOrTheStart(
      String from, String to, String route, String reversed) {
    Demand demand = routed(from, to, route);
    Map<String, Link> links = Map.of("ab", AB, "cb", CB, "cd", CD);
    List<Link> crossed = demand.route().stream().map(id -> links.getOrDefault(id, POOL)).toList();

    assertThat(Arrays.toString(RouteDirections.reversed(demand, crossed))).isEqualTo(reversed);
  }

  @ParameterizedTest
  @CsvSource({
    ",, ab ab, repeats link 'ab'",
    ",, ab cd, does not join up",
    ",, cd cb, against the one-way link 'cd'",
    "d, c, cd, against the one-way link 'cd'",
    "c, b, ab, starts at 'c'",
    "a, c, ab, ends at 'b'",
    ",, ab ab2, ends where it starts"
  })
  void refusesARouteThatIsNoPath(String from, String to, String route, String cause) {
    List<Link> links = List.of(AB, CB, CD, Link.duplex("ab2", "a", "b", 10));

    assertThat(messages(with(routed(from, to, route)).links(links)))
        .singleElement()
        .asString()
        .contains(cause);
  }

  @Test
  void holdsTheForecastAgainstTheDemands() {
    Demand users =
        new Demand("users", "a", "b", List.of(), new Traffic.Population(3, 1), null, 1, 8.0);
    Period period =
        new Period(
            "p",
            LocalDate.of(2027, 1, 1),
            new TreeMap<>(Map.of("users", 1.0, "vidoe", 2.0)),
            List.of(new Tier("t", 1, 0.5)));
    Growth growth = new Growth(0.1, Map.of("nowhere", 0.1), Map.of("nothing", 0.1));

    assertThat(messages(with(VIDEO, users).forecast(new Forecast(List.of(period), growth))))
        .containsExactly(
            "period 'p': the tiers' shares add up to 0.5, not 1",
            "period 'p': demand 'users' is given by users or flows, so it cannot take a load",
            "period 'p': unknown demand 'vidoe'; did you mean 'video'?",
            "growth: unknown node 'nowhere'",
            "growth: unknown demand 'nothing'");
    assertThat(
            messages(
                with(VIDEO).forecast(new Forecast(List.of(), new Growth(0.3, Map.of(), Map.of())))))
        .singleElement()
        .asString()
        .contains("without periods");
  }

  @Test
  void refusesWeightsUnderBalancedSharingAndFlowsBesideLoads() {
    Demand premium =
        new Demand("premium", "a", "b", List.of(), new Traffic.FixedFlows(2), null, 10, null);

    assertThat(messages(with(premium))).singleElement().asString().contains("has no weights");
    assertThat(messages(with(premium).sharing(Sharing.MAX_MIN))).isEmpty();
    assertThat(messages(with(premium, VIDEO).sharing(Sharing.MAX_MIN)))
        .singleElement()
        .asString()
        .contains("flows cannot be mixed", "'video'");
  }

  @Test
  void holdsSlicesAgainstTheirLink() {
    assertThat(messages(with().slicing(slicing(slice("s", "pool", 4e6), slice("t", "pool", 6e6)))))
        .isEmpty();
    assertThat(
            messages(
                with()
                    .slicing(
                        slicing(
                            slice("s", "pool", 5e6),
                            slice("t", "pool", 6e6),
                            slice("u", "lost", 1)))))
        .containsExactly(
            "the slices of link 'pool' are provisioned 11 Mbit/s in all, more than its capacity of 10 Mbit/s",
            "slice 'u': unknown link 'lost'");
  }

  @Test
  void warnsOnlyWhereDemandsCouldShareASlicedLink() {
    assertThat(ScenarioCheck.warnings(with(VIDEO).slicing(slicing(slice("s", "pool", 1))).build()))
        .isEmpty();
    assertThat(ScenarioCheck.warnings(with(VIDEO).slicing(slicing(slice("s", "ab", 1))).build()))
        .singleElement()
        .asString()
        .contains("'ab'", "solved apart");
  }

  @Test
  void aNetworkWithNoTrafficCanBeStoredButNotSolved() {
    assertThat(messages(with())).singleElement().asString().contains("nothing to solve");
    assertThat(ScenarioCheck.networkProblems(with().build())).isEmpty();
    assertThat(messages(with(VIDEO).links(List.of())))
        .singleElement()
        .asString()
        .contains("no links");
  }
}
