package io.headroom.formats.draft;

import java.io.IOException;
import java.io.Reader;

/**
 * Refuses a line, row or value so long that holding it would exhaust the memory. Whoever parses the
 * text calls {@link #progress} on getting something from it.
 */
public final class BoundedReader extends Reader {
  private static final int MOST = 1 << 20;
  private static final char END_OF_FILE_MARK = 0x1a;

  private final Reader in;
  private final Source source;
  private int pending;
  private int line;
  private boolean skipsComments;
  private boolean atLineStart = true;

  public BoundedReader(Reader in, Source source) {
    this.in = in;
    this.source = source;
  }

  /** Something was parsed, at this line. */
  public void progress(int atLine) {
    pending = 0;
    line = atLine;
  }

  /** Lets any number of lines that start with # pass, for a parser that does not keep them. */
  public BoundedReader skippingComments() {
    skipsComments = true;
    return this;
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    int count = in.read(buffer, offset, length);
    for (int i = offset; i < offset + count; i++) {
      if (buffer[i] == END_OF_FILE_MARK) {
        buffer[i] = '\n'; // DOS tools end a text file with it.
      }
      if (skipsComments && buffer[i] != ' ') {
        pending = atLineStart && buffer[i] == '#' ? 0 : pending;
        atLineStart = buffer[i] == '\n';
      }
    }
    pending += Math.max(0, count);
    if (pending > MOST && !source.has(Source.Trait.STORED)) {
      throw source
          .at(line, 0)
          .tooLarge("a row or value runs on for a million characters; is a quote left open?");
    }
    return count;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
