package io.headroom.cli.stack;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.SYNC;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.stream.Stream;

/** Files and folders that only their owner can read. */
final class PrivateFiles {
  private PrivateFiles() {}

  /** Creates a folder and its parents; one that exists keeps its permissions. */
  static Path createFolder(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(
          folder,
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
    }
    return folder;
  }

  /** Replaces a file in one step, so that no reader and no crash finds half of it. */
  static void write(Path file, String text) throws IOException {
    Path draft = draftBeside(file);
    Files.writeString(draft, text, UTF_8, WRITE, SYNC);
    Files.move(draft, file, ATOMIC_MOVE);
  }

  /** A new empty file, with mode 600, that can be renamed to the given one. */
  static Path draftBeside(Path file) throws IOException {
    return Files.createTempFile(folderOf(file), ".headroom", ".part");
  }

  static Path folderOf(Path file) {
    return Objects.requireNonNull(file.toAbsolutePath().getParent());
  }

  /** Empty when the file does not exist. */
  static Properties read(Path file) throws IOException {
    Properties properties = new Properties();
    if (Files.exists(file)) {
      try (Reader reader = Files.newBufferedReader(file, UTF_8)) {
        properties.load(reader);
      }
    }
    return properties;
  }

  /** Empty when the folder does not exist. */
  static List<Path> list(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.sorted().toList();
    }
  }

  /** A folder and all that is in it, parents first. Links are not followed. */
  static List<Path> tree(Path folder) throws IOException {
    try (Stream<Path> entries = Files.walk(folder)) {
      return entries.sorted().toList();
    }
  }

  static void deleteTree(Path folder) throws IOException {
    if (Files.exists(folder, NOFOLLOW_LINKS)) {
      for (Path path : tree(folder).stream().sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }
}
