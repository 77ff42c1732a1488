package io.headroom.service.kafka;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.stream.Stream;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Counts how often a process has died while handling a record, so that one which kills its worker
 * is not taken up for ever. Each attempt holds a locked file; one that nobody holds is from a
 * crash.
 */
final class CrashLedger {
  private static final Logger LOG = Logger.getLogger(CrashLedger.class);

  /** A record may be finished on another machine, which leaves its files here. */
  private static final Duration KEPT = Duration.ofDays(7);

  private final Path directory;
  private final Set<Path> own = ConcurrentHashMap.newKeySet();
  private final ReentrantReadWriteLock company = new ReentrantReadWriteLock(true);

  CrashLedger(Path directory) throws IOException {
    this.directory = Files.createDirectories(directory);
    long oldest = Instant.now().minus(KEPT).toEpochMilli();
    crashFiles("").stream()
        .filter(file -> file.toFile().lastModified() < oldest)
        .forEach(CrashLedger::delete);
  }

  int crashes(String record) {
    return crashFiles(record + "@").size();
  }

  /** After two crashes a record is handled alone, so that those beside it are not blamed too. */
  void attempt(String record, int crashes, Runnable work) {
    Path file = directory.resolve(record + "@" + UUID.randomUUID());
    Lock lock = crashes < 2 ? company.readLock() : company.writeLock();
    lock.lock();
    own.add(file);
    FileChannel held = hold(file);
    try {
      work.run();
    } finally {
      delete(file);
      release(held);
      own.remove(file);
      lock.unlock();
    }
  }

  void forget(String record) {
    crashFiles(record + "@").forEach(CrashLedger::delete);
  }

  /** An orderly stop is no crash. */
  void stop() {
    own.forEach(CrashLedger::delete);
  }

  private List<Path> crashFiles(String prefix) {
    return Stream.of(Objects.requireNonNullElse(directory.toFile().list(), new String[0]))
        .filter(name -> name.startsWith(prefix))
        .map(directory::resolve)
        .filter(file -> !own.contains(file) && isAbandoned(file))
        .toList();
  }

  private static boolean isAbandoned(Path file) {
    try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
      return channel.tryLock() != null;
    } catch (IOException | OverlappingFileLockException finishedOrInUse) {
      return false;
    }
  }

  /** A full or missing disk costs the count, but must not stop the work. */
  private static @Nullable FileChannel hold(Path file) {
    FileChannel channel = null;
    try {
      channel = FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
      channel.lock();
    } catch (IOException e) {
      warn(e);
    }
    return channel;
  }

  private static void release(@Nullable FileChannel channel) {
    try {
      if (channel != null) {
        channel.close();
      }
    } catch (IOException e) {
      warn(e);
    }
  }

  private static void delete(Path file) {
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      warn(e);
    }
  }

  private static void warn(IOException failure) {
    LOG.warnf("Crashes cannot be counted: %s", failure);
  }
}
