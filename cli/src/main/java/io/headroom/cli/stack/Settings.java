package io.headroom.cli.stack;

import io.headroom.cli.BadInput;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Properties;
import java.util.stream.Collectors;

/** What a stack remembers between commands: its ports, its size and any servers of the user's. */
final class Settings {
  static final String KAFKA = "HEADROOM_KAFKA";
  static final String DATABASE_URL = "HEADROOM_DB_URL";
  static final String DATABASE_USER = "HEADROOM_DB_USER";
  private static final String SOLVERS = "solvers";
  private static final int DEFAULT_DASHBOARD_PORT = 8080;

  private final Home home;
  private final Properties values;

  Settings(Home home) throws IOException {
    this.home = home;
    this.values = PrivateFiles.read(home.settings());
  }

  int solvers() {
    return number(SOLVERS, LocalStack.MOST_SOLVERS).orElse(1);
  }

  void setSolvers(int count) {
    values.setProperty(SOLVERS, Integer.toString(count));
  }

  OptionalInt knownPort(String id) {
    return number("port." + id, Ports.HIGHEST_PORT);
  }

  /** The port of a process, chosen now if it has none. */
  int port(String id) {
    if (knownPort(id).isEmpty()) {
      setPort(id, id.equals(Component.DASHBOARD.label()) ? DEFAULT_DASHBOARD_PORT : 0);
    }
    return knownPort(id).orElseThrow();
  }

  /** Zero stands for any free port. */
  void setPort(String id, int port) {
    int chosen =
        port > 0 ? port : Ports.pickFree(free -> values.containsValue(Integer.toString(free)));
    values.setProperty("port." + id, Integer.toString(chosen));
  }

  /** Whether the stack runs this itself, as it does unless pointed at the user's own server. */
  boolean embeds(Component component) {
    return switch (component) {
      case KAFKA -> !values.containsKey(KAFKA);
      case POSTGRES -> !values.containsKey(DATABASE_URL);
      default -> true;
    };
  }

  Optional<String> kafka() {
    return Optional.ofNullable(values.getProperty(KAFKA)).or(this::embeddedKafka);
  }

  Optional<String> databaseUrl() {
    return Optional.ofNullable(values.getProperty(DATABASE_URL)).or(this::embeddedDatabase);
  }

  String databaseUser() {
    return embeds(Component.POSTGRES)
        ? PostgresServer.USER
        : values.getProperty(DATABASE_USER, PostgresServer.USER);
  }

  /** The address of a process that serves HTTP, once it has a port. */
  Optional<String> url(Component service) {
    return address(service).map(address -> "http://" + address);
  }

  /**
   * Remembers the servers that the environment names, so that a later {@code up} from another shell
   * does not move the services to an empty database. An empty value goes back to the embedded one.
   *
   * @return whether anything changed
   */
  boolean adoptServers(Map<String, String> environment) {
    List<Optional<String>> own = List.of(embeddedKafka(), embeddedDatabase());
    List<Object> before = List.of(kafka(), databaseUrl(), databaseUser());
    for (String name : List.of(KAFKA, DATABASE_URL, DATABASE_USER)) {
      String value = environment.get(name);
      if (value != null && (value.isBlank() || own.contains(Optional.of(value)))) {
        values.remove(name);
      } else if (value != null) {
        values.setProperty(name, value);
      }
    }
    return !before.equals(List.of(kafka(), databaseUrl(), databaseUser()));
  }

  /** The settings of the services that the user has added to the file. */
  Map<String, String> forServices() {
    return values.stringPropertyNames().stream()
        .filter(name -> name.matches("(HEADROOM|KAFKA|QUARKUS)_.*"))
        .collect(Collectors.toMap(name -> name, values::getProperty));
  }

  void save() throws IOException {
    PrivateFiles.write(
        home.settings(),
        values.stringPropertyNames().stream()
            .sorted()
            .map(key -> key + "=" + values.getProperty(key).replace("\\", "\\\\") + "\n")
            .collect(Collectors.joining("", "# Change this only while the stack is down.\n", "")));
  }

  private Optional<String> embeddedKafka() {
    return address(Component.KAFKA);
  }

  private Optional<String> embeddedDatabase() {
    return address(Component.POSTGRES)
        .map(address -> "jdbc:postgresql://" + address + "/" + PostgresServer.DATABASE);
  }

  private Optional<String> address(Component component) {
    return knownPort(component.label()).stream()
        .mapToObj(port -> Ports.LOOPBACK + ":" + port)
        .findFirst();
  }

  private OptionalInt number(String key, int highest) {
    String text = values.getProperty(key);
    if (text == null) {
      return OptionalInt.empty();
    }
    int value = text.strip().matches("\\d{1,9}") ? Integer.parseInt(text.strip()) : 0;
    if (value < 1 || value > highest) {
      throw new BadInput(
          "%s: %s must be a whole number from 1 to %d, not '%s'"
              .formatted(home.settings(), key, highest, text));
    }
    return OptionalInt.of(value);
  }
}
