package io.headroom.cli.stack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SettingsTest {
  @TempDir Path folder;

  @Test
  void portsAreChosenOnceAndOnlyTheDashboardHasADefault() throws IOException {
    Settings first = settings();
    int kafka = first.port("kafka");
    first.save();

    assertThat(settings().port("kafka")).isEqualTo(kafka).isNotEqualTo(9092);
    assertThat(settings().port("dashboard")).isEqualTo(8080);
  }

  @Test
  void theUsersOwnServersAreRememberedUntilUnset() throws IOException {
    Settings first = settings();
    assertThat(first.adoptServers(Map.of("HEADROOM_KAFKA", "127.0.0.1:1,127.0.0.1:2"))).isTrue();
    first.save();

    Settings later = settings();
    assertThat(later.adoptServers(Map.of())).isFalse();
    assertThat(later.kafka()).contains("127.0.0.1:1,127.0.0.1:2");
    assertThat(later.embeds(Component.KAFKA)).isFalse();
    assertThat(later.embeds(Component.POSTGRES)).isTrue();

    later.adoptServers(Map.of("HEADROOM_KAFKA", ""));
    assertThat(later.embeds(Component.KAFKA)).isTrue();
  }

  @Test
  void theStacksOwnAddressInTheEnvironmentDoesNotTurnItsBrokerOff() throws IOException {
    Settings settings = settings();

    settings.adoptServers(Map.of("HEADROOM_KAFKA", "127.0.0.1:" + settings.port("kafka")));

    assertThat(settings.embeds(Component.KAFKA)).isTrue();
  }

  @Test
  void settingsAddedByHandReachTheServicesAndSurviveASave() throws IOException {
    Files.writeString(new Home(folder).settings(), "HEADROOM_THREADS=1\nport.kafka=9092");

    settings().save();

    assertThat(settings().forServices()).isEqualTo(Map.of("HEADROOM_THREADS", "1"));
  }

  @Test
  void aMistypedPortIsReportedWithItsFile() throws IOException {
    Files.writeString(new Home(folder).settings(), "port.kafka=9o92");

    assertThatThrownBy(() -> settings().port("kafka"))
        .hasMessageContainingAll("stack.properties", "port.kafka", "9o92");
  }

  @Test
  void passwordsAreGeneratedOnceAndKeptPrivate() throws IOException {
    Home home = new Home(folder);

    String password = Secrets.get(home, Secrets.DATABASE);

    assertThat(password).hasSize(48).isEqualTo(Secrets.get(home, Secrets.DATABASE));
    assertThat(password).isNotEqualTo(Secrets.get(home, Secrets.GRAFANA));
    assertThat(Files.getPosixFilePermissions(home.secrets()))
        .isEqualTo(PosixFilePermissions.fromString("rw-------"));
  }

  private Settings settings() throws IOException {
    return new Settings(new Home(folder));
  }
}
