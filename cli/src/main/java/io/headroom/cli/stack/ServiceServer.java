package io.headroom.cli.stack;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** One instance of one of the four services. */
record ServiceServer(Home home, Settings settings, Component component, int instance)
    implements Server {
  private static final int PROBE_MILLIS = 5000;

  @Override
  public String id() {
    return component.id(instance);
  }

  @Override
  public ProcessBuilder prepare(Path program, Log log) throws IOException {
    Map<String, String> chosen = new HashMap<>(settings.forServices());
    chosen.putAll(System.getenv());
    Path state = home.run().resolve(id());
    List<String> options = new ArrayList<>(ServiceTuning.options(component, state));
    String extra = chosen.getOrDefault("HEADROOM_JAVA_OPTS", "").strip();
    if (!extra.isEmpty()) {
      options.addAll(List.of(extra.split("\\s+", -1)));
    }
    ProcessBuilder builder =
        JavaCommand.of(options, "-jar", program.resolve("quarkus-run.jar").toString());
    Map<String, String> environment = builder.environment();
    environment.putAll(chosen);
    environment.putIfAbsent("HEADROOM_STATE_DIR", state.toString());
    environment.put("HEADROOM_HOST", Ports.LOOPBACK);
    environment.put("HEADROOM_PORT", Integer.toString(settings.port(id())));
    environment.put(
        "HEADROOM_TOPOLOGY_URL", settings.url(Component.TOPOLOGY_SERVICE).orElseThrow());
    environment.put(Settings.KAFKA, settings.kafka().orElseThrow());
    environment.put(Settings.DATABASE_URL, settings.databaseUrl().orElseThrow());
    environment.put(Settings.DATABASE_USER, settings.databaseUser());
    if (settings.embeds(Component.POSTGRES)) {
      environment.put(Secrets.DATABASE, Secrets.get(home, Secrets.DATABASE));
      environment.put(Secrets.GRAFANA, Secrets.get(home, Secrets.GRAFANA));
    }
    return builder.directory(home.root().toFile());
  }

  @Override
  public boolean isReady() {
    URI health =
        URI.create("http://" + Ports.LOOPBACK + ":" + settings.port(id()) + "/q/health/ready");
    try {
      HttpURLConnection probe = (HttpURLConnection) health.toURL().openConnection(Proxy.NO_PROXY);
      probe.setConnectTimeout(PROBE_MILLIS);
      probe.setReadTimeout(PROBE_MILLIS);
      try {
        return probe.getResponseCode() == HttpURLConnection.HTTP_OK;
      } finally {
        probe.disconnect();
      }
    } catch (IOException notYet) {
      return false;
    }
  }
}
