package io.headroom.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.headroom.system.harness.Cli;
import io.headroom.system.harness.Http;
import io.headroom.system.harness.Project;
import io.headroom.system.harness.Service;
import io.headroom.system.harness.Skips;
import io.headroom.system.harness.Stack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.GroupListing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Compose file and the Kubernetes base, as far as they can be tried with no containers. */
class DeploymentIT {
  private static final YAMLMapper YAML = new YAMLMapper();
  private static final List<String> SERVICES =
      List.of("topology-service", "solver-service", "congestion-service", "dashboard");

  @TempDir Path folder;

  @Test
  void everyContainerIsPinnedCheckedUnprivilegedAndPublishedOnLoopback() throws IOException {
    JsonNode containers = compose(newSecrets()).ok().json().path("services");

    assertThat(containers).hasSize(8);
    for (JsonNode container : containers) {
      assertThat(container.path("image").asText()).matches(".*:v?\\d+\\.\\d+.*");
      assertThat(container.path("user").asText()).isNotEmpty().doesNotMatch("(0|root)(:.*)?");
      assertThat(container.at("/healthcheck/test")).isNotEmpty();
      assertThat(container.path("ports")).allMatch(port -> port.toString().contains("127.0.0.1"));
    }
    // Either would stop --scale.
    assertThat(containers.path("solver-service").fieldNames())
        .toIterable()
        .doesNotContain("ports", "container_name");
  }

  @Test
  void noSecretHasADefault() throws IOException {
    Map<String, String> secrets = newSecrets();
    assertThat(secrets).hasSize(6);
    for (String name : secrets.keySet()) {
      Map<String, String> lacking = new HashMap<>(secrets);
      lacking.remove(name);

      Cli.Result config = compose(lacking);

      assertThat(config.exit()).as("without " + name).isNotZero();
      assertThat(config.err()).contains("deploy/new-secrets");
    }
  }

  @Test
  void theBrokerAndTheServicesWorkOnTheComposeFilesOwnSettings() throws Exception {
    Stack database = Stack.unstarted();
    database.up("postgres");
    Map<String, String> secrets = newSecrets();
    secrets.put("HEADROOM_DB_PASSWORD", database.secret("HEADROOM_DB_PASSWORD"));
    secrets.put("HEADROOM_KAFKA_PORT", freePort());
    JsonNode containers = compose(secrets).ok().json().path("services");
    Map<String, String> ports = new HashMap<>();
    SERVICES.forEach(name -> ports.put(name, freePort()));
    String kafka = "127.0.0.1:" + freePort();
    Map<String, String> moves =
        Map.of(
            "0.0.0.0:9092",
            kafka,
            "kafka:9092",
            kafka,
            "localhost:9093",
            "127.0.0.1:" + freePort(),
            "0.0.0.0:9094",
            "127.0.0.1:" + secrets.get("HEADROOM_KAFKA_PORT"),
            "/var/lib/kafka/data",
            folder.resolve("kafka").toString(),
            "jdbc:postgresql://postgres:5432/headroom",
            database.jdbcUrl(),
            "topology-service:8080",
            "127.0.0.1:" + ports.get("topology-service"));

    Process broker = startBroker(settings(containers.path("kafka"), moves));
    List<Service> services = new ArrayList<>();
    try {
      for (String name : SERVICES) {
        Map<String, String> settings = settings(containers.path(name), moves);
        settings.replace("HEADROOM_HOST", "0.0.0.0", "127.0.0.1");
        settings.replace("HEADROOM_PORT", "8080", ports.get(name));
        services.add(Service.launch(name, settings));
      }
      services.forEach(Service::awaitReady);
      Cli healthcheck = Cli.of(Project.root().resolve("deploy/healthcheck"));
      ports.values().forEach(port -> healthcheck.with("HEADROOM_PORT", port).run().ok());
      assertThat(healthcheck.with("HEADROOM_PORT", freePort()).run().exit()).isNotZero();

      String viewer = "Bearer " + secrets.get("HEADROOM_VIEWER_TOKENS");
      services.forEach(
          service -> service.http().with("Authorization", viewer).get("/q/metrics").ok());
      String url = "http://127.0.0.1:" + ports.get("dashboard");
      assertThat(new Http(url).get("/api/runs").status()).isEqualTo(401);
      Cli planner =
          database
              .cli()
              .with("HEADROOM_URL", url)
              .with("HEADROOM_TOKEN", secrets.get("HEADROOM_PLANNER_TOKENS"));
      assertThat(planner.run("submit", "--wait", Project.example("backbone.yaml")).ok().out())
          .contains("Worst links");
    } finally {
      services.forEach(Service::kill);
      broker.destroyForcibly().waitFor();
      database.stop();
    }
  }

  @Test
  void kubernetesProbesPathsAndScalesOnGroupsThatExist() throws Exception {
    Path base = Project.root().resolve("deploy/kubernetes");
    JsonNode kustomization = YAML.readTree(base.resolve("kustomization.yaml").toFile());
    List<JsonNode> objects = new ArrayList<>();
    for (JsonNode file : kustomization.path("resources")) {
      objects.addAll(documents(base.resolve(file.asText())));
    }
    for (JsonNode patch : kustomization.path("patches")) {
      objects.addAll(documents(base.resolve(patch.path("path").asText())));
    }

    assertThat(objects.stream().flatMap(object -> object.findValuesAsText("image").stream()))
        .containsExactlyElementsOf(SERVICES.stream().map(name -> "headroom/" + name).toList());
    assertThat(kustomization.findValuesAsText("newTag"))
        .containsOnly(System.getProperty("headroom.version"));
    List<JsonNode> probes =
        objects.stream().flatMap(o -> o.findValues("httpGet").stream()).toList();
    assertThat(probes).hasSize(3);
    for (String name : SERVICES) {
      Http service = new Http(Stack.shared().url(name));
      probes.forEach(probe -> service.get(probe.path("path").asText()).ok());
    }
    List<JsonNode> triggers =
        objects.stream().flatMap(o -> o.findParents("consumerGroup").stream()).toList();
    assertThat(triggers).hasSize(4);
    try (Admin admin = Stack.shared().kafka().admin()) {
      for (JsonNode trigger : triggers) {
        assertThat(admin.listTopics().names().get()).contains(trigger.path("topic").asText());
        await()
            .untilAsserted(
                () ->
                    assertThat(admin.listGroups().all().get())
                        .map(GroupListing::groupId)
                        .contains(trigger.path("consumerGroup").asText()));
      }
    }
  }

  private static List<JsonNode> documents(Path file) throws IOException {
    return YAML.readerFor(JsonNode.class).<JsonNode>readValues(file.toFile()).readAll();
  }

  /** What Compose makes of the file, as JSON. */
  private Cli.Result compose(Map<String, String> variables) throws IOException {
    Path noVariables = Files.writeString(folder.resolve("empty.env"), "");
    Cli.Result config =
        Cli.of(Skips.requireProgram("docker-compose"))
            .with(variables)
            .run("--env-file", noVariables, "config");
    String json = config.exit() == 0 ? YAML.readTree(config.out()).toString() : "";
    return new Cli.Result(config.command(), config.exit(), json, config.err());
  }

  private static Map<String, String> newSecrets() {
    return Cli.of(Project.root().resolve("deploy/new-secrets"))
        .run()
        .ok()
        .out()
        .lines()
        .map(line -> line.split("=", 2))
        .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1], (a, b) -> b, HashMap::new));
  }

  /** A container's environment, with its hosts, ports and paths moved to this machine. */
  private static Map<String, String> settings(JsonNode container, Map<String, String> moves) {
    Map<String, String> settings = new HashMap<>();
    container
        .path("environment")
        .properties()
        .forEach(e -> settings.put(e.getKey(), e.getValue().asText()));
    moves.forEach((from, to) -> settings.replaceAll((name, value) -> value.replace(from, to)));
    return settings;
  }

  /** As Kafka's image does: each KAFKA_A_B becomes the property a.b. */
  private Process startBroker(Map<String, String> settings) throws IOException {
    List<String> properties =
        settings.entrySet().stream()
            .filter(e -> e.getKey().startsWith("KAFKA_"))
            .map(
                e ->
                    e.getKey()
                            .substring("KAFKA_".length())
                            .toLowerCase(Locale.ROOT)
                            .replace('_', '.')
                        + "="
                        + e.getValue())
            .toList();
    Path config = Files.write(folder.resolve("server.properties"), properties);
    Cli java =
        Cli.of(
            Path.of(System.getProperty("java.home"), "bin", "java"),
            "-XX:TieredStopAtLevel=1",
            "-Xmx512m",
            "-cp",
            Project.root().resolve("distribution/servers/target/kafka/*"));
    java.run("kafka.tools.StorageTool", "format", "-c", config, "-t", settings.get("CLUSTER_ID"))
        .ok();
    return java.start("kafka.Kafka", config).process();
  }

  private static String freePort() {
    return Integer.toString(Project.freePort());
  }
}
