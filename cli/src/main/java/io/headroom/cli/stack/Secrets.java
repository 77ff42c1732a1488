package io.headroom.cli.stack;

import io.headroom.cli.Fault;
import java.io.IOException;
import java.nio.file.Files;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Properties;

/** The embedded database's passwords, generated on first use. Not a record, so never printed. */
final class Secrets {
  static final String DATABASE = "HEADROOM_DB_PASSWORD";
  static final String GRAFANA = "HEADROOM_GRAFANA_DB_PASSWORD";
  private static final SecureRandom RANDOM = new SecureRandom();

  private Secrets() {}

  static String get(Home home, String name) throws IOException {
    if (!Files.exists(home.secrets()) && !Files.exists(home.data(Component.POSTGRES))) {
      PrivateFiles.write(
          home.secrets(), DATABASE + "=" + generate() + "\n" + GRAFANA + "=" + generate() + "\n");
    }
    Properties secrets = PrivateFiles.read(home.secrets());
    String secret = secrets.getProperty(name);
    if (secret == null) {
      throw new Fault(
          "%s is missing from %s. Put the file back, or restore a backup."
              .formatted(name, home.secrets()));
    }
    return secret;
  }

  private static String generate() {
    byte[] bytes = new byte[24];
    RANDOM.nextBytes(bytes);
    return HexFormat.of().formatHex(bytes);
  }
}
