package io.headroom.system.grafana;

import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.headroom.system.dashboard.SampleRun;
import io.headroom.system.harness.Http;
import io.headroom.system.harness.Project;
import io.headroom.system.harness.Skips;
import io.headroom.system.harness.Stack;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A real Prometheus with the deployed configuration, but for its pace, targets and token. */
final class Prometheus implements AutoCloseable {
  private final Process process;
  private final Http http;

  Prometheus(Stack stack) throws IOException {
    Path program = Skips.requireProgram("prometheus");
    Path folder = Project.newFolder("prometheus");
    Files.copy(Board.DEPLOY.resolve("prometheus/alerts.yml"), folder.resolve("alerts.yml"));
    Path token = Files.writeString(folder.resolve("token"), "unused-in-local-mode");
    Path file =
        Files.writeString(folder.resolve("prometheus.yml"), configuration(stack, token).toString());
    String address = "127.0.0.1:" + Project.freePort();
    process =
        new ProcessBuilder(
                program.toString(),
                "--config.file=" + file,
                "--storage.tsdb.path=" + folder.resolve("data"),
                "--web.listen-address=" + address)
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("log").toFile())
            .start();
    Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
    http = new Http("http://" + address);
    await("Prometheus scrapes the four services; its log is in " + folder)
        .failFast(() -> !process.isAlive())
        .ignoreExceptions()
        .until(() -> query("up == 1").size() == 4);
  }

  /** The series that an expression gives now. */
  List<JsonNode> query(String expression) {
    String path = SampleRun.withQuery("/api/v1/query", "query", expression);
    return SampleRun.list(http.get(path).ok().json().at("/data/result"));
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }

  private static ObjectNode configuration(Stack stack, Path token) {
    ObjectNode configuration = (ObjectNode) Board.yaml("prometheus/prometheus.yml");
    configuration
        .withObject("/global")
        .put("scrape_interval", "1s")
        .put("evaluation_interval", "1s");
    ObjectNode job = (ObjectNode) configuration.at("/scrape_configs/0");
    job.withObject("/authorization").put("credentials_file", token.toString());
    for (JsonNode name : job.remove("dns_sd_configs").at("/0/names")) {
      String address = URI.create(stack.url(name.asText())).getAuthority();
      job.withArray("/static_configs").addObject().putArray("targets").add(address);
    }
    return configuration;
  }
}
