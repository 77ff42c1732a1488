package io.headroom.dashboard.grafana;

import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Optional;
import javax.sql.DataSource;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.postgresql.PGConnection;

/** Sets up the role that Grafana signs in as, which can read the views and nothing else. */
@Singleton
final class GrafanaRole {
  private static final Logger LOG = Logger.getLogger(GrafanaRole.class);
  private static final String ROLE = "headroom_grafana";

  private static final String CREATE_AND_GRANT =
      """
      do $$ begin
        if not exists (select from pg_roles where rolname = 'headroom_grafana') then
          create role headroom_grafana login;
        end if;
      end $$;
      grant usage on schema grafana to headroom_grafana;
      grant select on all tables in schema grafana to headroom_grafana;
      alter role headroom_grafana set default_transaction_read_only = on;
      alter role headroom_grafana set statement_timeout = '30s';
      """;

  void setUp(
      @Observes StartupEvent start,
      DataSource database,
      @ConfigProperty(name = "headroom.grafana-db-password") Optional<String> password) {
    if (password.isEmpty()) {
      return;
    }
    try (Connection connection = database.getConnection();
        Statement statement = connection.createStatement()) {
      statement.execute(CREATE_AND_GRANT);
      // Hashed by the driver, so the password reaches neither the server nor its log.
      connection
          .unwrap(PGConnection.class)
          .alterUserPassword(ROLE, password.get().toCharArray(), "scram-sha-256");
    } catch (SQLException e) {
      LOG.warnf(
          "The role %s could not be set up, so Grafana may be unable to read results: %s",
          ROLE, e.getMessage());
    }
  }
}
