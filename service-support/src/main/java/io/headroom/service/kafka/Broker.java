package io.headroom.service.kafka;

import io.quarkus.runtime.StartupEvent;
import io.quarkus.runtime.configuration.ConfigurationException;
import io.smallrye.common.annotation.Identifier;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.config.SaslConfigs;
import org.apache.kafka.common.config.types.Password;
import org.apache.kafka.common.security.JaasContext;
import org.apache.kafka.common.serialization.ByteArraySerializer;

/** Makes Kafka clients with the settings that the consumers have, TLS and SASL among them. */
@Singleton
public final class Broker {
  /** Room for a forecast event as large as a file may be, inside a dead letter. */
  static final int MAX_RECORD_BYTES = 70 << 20;

  private static final int PATIENCE_MS = 15_000;

  private final Map<String, Object> shared;

  Broker(@Identifier("default-kafka-broker") Map<String, Object> shared) {
    this.shared = shared;
  }

  /** Before any client starts, since Kafka's own complaint quotes part of the password. */
  void refuseUnreadableLogin(@Observes @Priority(1) StartupEvent start) {
    Object login = shared.get(SaslConfigs.SASL_JAAS_CONFIG);
    if (login != null) {
      try {
        JaasContext.loadClientContext(
            Map.of(SaslConfigs.SASL_JAAS_CONFIG, new Password(login.toString())));
      } catch (IllegalArgumentException | KafkaException mayHoldTheSecret) {
        throw new ConfigurationException(
            "KAFKA_SASL_JAAS_CONFIG cannot be read. Write it as MODULE required username=\"...\" password=\"...\"; with a backslash before any quote or backslash in a value");
      }
    }
  }

  /** A new client, for the caller to close. */
  public Admin admin() {
    Map<String, Object> settings = new HashMap<>(shared);
    settings.putIfAbsent(AdminClientConfig.REQUEST_TIMEOUT_MS_CONFIG, PATIENCE_MS);
    settings.putIfAbsent(AdminClientConfig.DEFAULT_API_TIMEOUT_MS_CONFIG, PATIENCE_MS);
    return Admin.create(settings);
  }

  Producer<byte[], byte[]> producer() {
    Map<String, Object> settings = new HashMap<>(shared);
    settings.put(ProducerConfig.ACKS_CONFIG, "all");
    settings.putIfAbsent(ProducerConfig.COMPRESSION_TYPE_CONFIG, "lz4");
    settings.putIfAbsent(ProducerConfig.LINGER_MS_CONFIG, 0);
    settings.putIfAbsent(ProducerConfig.MAX_REQUEST_SIZE_CONFIG, MAX_RECORD_BYTES);
    settings.putIfAbsent(ProducerConfig.BUFFER_MEMORY_CONFIG, MAX_RECORD_BYTES);
    settings.putIfAbsent(ProducerConfig.MAX_BLOCK_MS_CONFIG, PATIENCE_MS);
    settings.putIfAbsent(ProducerConfig.REQUEST_TIMEOUT_MS_CONFIG, PATIENCE_MS);
    settings.putIfAbsent(ProducerConfig.DELIVERY_TIMEOUT_MS_CONFIG, 3 * PATIENCE_MS);
    return new KafkaProducer<>(settings, new ByteArraySerializer(), new ByteArraySerializer());
  }
}
