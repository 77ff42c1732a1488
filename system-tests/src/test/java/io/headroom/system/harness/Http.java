package io.headroom.system.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;

/** Requests to one server. Any header may be set, Host included. */
public final class Http {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  private final String url;
  private final Map<String, String> headers;

  public Http(String url) {
    this(url, Map.of());
  }

  private Http(String url, Map<String, String> headers) {
    this.url = url;
    this.headers = headers;
  }

  public Http with(String header, String value) {
    Map<String, String> all = new HashMap<>(headers);
    all.put(header, value);
    return new Http(url, all);
  }

  public Reply get(String path) {
    return send("GET", path, null, new byte[0]);
  }

  public Reply delete(String path) {
    return send("DELETE", path, null, new byte[0]);
  }

  public Reply post(String path) {
    return send("POST", path, null, new byte[0]);
  }

  /** The body is JSON text, or anything that Jackson can write. */
  public Reply post(String path, Object body) {
    return send("POST", path, "application/json", json(body));
  }

  public Reply put(String path, Object body) {
    return send("PUT", path, "application/json", json(body));
  }

  /** Posts a form with these fields, and each file as a part named "file". */
  public Reply upload(String path, Map<String, String> fields, Path... files) {
    String boundary = UUID.randomUUID().toString();
    String start = "--" + boundary + "\r\nContent-Disposition: form-data; name=";
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    fields.forEach(
        (name, value) ->
            body.writeBytes((start + '"' + name + "\"\r\n\r\n" + value + "\r\n").getBytes(UTF_8)));
    for (Path file : files) {
      String head = start + "\"file\"; filename=\"" + file.getFileName() + "\"\r\n";
      body.writeBytes((head + "Content-Type: application/octet-stream\r\n\r\n").getBytes(UTF_8));
      body.writeBytes(Unchecked.get(() -> Files.readAllBytes(file)));
      body.writeBytes("\r\n".getBytes(UTF_8));
    }
    body.writeBytes(("--" + boundary + "--\r\n").getBytes(UTF_8));
    return send("POST", path, "multipart/form-data; boundary=" + boundary, body.toByteArray());
  }

  /** The content type may be null. */
  public Reply send(String method, String path, String contentType, byte[] body) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(url + path))
            .timeout(Stack.PATIENCE)
            .method(method, BodyPublishers.ofByteArray(body));
    if (contentType != null) {
      request.header("Content-Type", contentType);
    }
    headers.forEach(request::setHeader);
    return new Reply(Unchecked.get(() -> CLIENT.send(request.build(), BodyHandlers.ofByteArray())));
  }

  private static byte[] json(Object body) {
    return body instanceof String text
        ? text.getBytes(UTF_8)
        : Unchecked.get(() -> JSON.writeValueAsBytes(body));
  }

  /** What a server answered. */
  public record Reply(HttpResponse<byte[]> response) {
    public int status() {
      return response.statusCode();
    }

    public byte[] bytes() {
      return response.body();
    }

    public String body() {
      return new String(bytes(), UTF_8);
    }

    public JsonNode json() {
      return Unchecked.get(() -> JSON.readTree(bytes()));
    }

    /** Null when absent. */
    public String header(String name) {
      return response.headers().firstValue(name).orElse(null);
    }

    /** Asserts that it succeeded. */
    public Reply ok() {
      assertThat(status()).as(() -> response.request() + " answered " + body()).isBetween(200, 299);
      return this;
    }
  }
}
