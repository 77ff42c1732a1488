package io.headroom.cli.stack;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** Where the programs are: in a built source tree, or in the unpacked archive. */
public record Installation(Path root) {
  /** The one that the launcher script started this command from. */
  public static Installation current() {
    return new Installation(Path.of(System.getProperty("headroom.root", "")).toAbsolutePath());
  }

  public Path example(String name) {
    return root.resolve("examples").resolve(name);
  }

  /** The folders that make up a program, by their place in a runnable copy of it. */
  Map<String, Path> parts(Component component) {
    String name = component.label();
    if (Files.exists(root.resolve("pom.xml"))) {
      String folder =
          component.isService()
              ? name + "/target/quarkus-app"
              : "distribution/servers/target/" + name;
      return Map.of("", root.resolve(folder));
    }
    // The archive holds one set of libraries for all services; each loads only those it lists.
    Path own = root.resolve("lib").resolve(name);
    return component.isService()
        ? Map.of("", own, "lib", root.resolve("lib/shared"))
        : Map.of("", own);
  }
}
