package io.headroom.dashboard.gateway;

import io.headroom.formats.json.Json;
import io.headroom.service.http.ErrorBody;
import io.headroom.service.topology.TopologyClient;
import io.vertx.core.Future;
import io.vertx.core.MultiMap;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.core.http.PoolOptions;
import io.vertx.core.http.RequestOptions;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import org.jboss.logging.Logger;

/**
 * Forwards topology-service's routes, streamed both ways, so that users need one address. It passes
 * on the caller's credentials and never the dashboard's own.
 */
@Singleton
final class Gateway {
  private static final Logger LOG = Logger.getLogger(Gateway.class);
  private static final int CONNECTIONS = 64;
  private static final Duration CONNECT_PATIENCE = Duration.ofSeconds(30);
  private static final Duration SILENCE_PATIENCE = Duration.ofMinutes(10);
  private static final List<String> REQUEST_HEADERS =
      List.of(
          "Content-Type", "Content-Length", "Accept", "Authorization", "Cookie", "Idempotency-Key");
  private static final List<String> RESPONSE_HEADERS =
      List.of(
          "Content-Type",
          "Content-Length",
          "Content-Disposition",
          "Location",
          "Retry-After",
          "WWW-Authenticate");

  private final Vertx vertx;
  private final HttpClient client;
  private final URI topology;
  private final RunEcho echo;

  Gateway(Vertx vertx, TopologyClient topologyClient, RunEcho echo) {
    this.vertx = vertx;
    this.topology = topologyClient.baseUrl();
    this.echo = echo;
    client =
        vertx.createHttpClient(
            new HttpClientOptions(), new PoolOptions().setHttp1MaxSize(CONNECTIONS));
  }

  void register(@Observes Router router) {
    router
        .route("/api/*")
        .handler(
            context -> {
              if (ForwardedRoutes.has(
                  context.request().method().name(), context.normalizedPath())) {
                forward(context);
              } else {
                context.next();
              }
            });
  }

  private void forward(RoutingContext context) {
    HttpServerRequest request = context.request().pause();
    String query = request.query() == null ? "" : "?" + request.query();
    boolean secure = "https".equals(topology.getScheme());
    RequestOptions options =
        new RequestOptions()
            .setMethod(request.method())
            .setSsl(secure)
            .setHost(topology.getHost())
            .setPort(topology.getPort() >= 0 ? topology.getPort() : secure ? 443 : 80)
            // The path that access was granted for, whatever dots the request held.
            .setURI(topology.getRawPath() + context.normalizedPath() + query)
            .setConnectTimeout(CONNECT_PATIENCE.toMillis());
    client
        .request(options)
        .compose(upstream -> send(context, upstream))
        .compose(answer -> relay(context, answer))
        .onFailure(failure -> unavailable(context, failure));
  }

  private static Future<HttpClientResponse> send(
      RoutingContext context, HttpClientRequest upstream) {
    HttpServerRequest request = context.request();
    if (context.response().closed()) {
      upstream.reset();
      return Future.failedFuture("the caller has gone");
    }
    copy(REQUEST_HEADERS, request.headers(), upstream.headers());
    upstream.idleTimeout(SILENCE_PATIENCE.toMillis());
    if (request.isEnded()) {
      return upstream.send();
    }
    boolean mayHaveBody = !request.method().equals(HttpMethod.GET);
    upstream.setChunked(mayHaveBody && !request.headers().contains("Content-Length"));
    // An upload that breaks off must not reach topology-service as if it were whole.
    request.pipe().endOnFailure(false).to(upstream).onFailure(failure -> upstream.reset());
    return upstream.response();
  }

  private Future<Void> relay(RoutingContext context, HttpClientResponse answer) {
    String method = context.request().method().name();
    if (answer.statusCode() < 300 && !method.equals("GET")) {
      return answer
          .body()
          .compose(
              body ->
                  vertx
                      .executeBlocking(
                          () -> {
                            echo.apply(
                                method,
                                context.normalizedPath(),
                                answer.statusCode(),
                                body.getBytes());
                            return body;
                          },
                          false)
                      .compose(done -> head(context, answer).end(body)));
    }
    HttpServerResponse response = head(context, answer);
    response.setChunked(!response.headers().contains("Content-Length"));
    return answer
        .pipe()
        .endOnFailure(false)
        .to(response)
        .onFailure(failure -> answer.request().reset());
  }

  private static HttpServerResponse head(RoutingContext context, HttpClientResponse answer) {
    HttpServerResponse response = context.response().setStatusCode(answer.statusCode());
    copy(RESPONSE_HEADERS, answer.headers(), response.headers());
    return response;
  }

  private static void unavailable(RoutingContext context, Throwable failure) {
    HttpServerResponse response = context.response();
    if (response.closed()) {
      return;
    }
    LOG.warnf("A request could not be forwarded to topology-service: %s", failure.toString());
    if (response.headWritten()) {
      response.reset();
      return;
    }
    // An upload is read and dropped, since its sender may not look at the answer before it is done.
    context.request().resume();
    RESPONSE_HEADERS.forEach(response.headers()::remove);
    response
        .setStatusCode(503)
        .putHeader("Content-Type", "application/json")
        .putHeader("Retry-After", "5")
        .end(
            Buffer.buffer(
                Json.toBytes(ErrorBody.of("topology-service is unavailable; try again shortly"))));
  }

  private static void copy(List<String> names, MultiMap from, MultiMap to) {
    for (String name : names) {
      if (from.contains(name)) {
        to.set(name, from.getAll(name));
      }
    }
  }
}
