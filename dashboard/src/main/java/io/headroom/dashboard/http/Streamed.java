package io.headroom.dashboard.http;

import io.vertx.core.http.HttpServerResponse;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.IOException;

/** A body that is written as it is read from the database. */
public final class Streamed {
  private Streamed() {}

  /** Breaks the connection on a failure half-way, so that a part cannot pass for the whole. */
  public static StreamingOutput body(HttpServerResponse response, StreamingOutput content) {
    return out -> {
      try {
        content.write(out);
      } catch (IOException | RuntimeException e) {
        if (response.headWritten()) {
          response.reset();
        }
        throw e;
      }
    };
  }
}
