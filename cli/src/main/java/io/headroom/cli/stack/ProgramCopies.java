package io.headroom.cli.stack;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import io.headroom.cli.Fault;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;

/**
 * Private copies of the programs, one folder for each build. The stack runs from these, so a
 * rebuild or an upgrade cannot change a jar under a running process.
 */
final class ProgramCopies {
  private final Home home;
  private final Installation installation;

  ProgramCopies(Home home, Installation installation) {
    this.home = home;
    this.installation = installation;
  }

  /** The folder that holds the installed build of a component, made now if need be. */
  Path copyOf(Component component) throws IOException {
    SortedMap<String, Path> files = files(component);
    if (files.isEmpty()) {
      throw new Fault(
          "%s is not built: %s is missing or empty."
              .formatted(component.label(), installation.parts(component).get("")));
    }
    Path copy = folderFor(component, files);
    if (!Files.isDirectory(copy)) {
      Path draft = home.programs().resolve(component.label() + ".part");
      PrivateFiles.deleteTree(draft);
      List<Path> others = PrivateFiles.list(PrivateFiles.createFolder(home.programs()));
      Files.createDirectory(draft);
      if (component == Component.POSTGRES) {
        PostgresBinaries.unpack(files.values(), draft);
      } else {
        for (Map.Entry<String, Path> file : files.entrySet()) {
          linkOrCopy(file.getValue(), file.getKey(), draft, others);
        }
      }
      Files.move(draft, copy, ATOMIC_MOVE);
    }
    return copy;
  }

  /** Whether another build has been installed since this copy was made. */
  boolean isOutdated(Component component, String copy) throws IOException {
    SortedMap<String, Path> files = files(component);
    return !files.isEmpty() && !folderFor(component, files).endsWith(copy);
  }

  /** Deletes a component's copies, but for those named. */
  void prune(Component component, Set<String> inUse) throws IOException {
    for (Path copy : PrivateFiles.list(home.programs())) {
      String name = copy.getFileName().toString();
      if (name.startsWith(component.label() + ".") && !inUse.contains(name)) {
        PrivateFiles.deleteTree(copy);
      }
    }
  }

  private SortedMap<String, Path> files(Component component) throws IOException {
    SortedMap<String, Path> files = new TreeMap<>();
    for (Map.Entry<String, Path> part : installation.parts(component).entrySet()) {
      Path folder = part.getValue();
      for (Path file : Files.isDirectory(folder) ? PrivateFiles.tree(folder) : List.<Path>of()) {
        if (Files.isRegularFile(file)) {
          files.put(Path.of(part.getKey()).resolve(folder.relativize(file)).toString(), file);
        }
      }
    }
    return files;
  }

  private Path folderFor(Component component, SortedMap<String, Path> files) throws IOException {
    StringBuilder listing = new StringBuilder();
    for (Map.Entry<String, Path> file : files.entrySet()) {
      listing.append(file.getKey()).append(' ').append(Files.size(file.getValue()));
      // The servers are released artifacts that each build copies afresh, unchanged.
      if (component.isService()) {
        listing.append(' ').append(Files.getLastModifiedTime(file.getValue()));
      }
    }
    UUID build = UUID.nameUUIDFromBytes(listing.toString().getBytes(UTF_8));
    return home.programs().resolve(component.label() + "." + build.toString().substring(0, 13));
  }

  /** Most jars are the same in every service and every build, so copies share them. */
  private static void linkOrCopy(Path source, String name, Path draft, List<Path> others)
      throws IOException {
    Path target = draft.resolve(name);
    Files.createDirectories(PrivateFiles.folderOf(target));
    for (Path other : others) {
      Path twin = other.resolve(name);
      if (Files.isRegularFile(twin) && Files.mismatch(twin, source) < 0 && link(target, twin)) {
        return;
      }
    }
    Files.copy(source, target);
  }

  private static boolean link(Path link, Path existing) {
    try {
      Files.createLink(link, existing);
      return true;
    } catch (IOException | UnsupportedOperationException noHardLinksHere) {
      return false;
    }
  }
}
