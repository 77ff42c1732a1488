package io.headroom.service.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.runtime.configuration.ConfigurationException;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/**
 * The bearer tokens, and the browser sessions that stand for them. A session is its expiry signed
 * with the token, so it needs no storage, works on every instance and ends when the token is
 * removed.
 */
final class Tokens {
  static final Duration SESSION_LIFE = Duration.ofHours(12);
  private static final int MIN_LENGTH = 16;

  private final Map<String, Role> roles = new LinkedHashMap<>();

  /** The errors name the setting, never the token. */
  void add(String setting, String commaSeparated, Role role) {
    for (String listed : commaSeparated.split(",", -1)) {
      String token = listed.strip();
      if (token.isEmpty()) {
        continue;
      }
      if (token.length() < MIN_LENGTH) {
        throw new ConfigurationException(
            setting + " holds a token of fewer than " + MIN_LENGTH + " characters");
      }
      if (roles.getOrDefault(token, role) != role) {
        throw new ConfigurationException(setting + " holds a token that has another role too");
      }
      roles.put(token, role);
    }
  }

  boolean anyFor(Role role) {
    return roles.containsValue(role);
  }

  Optional<Role> roleOfToken(String given) {
    return find(token -> same(given, token));
  }

  Optional<Role> roleOfSession(String session, Instant now) {
    String expiry = session.substring(0, Math.max(0, session.indexOf('.')));
    if (!expiry.matches("\\d{1,18}") || Long.parseLong(expiry) <= now.getEpochSecond()) {
      return Optional.empty();
    }
    return find(token -> same(session, signed(expiry, token)));
  }

  static String sessionFor(String token, Instant now) {
    return signed(String.valueOf(now.plus(SESSION_LIFE).getEpochSecond()), token);
  }

  private Optional<Role> find(Predicate<String> matches) {
    return roles.keySet().stream().filter(matches).findFirst().map(roles::get);
  }

  /** In a time that says nothing of the secret. */
  private static boolean same(String given, String secret) {
    return MessageDigest.isEqual(given.getBytes(UTF_8), secret.getBytes(UTF_8));
  }

  private static String signed(String expiry, String token) {
    try {
      Mac mac = Mac.getInstance("HmacSHA256");
      mac.init(new SecretKeySpec(token.getBytes(UTF_8), "HmacSHA256"));
      return expiry + "." + HexFormat.of().formatHex(mac.doFinal(expiry.getBytes(UTF_8)));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("this Java runtime lacks HMAC-SHA256", e);
    }
  }
}
