package io.headroom.cli.remote;

import com.fasterxml.jackson.databind.JsonNode;
import io.headroom.cli.BadInput;
import io.headroom.cli.Fault;
import io.headroom.cli.report.Answer;
import io.headroom.cli.text.Progress;
import io.headroom.engine.result.RunResult;
import io.headroom.formats.json.Json;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Set;

/** One run on a server. */
public record RemoteRun(Api api, String id) {
  private static final Set<String> UNDER_WAY = Set.of("queued", "running");

  public RemoteRun {
    if (!isId(id)) {
      throw new BadInput("'" + id + "' is not a run's id; `headroom runs list` shows them");
    }
  }

  public static boolean isId(String text) {
    return text.matches("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");
  }

  /** The run that a request has just started. */
  static RemoteRun accepted(Api api, JsonNode submission) {
    String id = submission.path("id").asText();
    if (!isId(id)) {
      throw new Fault(api.url() + " answered without a run's id. Is it the right address?");
    }
    return new RemoteRun(api, id);
  }

  String path() {
    return "/api/runs/" + id;
  }

  /** Where a browser shows it. */
  String page() {
    return api.url() + "/#/runs/" + id;
  }

  static boolean isUnderWay(JsonNode run) {
    return UNDER_WAY.contains(run.path("status").asText());
  }

  /** Waits for its end. One that the engine refused is bad input, as it is for `solve`. */
  public Answer await() throws IOException, InterruptedException {
    JsonNode run;
    try (Progress progress = new Progress(api.console().err())) {
      do {
        run = api.get(path() + "?wait=1");
        JsonNode units = run.path("progress");
        String activity = run.path("status").asText().equals("queued") ? "Queued" : "Solving";
        progress.show(activity, units.path("done").asInt(), units.path("total").asInt());
      } while (isUnderWay(run));
    }
    String status = run.path("status").asText();
    String reason = run.path("reason").asText("");
    if (status.equals("complete")) {
      return new Stored(this, run.path("breached").asBoolean());
    } else if (run.path("refused").asBoolean()) {
      throw new BadInput(reason);
    }
    throw new Fault(
        status.equals("failed")
            ? "Run " + id + " failed: " + reason
            : "Run " + id + " was " + status + ".");
  }

  private record Stored(RemoteRun run, boolean breached) implements Answer {
    @Override
    public RunResult result() throws IOException, InterruptedException {
      return read("");
    }

    @Override
    public RunResult digest(int top) throws IOException, InterruptedException {
      return read("?slowest=" + top);
    }

    @Override
    public void writeJson(OutputStream out) throws IOException, InterruptedException {
      try (InputStream json = download("")) {
        json.transferTo(out);
      }
    }

    private RunResult read(String query) throws IOException, InterruptedException {
      try (InputStream json = download(query)) {
        return Json.mapper().readValue(json, RunResult.class);
      }
    }

    private InputStream download(String query) throws IOException, InterruptedException {
      return run.api().download(run.path() + "/result" + query);
    }
  }
}
