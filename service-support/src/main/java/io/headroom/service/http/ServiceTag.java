package io.headroom.service.http;

import io.micrometer.core.instrument.Tags;
import io.micrometer.core.instrument.config.MeterFilter;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Labels every metric with the service that it comes from. */
@Singleton
final class ServiceTag {
  @Produces
  @Singleton
  MeterFilter serviceTag(@ConfigProperty(name = "quarkus.application.name") String service) {
    return MeterFilter.commonTags(Tags.of("service", service));
  }
}
