package io.headroom.formats.draft;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.headroom.formats.text.Names;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The text of a file, in whichever encoding it was saved. It can be read any number of times. */
public final class FileText {
  private static final int HEAD = 1 << 16;
  private static final Pattern XML_ENCODING =
      Pattern.compile("\\s*<\\?xml[^>]*encoding=[\"']([\\w.-]+)[\"']");
  private static final Pattern NOT_WESTERN = Pattern.compile("[^\\x00-\\x7f]{4}|\ufffd");
  private static final Pattern UNLIKELY_WESTERN =
      Pattern.compile(
          "[\u00a1-\u00bf\u0178\u0152\u0153\u201a\u201e\u2020\u2021\u02c6\u02dc]\\p{L}");

  private final Source source;
  private final byte[] bytes;
  private final int start;
  private final Charset charset;
  private final String head;

  /** Throws {@link InputException} if the bytes are no text. */
  public FileText(Source source, byte[] bytes) {
    this.source = source;
    this.bytes = bytes;
    refuseBinary(source, bytes);
    Charset unicode = markedCharset(bytes);
    start = unicode == null ? 0 : lengthOfMarks(bytes, unicode);
    charset = unicode != null ? unicode : unmarkedCharset(source, bytes);
    head = new String(bytes, start, Math.min(HEAD, bytes.length - start), charset);
    if (head.indexOf('\0') >= 0) {
      throw source.whole().fatal("this is not a text file, nor an XLSX workbook");
    }
    if (head.isBlank() && bytes.length < HEAD) {
      throw source.whole().fatal("the file is empty");
    }
    int bad = source.has(Source.Trait.STORED) ? -1 : firstBadByte(bytes, charset);
    if (bad >= 0) {
      throw source
          .at(lineAt(bytes, bad), 0)
          .fatal(
              "the text is not valid "
                  + charset
                  + " here; save the file as UTF-8, or name its encoding with --encoding");
    }
  }

  public Source source() {
    return source;
  }

  /** The start of the text, enough to tell its format by. */
  public String head() {
    return head;
  }

  public BoundedReader open() {
    InputStream in = new ByteArrayInputStream(bytes, start, bytes.length - start);
    return new BoundedReader(new InputStreamReader(in, charset), source);
  }

  private static void refuseBinary(Source source, byte[] bytes) {
    if (startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0)) {
      throw source
          .whole()
          .fatal(
              "this is an old (.xls) or password-protected workbook; save it as plain XLSX or CSV");
    } else if (startsWith(bytes, 0x1f, 0x8b)) {
      throw source.whole().fatal("this file is compressed with gzip; unpack it first");
    }
  }

  private static @Nullable Charset markedCharset(byte[] bytes) {
    if (startsWith(bytes, 0xff, 0xfe, 0, 0)) {
      return Charset.forName("UTF-32LE");
    } else if (startsWith(bytes, 0, 0, 0xfe, 0xff)) {
      return Charset.forName("UTF-32BE");
    } else if (startsWith(bytes, 0xff, 0xfe)) {
      return StandardCharsets.UTF_16LE;
    } else if (startsWith(bytes, 0xfe, 0xff)) {
      return StandardCharsets.UTF_16BE;
    }
    return startsWith(bytes, 0xef, 0xbb, 0xbf) ? UTF_8 : null;
  }

  /** A tool that adds a byte-order mark may add it to a file that has one. */
  private static int lengthOfMarks(byte[] bytes, Charset charset) {
    byte[] mark = "\ufeff".getBytes(charset);
    int at = 0;
    while (at + mark.length <= bytes.length
        && Arrays.equals(bytes, at, at + mark.length, mark, 0, mark.length)) {
      at += mark.length;
    }
    return at;
  }

  private static Charset unmarkedCharset(Source source, byte[] bytes) {
    int sample = Math.min(bytes.length, 1000);
    int[] zeros = new int[2];
    for (int i = 0; i < sample; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) > sample / 5) {
      return zeros[1] > zeros[0] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
    }
    int bad = source.has(Source.Trait.STORED) ? -1 : firstBadByte(bytes, UTF_8);
    if (bad < 0 || zeros[0] + zeros[1] > 0) {
      return UTF_8;
    }
    Charset given = source.options().encoding();
    if (given != null) {
      return given;
    }
    Matcher xml = XML_ENCODING.matcher(new String(bytes, 0, sample, StandardCharsets.ISO_8859_1));
    if (xml.lookingAt() && !xml.group(1).regionMatches(true, 0, "utf", 0, 3)) {
      try {
        return Charset.forName(xml.group(1));
      } catch (IllegalArgumentException e) {
        throw source.at(1, 0).fatal("unknown encoding " + Names.quote(xml.group(1)));
      }
    }
    return isDamagedUtf8(bytes) ? UTF_8 : western(source, bytes, bad);
  }

  /** In a code page, hardly any accented letters happen to make good UTF-8. */
  private static boolean isDamagedUtf8(byte[] bytes) {
    String sample = new String(bytes, 0, Math.min(bytes.length, 16 * HEAD), UTF_8);
    long bad = sample.chars().filter(c -> c == '\ufffd').count();
    long good = sample.chars().filter(c -> c > 0x7f).count() - bad;
    return good > 0 && good >= bad;
  }

  private static Charset western(Source source, byte[] bytes, int firstAccent) {
    Charset western = Charset.forName("windows-1252");
    String sample =
        new String(bytes, firstAccent, Math.min(HEAD, bytes.length - firstAccent), western);
    String advice = "name its encoding with --encoding, such as --encoding windows-1250";
    if (NOT_WESTERN.matcher(sample).find()) {
      throw source
          .at(lineAt(bytes, firstAccent), 0)
          .fatal("the text is neither Unicode nor Windows-1252; save it as UTF-8, or " + advice);
    }
    if (UNLIKELY_WESTERN.matcher(sample).find()) {
      source.warn("read as Windows-1252. If names look wrong, " + advice + ".");
    }
    return western;
  }

  private static int firstBadByte(byte[] bytes, Charset charset) {
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(8192);
    CoderResult result;
    do {
      result = decoder.decode(in, out.clear(), true);
    } while (result.isOverflow());
    return result.isError() ? in.position() : -1;
  }

  private static int lineAt(byte[] bytes, int position) {
    return 1 + (int) IntStream.range(0, position).filter(i -> bytes[i] == '\n').count();
  }

  /** Whether the bytes start with these, each given from 0 to 255. */
  public static boolean startsWith(byte[] bytes, int... first) {
    return bytes.length >= first.length
        && IntStream.range(0, first.length).allMatch(i -> (bytes[i] & 0xff) == first[i]);
  }
}
