package io.headroom.system.scale;

import static io.headroom.system.scale.Bench.print;
import static org.assertj.core.api.Assertions.assertThat;

import io.headroom.system.harness.Cli;
import io.headroom.system.harness.Stack;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A failure sweep of the large network through the services, against one in the command itself. */
final class Sweeps {
  private record Timed(double seconds, String output) {
    Timed orIfQuicker(Timed other) {
      return other.seconds < seconds ? other : this;
    }
  }

  private Sweeps() {}

  static void submitAgainstSolve(Bench bench) throws InterruptedException {
    print("%nsweep: `submit --wait` against `solve`, whole commands (goal: at most 1.5)");
    Timed first = time(bench, "table", "submit", "--wait");
    for (String format : List.of("table", "json")) {
      Timed solve = time(bench, format, "solve");
      Timed submit = time(bench, format, "submit", "--wait");
      assertSameLines(solve.output(), submit.output());
      for (int round = 1; round < Bench.ROUNDS; round++) {
        solve = solve.orIfQuicker(time(bench, format, "solve"));
        submit = submit.orIfQuicker(time(bench, format, "submit", "--wait"));
      }
      if (format.equals("table")) {
        compare("table, services just started", solve, first);
      }
      compare(format, solve, submit);
    }
  }

  /** Line by line, so that a difference is shown without the millions of characters around it. */
  private static void assertSameLines(String solved, String submitted) {
    Iterator<String> lines = submitted.lines().iterator();
    solved
        .lines()
        .forEach(line -> assertThat(lines.hasNext() ? lines.next() : null).isEqualTo(line));
    assertThat(lines.hasNext()).as("submit prints more than solve").isFalse();
  }

  private static void compare(String label, Timed solve, Timed submit) {
    print(
        "  %-30s solve %.1f s, submit %.1f s: ratio %.2f",
        label, solve.seconds(), submit.seconds(), submit.seconds() / solve.seconds());
  }

  private static Timed time(Bench bench, String format, String... command)
      throws InterruptedException {
    Workload large = bench.large();
    List<Object> arguments = new ArrayList<>(List.of(command));
    arguments.addAll(large.files());
    arguments.addAll(
        List.of(
            "--name",
            large.name(),
            "--scale",
            large.scale(),
            "--failures",
            "links",
            "--format",
            format));
    long start = System.nanoTime();
    Cli.Running running = bench.stack().cli().start(arguments.toArray());
    running.process().waitFor(Stack.PATIENCE.toSeconds(), TimeUnit.SECONDS);
    return new Timed(Bench.secondsSince(start), running.await().ok().out());
  }
}
