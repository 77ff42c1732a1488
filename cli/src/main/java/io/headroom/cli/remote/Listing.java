package io.headroom.cli.remote;

import com.fasterxml.jackson.databind.JsonNode;
import io.headroom.cli.Console;
import io.headroom.cli.options.ListFormat;
import io.headroom.cli.text.Page;
import io.headroom.cli.text.Table;
import java.io.IOException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** One page of one of the API's lists, as a table or as the server's own JSON. */
final class Listing {
  /** A heading, as {@link Table} takes it, and the JSON pointer to its cell in each row. */
  record Column(String heading, String pointer) {}

  @Mixin ListFormat format;

  @Option(names = "--limit", paramLabel = "N", description = "At most so many rows (default 50).")
  int limit = 50;

  @Option(names = "--offset", paramLabel = "N", description = "Skip so many rows.")
  int offset;

  /**
   * @param key the field of the answer that holds the rows
   */
  void print(Api api, String path, String key, Column... columns)
      throws IOException, InterruptedException {
    String paging = (path.contains("?") ? "&" : "?") + "offset=" + offset + "&limit=" + limit;
    JsonNode answer = api.get(path + paging);
    JsonNode rows = answer.path(key);
    Console console = api.console();
    if (format.isJson()) {
      console.printJson(answer);
    } else if (rows.isEmpty()) {
      console.out().println("There are none.");
    } else {
      Table table = new Table(Stream.of(columns).map(Column::heading).toArray(String[]::new));
      for (JsonNode row : rows) {
        table.row(Stream.of(columns).map(column -> cell(row.at(column.pointer()))).toArray());
      }
      Page page = new Page(console.out());
      page.table(table);
      page.more(answer.path("total").asLong() - offset - rows.size());
    }
  }

  /** Times lose their fractions of a second, and a text of several lines becomes one. */
  static @Nullable String cell(JsonNode value) {
    if (value.isBoolean()) {
      return value.asBoolean() ? "yes" : "no";
    } else if (value.isMissingNode() || value.isNull()) {
      return null;
    }
    return value
        .asText()
        .replaceFirst("^(\\d{4}-\\d\\d-\\d\\dT[\\d:]{8})\\.\\d+Z$", "$1Z")
        .replace('\n', ' ');
  }
}
