package io.headroom.cli.stack;

import io.headroom.cli.Fault;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Collection;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.tukaani.xz.XZInputStream;

/** Unpacks this platform's PostgreSQL from Zonky's jars, each of which holds one .txz archive. */
final class PostgresBinaries {
  private PostgresBinaries() {}

  static void unpack(Collection<Path> jars, Path folder) throws IOException {
    String system = System.getProperty("os.name");
    String processor = System.getProperty("os.arch");
    Optional<String> platform = platform(system, processor);
    Optional<Path> jar =
        platform.flatMap(
            name -> jars.stream().filter(j -> j.toString().endsWith(name + ".jar")).findFirst());
    if (jar.isEmpty()) {
      throw new Fault(
          "No PostgreSQL is included for %s on %s. Set HEADROOM_DB_URL to use a server of your own."
              .formatted(system, processor));
    }
    try (ZipFile zip = new ZipFile(jar.get().toFile())) {
      ZipEntry archive =
          zip.stream().filter(entry -> entry.getName().endsWith(".txz")).findFirst().orElseThrow();
      untar(new XZInputStream(new BufferedInputStream(zip.getInputStream(archive))), folder);
    }
  }

  static Optional<String> platform(String system, String processor) {
    if (system.startsWith("Mac")) {
      return Optional.of("darwin-arm64v8"); // Universal binaries.
    }
    return switch (system + " " + processor) {
      case "Linux amd64", "Linux x86_64" -> Optional.of("linux-amd64");
      case "Linux aarch64" -> Optional.of("linux-arm64v8");
      default -> Optional.empty();
    };
  }

  private static void untar(InputStream stream, Path folder) throws IOException {
    try (TarArchiveInputStream tar = new TarArchiveInputStream(stream)) {
      for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
        Path target = folder.resolve(entry.getName()).normalize();
        if (!target.startsWith(folder)) {
          throw new IOException("PostgreSQL's archive has a stray entry: " + entry.getName());
        }
        Files.createDirectories(entry.isDirectory() ? target : PrivateFiles.folderOf(target));
        if (entry.isSymbolicLink()) {
          Files.createSymbolicLink(target, Path.of(entry.getLinkName()));
        } else if (entry.isLink()) {
          Files.copy(folder.resolve(entry.getLinkName()), target);
        } else if (!entry.isDirectory()) {
          Files.copy(tar, target);
          Files.setPosixFilePermissions(target, PosixFilePermissions.fromString("rwx------"));
        }
      }
    }
  }
}
