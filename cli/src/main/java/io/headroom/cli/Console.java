package io.headroom.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.headroom.cli.text.Harmless;
import io.headroom.formats.json.Json;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.Map;
import picocli.CommandLine.Model.CommandSpec;

/** A command's surroundings: its two outputs, always UTF-8, and its environment. */
public final class Console {
  private final OutputStream bytes;
  private final PrintWriter out;
  private final PrintWriter err;
  private final Map<String, String> environment;

  Console(OutputStream out, OutputStream err, Map<String, String> environment) {
    this.bytes = out;
    this.out = new PrintWriter(new OutputStreamWriter(out, UTF_8));
    this.err = new PrintWriter(new OutputStreamWriter(err, UTF_8), true);
    this.environment = Map.copyOf(environment);
  }

  public static Console of(CommandSpec spec) {
    return ((HeadroomCommand) spec.root().userObject()).console();
  }

  /** Standard output, for answers and nothing else. */
  public PrintWriter out() {
    return out;
  }

  /** Standard output as bytes. Leave it open. */
  public OutputStream bytes() {
    out.flush();
    return bytes;
  }

  public PrintWriter err() {
    return err;
  }

  public Map<String, String> environment() {
    return environment;
  }

  /** Answers with one line on standard output. */
  public void say(String line) {
    out.println(Harmless.text(line));
  }

  /** Tells the user something on standard error. */
  public void note(String message) {
    out.flush();
    message.lines().map(Harmless::text).forEach(err::println);
  }

  public void printJson(Object value) throws IOException {
    out.println(Json.mapper().writerWithDefaultPrettyPrinter().writeValueAsString(value));
  }
}
