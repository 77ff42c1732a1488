package io.headroom.cli.options;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;

import io.headroom.cli.BadInput;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.UUID;

/** A file that the user asked for. It is written whole or not at all. */
public final class OutputFile {
  private OutputFile() {}

  /** Writes something to a stream, and leaves the stream open. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException, InterruptedException;
  }

  /** Call this before long work, whose answer would otherwise have nowhere to go. */
  public static void requireWritable(Path file) {
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null || Files.isDirectory(file)) {
      throw new BadInput(file + " is a folder; name a file to write");
    } else if (!Files.isDirectory(folder)) {
      throw new BadInput("Cannot write " + file + ": there is no folder " + folder);
    } else if (!Files.isWritable(Files.exists(file) ? file : folder)) {
      throw new BadInput("Cannot write " + file + ": permission denied");
    }
  }

  public static void requireApartFrom(Path file, List<Path> inputs) throws IOException {
    for (Path input : inputs) {
      if (Files.exists(file) && Files.exists(input) && Files.isSameFile(file, input)) {
        throw new BadInput(file + " is one of the inputs; write to another file");
      }
    }
  }

  /** In lower case, without the dot. */
  public static String extension(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
  }

  public static void write(Path file, Content content) throws IOException, InterruptedException {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      // A pipe or a device, which must not be replaced.
      try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
        content.writeTo(out);
      }
      return;
    }
    Path target = Files.exists(file) ? file.toRealPath() : file;
    Path draft = target.resolveSibling("." + UUID.randomUUID() + ".part");
    try {
      try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft, CREATE_NEW))) {
        if (Files.exists(target)
            && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
          Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
        }
        content.writeTo(out);
      }
      Files.move(draft, target, ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
