package io.headroom.cli.stack;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.Proxy;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.concurrent.ThreadLocalRandom;

/** One Kafka broker that is its own KRaft controller. */
record KafkaServer(Home home, Settings settings) implements Server {
  private static final String CONTROLLER = "kafka-controller";
  private static final short API_VERSIONS = 18;
  private static final int PROBE_MILLIS = 3000;
  private static final List<String> JVM_OPTIONS =
      List.of(
          "-Xms64m",
          "-Xmx384m",
          "-Xmn32m",
          "-XX:+UseSerialGC",
          // The broker mostly moves bytes; the optimising compiler would only cost memory.
          "-XX:TieredStopAtLevel=1",
          "-Dorg.slf4j.simpleLogger.defaultLogLevel=warn",
          "-Dorg.slf4j.simpleLogger.log.kafka.server.KafkaRaftServer=info",
          "-Dorg.slf4j.simpleLogger.showDateTime=true",
          "-Dorg.slf4j.simpleLogger.dateTimeFormat=yyyy-MM-dd HH:mm:ss.SSS",
          "-cp",
          "*");

  @Override
  public Component component() {
    return Component.KAFKA;
  }

  @Override
  public List<String> ports() {
    return List.of(id(), CONTROLLER);
  }

  @Override
  public ProcessBuilder prepare(Path program, Log log) throws IOException, InterruptedException {
    Path data = PrivateFiles.createFolder(home.data(Component.KAFKA));
    String config = writeConfig(program.relativize(data)).toString();
    if (!Files.exists(data.resolve("meta.properties"))) {
      ProcessBuilder format =
          java(program, "kafka.tools.StorageTool", "format", "-c", config, "-t", newClusterId());
      log.run("Creating Kafka's storage", format, "");
    }
    return java(program, "kafka.Kafka", config);
  }

  /** The broker answers its first request only once it has recovered its logs and is unfenced. */
  @Override
  public boolean isReady() {
    int correlation = 1;
    ByteBuffer request = ByteBuffer.allocate(14).putInt(10);
    request.putShort(API_VERSIONS).putShort((short) 0).putInt(correlation).putShort((short) 0);
    try (Socket socket = new Socket(Proxy.NO_PROXY)) {
      socket.connect(Ports.address(settings.port(id())), PROBE_MILLIS);
      socket.setSoTimeout(PROBE_MILLIS);
      socket.getOutputStream().write(request.array());
      DataInputStream reply = new DataInputStream(socket.getInputStream());
      return reply.readInt() > 0 && reply.readInt() == correlation;
    } catch (IOException notYet) {
      return false;
    }
  }

  /** The data's path is relative, since Kafka would split a home with a comma in its name. */
  private Path writeConfig(Path data) throws IOException {
    Properties config = new Properties();
    try (InputStream fixed = KafkaServer.class.getResourceAsStream("broker.properties")) {
      config.load(Objects.requireNonNull(fixed));
    }
    String broker = "PLAINTEXT://" + Ports.LOOPBACK + ":" + settings.port(id());
    String controller = Ports.LOOPBACK + ":" + settings.port(CONTROLLER);
    config.setProperty("listeners", broker + ",CONTROLLER://" + controller);
    config.setProperty("advertised.listeners", broker);
    config.setProperty("controller.quorum.voters", "1@" + controller);
    config.setProperty("log.dirs", data.toString());
    Path file = home.run().resolve("kafka.properties");
    try (OutputStream out = Files.newOutputStream(file)) {
      config.store(out, "Written at every start.");
    }
    return file;
  }

  private static ProcessBuilder java(Path program, String... main) {
    return JavaCommand.of(JVM_OPTIONS, main).directory(program.toFile());
  }

  /** Kafka wants 16 bytes in URL-safe Base64, and these 22 characters are such. */
  private static String newClusterId() {
    return "hdrm-" + HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong()) + "A";
  }
}
