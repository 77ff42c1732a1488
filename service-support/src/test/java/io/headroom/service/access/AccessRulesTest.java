package io.headroom.service.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AccessRulesTest {
  private static final String PLANNER = "planner-0123456789";
  private static final String SERVICE = "service-0123456789";
  private static final Instant NOW = Instant.parse("2027-01-01T00:00:00Z");

  @ParameterizedTest
  @CsvSource({
    "GET, /, NONE",
    "GET, /queue.js, NONE",
    "GET, /q/health/ready, NONE",
    "POST, /api/session, NONE",
    "GET, /q/metrics, READ",
    "HEAD, /api/runs, READ",
    "GET, /api;x/runs, READ",
    "GET, /api/session/x, READ",
    "POST, /api/runs, WRITE",
    "PATCH, /anything, WRITE",
    "GET, /internal/runs/1, INTERNAL"
  })
  void knowsWhatARequestNeeds(String method, String path, Permission needed) {
    assertThat(Permission.neededFor(method, path)).isEqualTo(needed);
  }

  @ParameterizedTest
  @CsvSource({
    "0.0.0.0, local, '', '', other machines can reach",
    "0.0.0.0, '', '', '', other machines can reach",
    "127.0.0.1, '', " + PLANNER + ", '', would not be asked for",
    "127.0.0.1, none, '', '', must be local or token",
    "0.0.0.0, token, " + PLANNER + ", '', needs HEADROOM_SERVICE_TOKEN",
    "0.0.0.0, token, hunter2, " + SERVICE + ", fewer than 16",
    "0.0.0.0, token, " + SERVICE + ", " + SERVICE + ", another role too"
  })
  void refusesUnsafeSettingsWithoutShowingAToken(
      String host, String auth, String planner, String service, String why) {
    assertThatThrownBy(() -> read(host, auth, planner, service))
        .hasMessageContaining(why)
        .hasMessageNotContainingAny(PLANNER, SERVICE, "hunter2");
  }

  @Test
  void aSessionLastsUntilItExpiresOrItsTokenIsRemoved() {
    Tokens tokens = read("0.0.0.0", "token", "other-01234567890, " + PLANNER, SERVICE).tokens();
    String session = Tokens.sessionFor(PLANNER, NOW);

    assertThat(session).doesNotContain(PLANNER);
    assertThat(tokens.roleOfSession(session, NOW)).contains(Role.PLANNER);
    assertThat(tokens.roleOfSession(session, NOW.plus(Tokens.SESSION_LIFE))).isEmpty();
    assertThat(tokens.roleOfSession("9" + session, NOW)).isEmpty();
    assertThat(tokens.roleOfSession("", NOW)).isEmpty();
    assertThat(tokens.roleOfToken(session)).isEmpty();
    assertThat(read("0.0.0.0", "token", "", SERVICE).tokens().roleOfSession(session, NOW))
        .isEmpty();
  }

  @Test
  void aLocalServiceKnowsOnlyItsOwnNamesAndOrigin() {
    Sites sites = read("127.0.0.1", "local", "", "").sites();

    assertThat(List.of("localhost:8080", "LOCALHOST", "127.0.0.1:1", "[::1]:80"))
        .allMatch(sites::knowsHost);
    assertThat(Arrays.asList("example.org", "localhost.example.org:8080", "", null))
        .noneMatch(sites::knowsHost);
    assertThat(sites.allowsOrigin("http://localhost:8080", "localhost:8080")).isTrue();
    assertThat(List.of("http://localhost:9999", "https://example.org", "null"))
        .noneMatch(origin -> sites.allowsOrigin(origin, "localhost:8080"));
  }

  private static AccessSettings read(String host, String auth, String planner, String service) {
    Map<String, String> settings =
        Map.of(
            "HEADROOM_AUTH",
            auth,
            "HEADROOM_PLANNER_TOKENS",
            planner,
            "HEADROOM_SERVICE_TOKEN",
            service);
    return AccessSettings.read(host, name -> settings.getOrDefault(name, ""));
  }
}
