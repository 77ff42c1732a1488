package io.headroom.service.kafka;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import org.jboss.logging.Logger;

/**
 * Counts how often the process has died while handling a record, so that one which kills its worker
 * is not taken up for ever. Each record in hand has a file, which only a crash leaves behind.
 */
final class CrashLedger {
  private static final Logger LOG = Logger.getLogger(CrashLedger.class);

  private final Path directory;
  private final Set<Path> inHand = ConcurrentHashMap.newKeySet();
  private final ReentrantReadWriteLock company = new ReentrantReadWriteLock(true);

  CrashLedger(Path directory) throws IOException {
    this.directory = Files.createDirectories(directory);
  }

  /** The file's length is the count, so that no crash can leave it half written. */
  int crashes(String record) {
    return (int) directory.resolve(record).toFile().length();
  }

  /** After two crashes a record is handled alone, so that those beside it are not blamed too. */
  void attempt(String record, Runnable work) {
    int crashes = crashes(record);
    Path file = directory.resolve(record);
    Lock lock = crashes < 2 ? company.readLock() : company.writeLock();
    lock.lock();
    try {
      inHand.add(file);
      write(file, crashes + 1);
      work.run();
    } finally {
      forget(record);
      lock.unlock();
    }
  }

  void forget(String record) {
    Path file = directory.resolve(record);
    inHand.remove(file);
    write(file, 0);
  }

  /** An orderly stop is no crash. */
  void forgetAll() {
    inHand.forEach(file -> write(file, 0));
  }

  /** A full or missing disk costs the count, but must not stop the work. */
  private static void write(Path file, int count) {
    try {
      if (count == 0) {
        Files.deleteIfExists(file);
      } else {
        Files.write(file, new byte[count]);
      }
    } catch (IOException e) {
      LOG.warnf("Crashes cannot be counted: %s", e);
    }
  }
}
