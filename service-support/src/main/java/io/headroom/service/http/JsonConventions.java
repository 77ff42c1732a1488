package io.headroom.service.http;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.headroom.formats.json.Json;
import io.quarkus.jackson.ObjectMapperCustomizer;
import jakarta.inject.Singleton;

/** Makes REST bodies follow the same conventions as result files. */
@Singleton
final class JsonConventions implements ObjectMapperCustomizer {
  @Override
  public void customize(ObjectMapper mapper) {
    Json.configure(mapper);
  }
}
