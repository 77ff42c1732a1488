package io.headroom.cli.stack;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The stack as `status` reports it. Addresses are null before the first start.
 *
 * @param url the dashboard's
 * @param kafka bootstrap servers
 * @param database a JDBC URL, less its parameters, which may hold a password
 */
public record StackStatus(
    @Nullable String url,
    @Nullable String kafka,
    @Nullable String database,
    String home,
    List<ProcessStatus> processes) {

  /**
   * One process, running or not.
   *
   * @param id the name, numbered for further instances: solver-service-2
   * @param pid null when it is not running
   */
  public record ProcessStatus(
      String name,
      String id,
      @Nullable Long pid,
      boolean healthy,
      @Nullable Integer port,
      String log) {}
}
