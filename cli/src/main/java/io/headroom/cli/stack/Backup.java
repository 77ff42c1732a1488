package io.headroom.cli.stack;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.WRITE;

import io.headroom.cli.BadInput;
import java.io.BufferedOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * A stopped stack's data as one zip file. It holds Kafka's files with PostgreSQL's, from the same
 * moment, so that runs under way at the backup carry on after a restore.
 */
final class Backup {
  /** The zip file's comment. */
  private static final String FORMAT = "Headroom backup, format 1";

  private Backup() {}

  static void requireData(Home home) {
    if (!Files.isDirectory(home.data(Component.POSTGRES))) {
      throw new BadInput("There is no data to back up in " + home.root());
    }
  }

  /** Fills the draft, and then renames it, so that the file is never half a backup. */
  static void write(Home home, Path draft, Path file) throws IOException {
    List<Path> paths = new ArrayList<>(List.of(home.secrets()));
    paths.addAll(PrivateFiles.tree(home.data().toRealPath()));
    try (ZipOutputStream zip =
        new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(draft)))) {
      zip.setComment(FORMAT);
      zip.setLevel(Deflater.BEST_SPEED);
      for (Path path : paths) {
        boolean folder = Files.isDirectory(path);
        if (Files.isSymbolicLink(path) && folder) {
          throw new BadInput(path + " is a link to a folder, which a backup would leave out.");
        }
        zip.putNextEntry(new ZipEntry(nameOf(path, home) + (folder ? "/" : "")));
        if (!folder) {
          Files.copy(path, zip);
        }
      }
    }
    flush(draft);
    Files.move(draft, file, ATOMIC_MOVE);
  }

  /** Unpacks and checks the whole backup before it touches any data that is there. */
  static void restore(Path file, Home home, boolean replace) throws IOException {
    if (!Files.isRegularFile(file)) {
      throw new BadInput(file + ": no such file");
    }
    if (Files.exists(home.data()) && !replace) {
      throw new BadInput(
          home.root() + " already holds data. Add --replace to discard it for the backup's.");
    }
    Home unpacked = new Home(home.root().resolve("restore.part"));
    PrivateFiles.deleteTree(unpacked.root());
    try {
      unpack(file, unpacked.root());
      if (!Files.exists(unpacked.secrets()) || !Files.exists(unpacked.data(Component.POSTGRES))) {
        throw new ZipException("it holds no database");
      }
      if (Files.exists(home.data())) {
        Files.move(home.data(), unpacked.root().resolve("replaced"), ATOMIC_MOVE);
      }
      PrivateFiles.write(home.secrets(), Files.readString(unpacked.secrets()));
      Files.move(unpacked.data(), home.data(), ATOMIC_MOVE);
    } catch (ZipException | EOFException e) {
      throw new BadInput(file + ": not a whole Headroom backup: " + e.getMessage());
    } finally {
      PrivateFiles.deleteTree(unpacked.root());
    }
  }

  private static String nameOf(Path path, Home home) throws IOException {
    Path name =
        path.equals(home.secrets())
            ? path.getFileName()
            : home.data().getFileName().resolve(home.data().toRealPath().relativize(path));
    return name.toString();
  }

  private static void unpack(Path file, Path folder) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      if (!FORMAT.equals(zip.getComment())) {
        throw new ZipException("`headroom backup` of this release did not write it");
      }
      for (ZipEntry entry : Collections.list(zip.entries())) {
        Path target = folder.resolve(entry.getName()).normalize();
        if (!target.startsWith(folder)) {
          throw new ZipException(entry.getName() + " points outside it");
        }
        PrivateFiles.createFolder(entry.isDirectory() ? target : PrivateFiles.folderOf(target));
        if (!entry.isDirectory()) {
          extract(zip, entry, target);
        }
      }
    }
  }

  private static void extract(ZipFile zip, ZipEntry entry, Path target) throws IOException {
    try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
      Files.copy(in, target);
      if (in.getChecksum().getValue() != entry.getCrc()) {
        throw new ZipException(entry.getName() + " is damaged");
      }
    }
    flush(target);
  }

  private static void flush(Path file) throws IOException {
    try (FileChannel channel = FileChannel.open(file, WRITE)) {
      channel.force(true);
    }
  }
}
