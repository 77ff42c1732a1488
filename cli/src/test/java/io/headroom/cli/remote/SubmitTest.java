package io.headroom.cli.remote;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.headroom.cli.Invocation;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How `submit` meets a server in trouble, which a scripted one can be on cue. */
class SubmitTest {
  private static final String ID = "0b0e8d5e-52d1-4f7e-9f0b-3f1c2a7d9e11";
  private static final String TOKEN = "a-token-that-is-secret";
  private static final Reply ACCEPTED = new Reply(202, "{\"id\": \"" + ID + "\"}");
  private static final Reply CUT_OFF = new Reply(200, "{\"name\": \"the first half of a result");
  private static final Reply HANG_UP = new Reply(0, "");

  private record Reply(int status, String body) {}

  private final Queue<Reply> script = new ConcurrentLinkedQueue<>();
  private final List<Headers> requests = new CopyOnWriteArrayList<>();
  private HttpServer server;
  private Path file;

  @BeforeEach
  void start(@TempDir Path folder) throws IOException {
    file = Files.writeString(folder.resolve("network.yaml"), "name: any");
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext("/", this::answer);
    server.start();
  }

  @AfterEach
  void stop() {
    server.stop(0);
  }

  @Test
  void ridesOutABacklogAndALostConnectionUnderOneIdempotencyKey() {
    script.addAll(List.of(new Reply(429, "{\"message\": \"Too many runs.\"}"), HANG_UP, ACCEPTED));

    Invocation submit = submit();

    assertThat(submit.out()).isEqualTo(ID + "\n");
    assertThat(submit.err()).contains("Too many runs. Trying again");
    assertThat(requests).hasSize(3);
    assertThat(requests.stream().map(r -> r.getFirst("Idempotency-Key")).distinct())
        .singleElement()
        .isNotNull();
    assertThat(requests).allMatch(r -> r.getFirst("Authorization").equals("Bearer " + TOKEN));
  }

  @Test
  void aResultThatIsCutOffIsFetchedAgainAndPrintedOnce() {
    script.addAll(List.of(ACCEPTED, new Reply(200, "{\"status\": \"complete\"}"), CUT_OFF));
    script.add(new Reply(200, "{\"whole\": 1}"));

    assertThat(submit("--wait", "--format", "json").out()).isEqualTo("{\"whole\": 1}");
  }

  @Test
  void givesUpWhenItsPatienceRunsOut() {
    script.add(new Reply(503, "{\"message\": \"The database is down.\"}"));

    Invocation submit = submit("--retry-for", "0");

    assertThat(submit.exit()).isEqualTo(3);
    assertThat(submit.err()).contains("The database is down.", "Gave up");
  }

  @Test
  void aRefusedRunIsBadInputAndAnyOtherEndingAFault() {
    String failed = "{\"status\": \"failed\", \"reason\": \"because\", \"refused\": %s}";
    script.addAll(List.of(ACCEPTED, new Reply(200, "{\"status\": \"queued\"}")));
    script.add(new Reply(200, failed.formatted(true)));
    script.addAll(List.of(ACCEPTED, new Reply(200, failed.formatted(false))));
    script.addAll(List.of(ACCEPTED, new Reply(200, "{\"status\": \"cancelled\"}")));

    assertThat(submit("--wait")).matches(run -> run.exit() == 2 && run.err().contains("because"));
    assertThat(submit("--wait")).matches(run -> run.exit() == 3 && run.err().contains("because"));
    assertThat(submit("--wait")).matches(run -> run.exit() == 3 && run.err().contains("cancelled"));
  }

  @Test
  void aWrongTokenIsNamedButNotShown() {
    script.add(new Reply(401, "{}"));

    assertThat(submit().err()).contains("HEADROOM_TOKEN").doesNotContain(TOKEN);
  }

  @Test
  void someOtherServerIsNotTakenForHeadroom() {
    script.add(new Reply(200, "<html>It works!</html>"));

    assertThat(submit()).matches(run -> run.exit() == 3 && run.err().contains("right address"));
  }

  @Test
  void aBreachCannotBeJudgedWithoutWaiting() {
    assertThat(submit("--fail-on-breach").exit()).isEqualTo(2);
    assertThat(requests).isEmpty();
  }

  @Test
  void withNoStackItSaysHowToStartOne() {
    Invocation submit =
        Invocation.in(Map.of("HEADROOM_HOME", file.getParent().toString()), "submit", file);

    assertThat(submit.exit()).isEqualTo(3);
    assertThat(submit.err()).contains("headroom up");
  }

  private Invocation submit(String... options) {
    String url = "http://127.0.0.1:" + server.getAddress().getPort() + "/";
    return Invocation.in(
        Map.of("HEADROOM_URL", url, "HEADROOM_TOKEN", TOKEN),
        Stream.concat(Stream.of("submit", file), Stream.of(options)).toArray());
  }

  private void answer(HttpExchange exchange) throws IOException {
    try (exchange) {
      exchange.getRequestBody().readAllBytes();
      requests.add(exchange.getRequestHeaders());
      Reply reply = script.remove();
      if (!reply.equals(HANG_UP)) {
        byte[] body = reply.body().getBytes(UTF_8);
        exchange.getResponseHeaders().add("Retry-After", "1");
        exchange.sendResponseHeaders(
            reply.status(), body.length * (reply.equals(CUT_OFF) ? 2L : 1L));
        exchange.getResponseBody().write(body);
        exchange.getResponseBody().flush();
      }
    }
  }
}
