package io.headroom.dashboard.database;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.sql.SQLException;
import org.postgresql.copy.CopyIn;

/** Rows in PostgreSQL's binary COPY format, sent while the next ones are being encoded. */
final class CopyBuffer {
  private static final byte[] SIGNATURE = "PGCOPY\n\377\r\n\0".getBytes(ISO_8859_1);
  private static final int SEND_AT = 60_000;

  private final CopyIn copy;
  private ByteBuffer bytes = ByteBuffer.allocate(1 << 16);

  CopyBuffer(CopyIn copy) {
    this.copy = copy;
    // No flags and no header extension.
    bytes.put(SIGNATURE).putInt(0).putInt(0);
  }

  void startRow(int fields) throws SQLException {
    if (bytes.position() > SEND_AT) {
      send();
    }
    room(2).putShort((short) fields);
  }

  void absent() {
    room(4).putInt(-1);
  }

  /** Starts a field of so many bytes, which the caller then puts. */
  ByteBuffer field(int length) {
    return room(4 + length).putInt(length);
  }

  void field(byte[] value) {
    field(value.length).put(value);
  }

  void finish() throws SQLException {
    room(2).putShort((short) -1);
    send();
    copy.endCopy();
  }

  private ByteBuffer room(int needed) {
    if (bytes.remaining() < needed) {
      bytes = ByteBuffer.allocate(2 * (bytes.position() + needed)).put(bytes.flip());
    }
    return bytes;
  }

  private void send() throws SQLException {
    copy.writeToCopy(bytes.array(), 0, bytes.position());
    bytes.clear();
  }
}
