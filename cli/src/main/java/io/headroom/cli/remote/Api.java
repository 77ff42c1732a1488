package io.headroom.cli.remote;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import io.headroom.cli.BadInput;
import io.headroom.cli.Console;
import io.headroom.cli.Fault;
import io.headroom.formats.json.Json;
import java.io.IOException;
import java.io.InputStream;
import java.net.ConnectException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandler;
import java.net.http.HttpResponse.BodyHandlers;
import java.net.http.HttpResponse.BodySubscribers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Set;
import java.util.UUID;
import javax.net.ssl.SSLHandshakeException;

/**
 * The dashboard's HTTP API. A request is repeated while the server is down or busy, for as long as
 * the patience lasts. Every POST carries an idempotency key, so a repeat starts no second run.
 */
public final class Api {
  private static final Set<Integer> PASSING = Set.of(429, 502, 503, 504);
  private static final Set<Integer> USERS_FAULT = Set.of(400, 404, 409, 413, 415, 422);
  private static final Duration CONNECT_TIMEOUT = Duration.ofSeconds(10);
  private static final Duration ANSWER_TIMEOUT = Duration.ofMinutes(5);
  private static final Duration PAUSE = Duration.ofSeconds(1);

  private final String url;
  private final String token;
  private final Duration patience;
  private final Console console;
  private final HttpClient client =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .connectTimeout(CONNECT_TIMEOUT)
          .build();

  Api(String url, Duration patience, Console console) {
    this.url = checkedAddress(url.strip());
    this.token = console.environment().getOrDefault("HEADROOM_TOKEN", "").strip();
    this.patience = patience;
    this.console = console;
    if (!token.matches("[!-~]*")) {
      throw new BadInput("HEADROOM_TOKEN may hold only ASCII letters, digits and punctuation");
    }
  }

  /** A user's text as one segment of a path, or as the value of a query parameter. */
  static String encode(String text) {
    return URLEncoder.encode(text, UTF_8).replace("+", "%20");
  }

  String url() {
    return url;
  }

  Console console() {
    return console;
  }

  JsonNode get(String path) throws IOException, InterruptedException {
    return json(send(request(path).build()));
  }

  /**
   * A body of any size. It goes to a private file first, so that a connection lost half way is
   * retried and never yields half an answer.
   */
  InputStream download(String path) throws IOException, InterruptedException {
    Path spool = Files.createTempFile("headroom", ".download");
    spool.toFile().deleteOnExit();
    try {
      send(
          request(path).build(),
          response ->
              response.statusCode() / 100 == 2
                  ? BodySubscribers.mapping(
                      BodySubscribers.ofFile(spool, WRITE, TRUNCATE_EXISTING), file -> new byte[0])
                  : BodySubscribers.ofByteArray());
      return Files.newInputStream(spool);
    } finally {
      Files.delete(spool);
    }
  }

  void delete(String path) throws IOException, InterruptedException {
    send(request(path).DELETE().build());
  }

  JsonNode post(String path) throws IOException, InterruptedException {
    return post(request(path), BodyPublishers.noBody());
  }

  JsonNode post(String path, JsonNode body) throws IOException, InterruptedException {
    return post(jsonRequest(path), BodyPublishers.ofByteArray(Json.toBytes(body)));
  }

  JsonNode post(String path, Upload upload) throws IOException, InterruptedException {
    return post(request(path).header("Content-Type", upload.contentType()), upload.body());
  }

  JsonNode put(String path, JsonNode body) throws IOException, InterruptedException {
    return json(
        send(jsonRequest(path).PUT(BodyPublishers.ofByteArray(Json.toBytes(body))).build()));
  }

  private JsonNode post(HttpRequest.Builder request, BodyPublisher body)
      throws IOException, InterruptedException {
    return json(
        send(request.header("Idempotency-Key", UUID.randomUUID().toString()).POST(body).build()));
  }

  private HttpRequest.Builder jsonRequest(String path) {
    return request(path).header("Content-Type", "application/json");
  }

  private HttpRequest.Builder request(String path) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(url + path)).timeout(ANSWER_TIMEOUT);
    return token.isEmpty() ? request : request.header("Authorization", "Bearer " + token);
  }

  private byte[] send(HttpRequest request) throws InterruptedException {
    return send(request, BodyHandlers.ofByteArray());
  }

  private byte[] send(HttpRequest request, BodyHandler<byte[]> body) throws InterruptedException {
    long deadline = System.nanoTime() + patience.toNanos();
    String told = "";
    while (true) {
      String trouble;
      Duration pause = PAUSE;
      try {
        HttpResponse<byte[]> response = client.send(request, body);
        if (response.statusCode() / 100 == 2) {
          return response.body();
        } else if (!PASSING.contains(response.statusCode())) {
          throw refusal(response);
        }
        trouble = messageOf(response);
        pause = retryAfter(response);
      } catch (SSLHandshakeException e) {
        throw new Fault("No secure connection to " + url + ": " + e.getMessage(), e);
      } catch (IOException e) {
        String cause = e instanceof ConnectException ? "nothing answers there" : e.getMessage();
        trouble = "Cannot reach " + url + ": " + cause + ".";
      }
      long left = deadline - System.nanoTime();
      if (left <= 0) {
        throw new Fault(trouble + "\nGave up after " + patience.toSeconds() + " s.");
      }
      if (!trouble.equals(told)) {
        console.note(trouble + " Trying again for up to " + patience.toSeconds() + " s.");
        told = trouble;
      }
      Thread.sleep(Math.min(pause.toMillis(), Duration.ofNanos(left).toMillis() + 1));
    }
  }

  private RuntimeException refusal(HttpResponse<byte[]> response) {
    String message = messageOf(response);
    if (response.statusCode() == 401) {
      return new Fault(
          token.isEmpty()
              ? url + " wants a token. Put yours in HEADROOM_TOKEN."
              : url + " does not accept the token in HEADROOM_TOKEN.");
    }
    return USERS_FAULT.contains(response.statusCode()) ? new BadInput(message) : new Fault(message);
  }

  private String messageOf(HttpResponse<byte[]> response) {
    String plain =
        response.statusCode() == 413
            ? "The upload is larger than " + url + " takes."
            : url + " answered with HTTP status " + response.statusCode() + ".";
    try {
      return Json.mapper().readTree(response.body()).path("message").asText(plain);
    } catch (IOException notOurs) {
      return plain;
    }
  }

  private JsonNode json(byte[] body) throws IOException {
    try {
      return body.length == 0 ? MissingNode.getInstance() : Json.mapper().readTree(body);
    } catch (JacksonException e) {
      throw new Fault(
          url + " does not answer as Headroom's dashboard does. Is it the right address?", e);
    }
  }

  private static Duration retryAfter(HttpResponse<?> response) {
    return response
        .headers()
        .firstValue("Retry-After")
        .filter(value -> value.matches("[1-9]\\d{0,5}"))
        .map(seconds -> Duration.ofSeconds(Long.parseLong(seconds)))
        .orElse(PAUSE);
  }

  /** The message leaves the address out, since a malformed one may hold a password. */
  private static String checkedAddress(String url) {
    try {
      URI uri = new URI(url);
      boolean web =
          "http".equalsIgnoreCase(uri.getScheme()) || "https".equalsIgnoreCase(uri.getScheme());
      if (web
          && uri.getHost() != null
          && uri.getUserInfo() == null
          && uri.getQuery() == null
          && uri.getPort() <= 65_535) {
        return url.replaceFirst("/*(#.*)?$", "");
      }
    } catch (URISyntaxException e) {
      // Refused below, with the same advice.
    }
    throw new BadInput(
        "The dashboard's address (--url or HEADROOM_URL) must look like http://host:8080");
  }
}
