package io.headroom.events;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A record that a service could not handle, and why. It travels as CBOR, with the value untouched.
 *
 * @param timestamp the record's, which tells it from one at that offset of an earlier broker
 */
@SuppressWarnings("ArrayRecordComponent") // Opaque, and never compared.
public record DeadLetter(
    String topic,
    int partition,
    long offset,
    long timestamp,
    @Nullable String key,
    String service,
    String reason,
    byte[] value) {

  public DeadLetter {
    Fields.present("topic", topic);
    Fields.present("service", service);
    Fields.present("reason", reason);
    Fields.present("value", value);
  }

  public byte[] encode() {
    return MessageCodec.wrap(Encoding.CBOR, "dead-letter", this);
  }

  /** Throws {@link BadMessageException} for anything but a dead letter. */
  public static DeadLetter decode(byte @Nullable [] bytes) {
    return MessageCodec.unwrap(bytes, Map.of("dead-letter", DeadLetter.class));
  }
}
