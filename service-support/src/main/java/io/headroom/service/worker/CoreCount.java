package io.headroom.service.worker;

import io.quarkus.runtime.annotations.StaticInitSafe;
import java.util.Set;
import org.eclipse.microprofile.config.spi.ConfigSource;
import org.jspecify.annotations.Nullable;

/** Gives {@code headroom.threads} its default, which a properties file cannot know. */
@StaticInitSafe
public final class CoreCount implements ConfigSource {
  private static final String THREADS = "headroom.threads";

  @Override
  public Set<String> getPropertyNames() {
    return Set.of(THREADS);
  }

  @Override
  public @Nullable String getValue(String name) {
    return name.equals(THREADS) ? String.valueOf(Runtime.getRuntime().availableProcessors()) : null;
  }

  @Override
  public String getName() {
    return "core count";
  }
}
