package io.headroom.system;

import static org.assertj.core.api.Assertions.assertThat;

import io.headroom.system.harness.Cli;
import io.headroom.system.harness.Stack;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import org.junit.jupiter.api.Test;

/** A start that fails says why, and leaves nothing running. */
class StartFailureIT {
  private final Stack stack = Stack.unstarted();

  @Test
  void aTakenPortIsNamed() throws IOException {
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      Cli.Result up = stack.cli().run("up", "--port", taken.getLocalPort());

      assertThat(up.exit()).isEqualTo(3);
      assertThat(up.err())
          .contains("port " + taken.getLocalPort(), "--port", stack.home().toString());
      assertNothingRuns();
    }
  }

  @Test
  void aServiceThatDiesIsQuotedAndTheDatabaseIsStoppedAgain() {
    Cli.Result up =
        stack
            .cli()
            .with("HEADROOM_JAVA_OPTS", "-XX:+NoSuchOption")
            .run("up", "postgres", "solver-service");

    assertThat(up.exit()).isEqualTo(3);
    assertThat(up.err())
        .contains("solver-service stopped while starting", "Unrecognized VM option")
        .contains(stack.home().resolve("logs/solver-service.log").toString());
    assertThat(stack.log("postgres")).contains("ready to accept connections");
    assertNothingRuns();
  }

  private void assertNothingRuns() {
    assertThat(ProcessHandle.allProcesses().flatMap(p -> p.info().command().stream()))
        .noneMatch(program -> program.startsWith(stack.home().toString()));
    assertThat(stack.cli().run("status", "--format", "json").ok().json().findValues("pid"))
        .hasSize(6)
        .allMatch(pid -> pid.isNull());
  }
}
