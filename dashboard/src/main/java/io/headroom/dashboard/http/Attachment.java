package io.headroom.dashboard.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.net.URLEncoder;

/** A download, named after something that a user typed. */
public final class Attachment {
  private static final int LONGEST_NAME = 100;

  private Attachment() {}

  public static Response of(String fileName, String mediaType, StreamingOutput content) {
    return Response.ok(content, mediaType)
        .header(HttpHeaders.CONTENT_DISPOSITION, disposition(fileName))
        .build();
  }

  /** As in RFC 6266: a plain ASCII name, and the real one percent-encoded. */
  static String disposition(String fileName) {
    String name = fileName.replaceAll("[^\\p{L}\\p{N}._-]+", "_");
    if (name.codePointCount(0, name.length()) > LONGEST_NAME) {
      // The end is kept, since it holds the extension.
      name = name.substring(name.offsetByCodePoints(name.length(), -LONGEST_NAME));
    }
    name = name.replaceFirst("^[.-]", "_");
    return "attachment; filename=\"%s\"; filename*=UTF-8''%s"
        .formatted(name.replaceAll("[^\\x21-\\x7e]", "_"), URLEncoder.encode(name, UTF_8));
  }
}
