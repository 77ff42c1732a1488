package io.headroom.formats;

import io.headroom.engine.model.Scenario;
import io.headroom.formats.document.DocumentWriter;
import java.io.IOException;
import java.io.OutputStream;

/** Writes a scenario in the native form, losing nothing. Equal scenarios give equal bytes. */
public final class ScenarioWriter {
  private ScenarioWriter() {}

  /** Streams the scenario as UTF-8, and leaves the stream open. */
  public static void write(Scenario scenario, Syntax syntax, OutputStream out) throws IOException {
    new DocumentWriter(out, syntax == Syntax.YAML).scenario(scenario);
    out.flush();
  }

  public static byte[] toBytes(Scenario scenario, Syntax syntax) {
    return DocumentWriter.toBytes(syntax == Syntax.YAML, writer -> writer.scenario(scenario));
  }
}
