package io.headroom.formats.workbook;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.headroom.formats.draft.BoundedReader;
import io.headroom.formats.draft.Source;
import io.headroom.formats.input.InputException;
import io.headroom.formats.input.Limit;
import io.headroom.formats.xml.Xml;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.util.Collections;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** The parts of a workbook, unpacked as they are read, and never past the limit. */
final class Archive {
  private static final int MOST_PARTS = 10_000;

  private final Source source;
  private final ZipFile zip;
  private final Map<String, ZipArchiveEntry> parts = new HashMap<>();

  Archive(Source source, byte[] bytes) {
    this.source = source;
    try {
      zip = ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes)).get();
    } catch (IOException | RuntimeException e) {
      throw damaged(source);
    }
    long unpacked = 0;
    for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
      parts.put(normal(entry.getName()), entry);
      if (entry.getName().endsWith(".xml") || entry.getName().endsWith(".rels")) {
        unpacked += Math.min(Math.max(0, entry.getSize()), 1L << 40);
      }
      source.whole().checkLimit(Limit.UNPACKED_SIZE, unpacked);
    }
    if (parts.size() > MOST_PARTS) {
      throw source.whole().tooLarge("the workbook has over " + MOST_PARTS + " parts");
    }
  }

  boolean has(String part) {
    return parts.containsKey(normal(part));
  }

  /** Opens a part at its root element; {@code owner} is who its faults are told of. */
  Xml open(String part, Source owner) {
    ZipArchiveEntry entry = parts.get(normal(part));
    if (entry == null || !(entry.getName().endsWith(".xml") || entry.getName().endsWith(".rels"))) {
      throw damaged(source);
    }
    try {
      InputStream content = new Verified(zip.getInputStream(entry), entry);
      return new Xml(owner, new BoundedReader(new InputStreamReader(content, UTF_8), owner));
    } catch (IOException | IllegalArgumentException e) {
      throw damaged(source);
    }
  }

  static InputException damaged(Source source) {
    return source.whole().fatal("the workbook is damaged or cut short; open it and save it again");
  }

  private static String normal(String part) {
    return part.replace('\\', '/').replaceFirst("^/", "").toLowerCase(Locale.ROOT);
  }

  /** Holds a part to the size and checksum that the archive declares for it. */
  private final class Verified extends CheckedInputStream {
    private final ZipArchiveEntry entry;
    private long size;

    Verified(InputStream in, ZipArchiveEntry entry) {
      super(in, new CRC32());
      this.entry = entry;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) {
      try {
        int count = super.read(buffer, offset, length);
        size += Math.max(0, count);
        if (size > entry.getSize() || (count < 0 && getChecksum().getValue() != entry.getCrc())) {
          throw damaged(source);
        }
        return count;
      } catch (IOException e) {
        throw damaged(source);
      }
    }
  }
}
