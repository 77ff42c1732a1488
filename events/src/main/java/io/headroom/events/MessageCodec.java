package io.headroom.events;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Writes and reads a message as {@code {format, type, ...its fields}}.
 *
 * <p>Fields may be added within a format, since readers skip those they do not know. The format
 * number rises only for a change that an older reader would get wrong, and such a reader refuses
 * it.
 */
public final class MessageCodec {
  public static final int FORMAT = 1;

  private static final Map<String, Class<? extends Message>> TYPES =
      Map.of(
          "run-started", RunEvent.Started.class,
          "run-underway", RunEvent.Underway.class,
          "run-failed", RunEvent.Failed.class,
          "run-cancelled", RunEvent.Cancelled.class,
          "run-deleted", RunEvent.Deleted.class,
          "run-finished", RunFinished.class,
          "work-assigned", WorkAssigned.class,
          "loads-piece", LoadsPiece.class,
          "solved-part", ResultPart.Solved.class,
          "assessed-part", ResultPart.Assessed.class);

  private static final Map<Class<? extends Message>, String> NAMES =
      TYPES.entrySet().stream().collect(Collectors.toMap(Map.Entry::getValue, Map.Entry::getKey));

  record Envelope(int format, String type, @JsonUnwrapped Object fields) {}

  private MessageCodec() {}

  public static byte[] encode(Message message) {
    boolean bulk = message instanceof LoadsPiece || message instanceof ResultPart;
    return wrap(bulk ? Encoding.CBOR : Encoding.JSON, typeOf(message), message);
  }

  /**
   * Reads JSON or CBOR, and throws {@link BadMessageException} for anything but a valid message.
   */
  public static Message decode(byte @Nullable [] bytes) {
    return unwrap(bytes, TYPES);
  }

  static byte[] wrap(Encoding encoding, String type, Object fields) {
    return encoding.write(new Envelope(FORMAT, type, fields));
  }

  static <T> T unwrap(byte @Nullable [] bytes, Map<String, Class<? extends T>> types) {
    if (bytes == null || bytes.length == 0) {
      throw new BadMessageException("the record is empty");
    }
    Encoding encoding = Encoding.of(bytes);
    try (JsonParser head = encoding.parser(bytes)) {
      String type = readType(head);
      Class<? extends T> known = types.get(type);
      if (known == null) {
        throw new BadMessageException("the record has the unknown type '" + type + "'");
      }
      return encoding.read(bytes, known);
    } catch (IOException e) {
      throw new BadMessageException("the record cannot be read: " + Encoding.cause(e), e);
    }
  }

  /** The message's {@code type} field. */
  public static String typeOf(Message message) {
    return requireNonNull(NAMES.get(message.getClass()));
  }

  /** Reads only as far as the format and the type, which this codec writes first. */
  private static String readType(JsonParser head) throws IOException {
    String format = null;
    String type = null;
    if (head.nextToken() == JsonToken.START_OBJECT) {
      while ((format == null || type == null) && head.nextToken() == JsonToken.FIELD_NAME) {
        String field = head.currentName();
        head.nextToken();
        if (field.equals("format")) {
          format = head.getText();
        } else if (field.equals("type")) {
          type = head.getText();
        }
        head.skipChildren();
      }
    }
    if (format == null || type == null) {
      throw new BadMessageException("the record is not an object with a format and a type");
    }
    if (!format.equals(String.valueOf(FORMAT))) {
      throw new BadMessageException(
          "the record has format %s, and this release reads format %d: upgrade, then replay it"
              .formatted(format, FORMAT));
    }
    return type;
  }
}
