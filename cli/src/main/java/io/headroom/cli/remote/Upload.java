package io.headroom.cli.remote;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.headroom.cli.options.InputOptions;
import io.headroom.formats.input.InputFile;
import java.io.ByteArrayOutputStream;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** Files and settings as a multipart form. The server reads them, as it would a browser's. */
final class Upload {
  private final String boundary = UUID.randomUUID().toString();
  private final ByteArrayOutputStream parts = new ByteArrayOutputStream();

  Upload(List<InputFile> files) {
    files.forEach(file -> attach("file", file));
  }

  static Upload of(InputOptions input) {
    return new Upload(input.files()).with(input.settings());
  }

  void attach(String field, InputFile file) {
    String name = file.name().replaceAll("[\"\\\\\\p{Cntrl}]", "_");
    add(
        "\"%s\"; filename=\"%s\"\r\nContent-Type: application/octet-stream".formatted(field, name),
        file.bytes());
  }

  Upload with(Map<String, String> fields) {
    fields.forEach(
        (name, value) ->
            add(
                '"' + name + "\"\r\nContent-Type: text/plain; charset=UTF-8",
                value.getBytes(UTF_8)));
    return this;
  }

  String contentType() {
    return "multipart/form-data; boundary=" + boundary;
  }

  BodyPublisher body() {
    return BodyPublishers.concat(
        BodyPublishers.ofByteArray(parts.toByteArray()),
        BodyPublishers.ofString("--" + boundary + "--\r\n"));
  }

  private void add(String headers, byte[] content) {
    String head = "--" + boundary + "\r\nContent-Disposition: form-data; name=" + headers;
    parts.writeBytes((head + "\r\n\r\n").getBytes(UTF_8));
    parts.writeBytes(content);
    parts.writeBytes("\r\n".getBytes(UTF_8));
  }
}
