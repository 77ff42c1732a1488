package io.headroom.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HelpTest {
  @Test
  void everyCommandHasHelp() {
    List<String> commands = commandsIn(Invocation.of().out());
    assertThat(commands).contains("demo", "solve", "submit", "up", "down", "status");

    for (String command : commands) {
      Invocation help = Invocation.of(command, "--help");
      assertThat(help.exit()).as(command).isZero();
      assertThat(help.out()).startsWith("Usage: headroom " + command);
    }
  }

  @Test
  void aMistypedCommandGetsTheNearest() {
    Invocation typo = Invocation.of("solv");

    assertThat(typo.exit()).isEqualTo(2);
    assertThat(typo.err()).contains("Did you mean solve?");
  }

  @Test
  void bashCompletesCommandsAndOptions(@TempDir Path folder) throws Exception {
    Path script = Files.writeString(folder.resolve("script"), Invocation.of("completion").out());

    assertThat(complete(script, "headroom su")).containsExactly("submit");
    assertThat(complete(script, "headroom solve --fail-")).containsExactly("--fail-on-breach");
    assertThat(complete(script, "headroom solve --method large"))
        .containsExactly("large-deviation");
  }

  private static List<String> complete(Path script, String line) throws Exception {
    String ask =
        "source \"$0\"; COMP_LINE=$1; COMP_WORDS=($1); COMP_CWORD=$((${#COMP_WORDS[@]} - 1));"
            + " _complete_headroom; printf '%s\\n' \"${COMPREPLY[@]}\"";
    Process bash = new ProcessBuilder("bash", "-c", ask, script.toString(), line).start();
    return bash.inputReader(UTF_8).lines().toList();
  }

  private static List<String> commandsIn(String help) {
    return help.lines()
        .dropWhile(line -> !line.equals("Commands:"))
        .takeWhile(line -> !line.isEmpty())
        .filter(line -> line.matches("  \\w.*"))
        .map(line -> line.strip().split("[ ,]", -1)[0])
        .toList();
  }
}
