package io.headroom.service.kafka;

import io.headroom.events.Message;
import io.headroom.events.MessageCodec;
import io.headroom.events.Topic;
import org.jspecify.annotations.Nullable;

/**
 * A record ready to send.
 *
 * @param spread its partition, modulo their number
 */
@SuppressWarnings("ArrayRecordComponent") // Opaque, and never compared.
public record Outgoing(Topic topic, @Nullable String key, int spread, byte[] value) {
  public static Outgoing of(Message message) {
    return new Outgoing(
        message.topic(),
        message.runId().toString(),
        message.spread(),
        MessageCodec.encode(message));
  }
}
