package io.headroom.formats.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;

/** Breaks lines in the outer two levels only, so that a table can be read with grep and diff. */
final class RowPerLinePrinter extends MinimalPrettyPrinter {
  private static final long serialVersionUID = 1L;
  private static final int BROKEN_LEVELS = 2;

  @Override
  public void beforeObjectEntries(JsonGenerator json) throws IOException {
    breakLine(json, 0, "");
  }

  @Override
  public void beforeArrayValues(JsonGenerator json) throws IOException {
    breakLine(json, 0, "");
  }

  @Override
  public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
    json.writeRaw(": ");
  }

  @Override
  public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
    json.writeRaw(',');
    breakLine(json, 0, " ");
  }

  @Override
  public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
    writeObjectEntrySeparator(json);
  }

  @Override
  public void writeEndObject(JsonGenerator json, int entries) throws IOException {
    close(json, entries, '}');
  }

  @Override
  public void writeEndArray(JsonGenerator json, int values) throws IOException {
    close(json, values, ']');
  }

  private static void close(JsonGenerator json, int size, char bracket) throws IOException {
    if (size > 0) {
      breakLine(json, 1, "");
    }
    json.writeRaw(bracket);
  }

  private static void breakLine(JsonGenerator json, int outdent, String inline) throws IOException {
    int depth = json.getOutputContext().getNestingDepth();
    json.writeRaw(depth <= BROKEN_LEVELS ? "\n" + "  ".repeat(depth - outdent) : inline);
  }
}
