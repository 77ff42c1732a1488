package io.headroom.engine.solving;

import io.headroom.engine.result.DemandStatus;
import io.headroom.engine.result.Method;
import java.util.List;

/**
 * The byte codes of enums in packed figures. They travel in messages, so constants are only
 * appended.
 */
@SuppressWarnings("EnumOrdinal")
public final class Codes {
  private static final List<Method> METHODS = List.of(Method.values());
  private static final List<DemandStatus> STATUSES = List.of(DemandStatus.values());

  private Codes() {}

  public static byte of(Enum<?> constant) {
    return (byte) constant.ordinal();
  }

  public static Method method(byte code) {
    return METHODS.get(code);
  }

  public static DemandStatus status(byte code) {
    return STATUSES.get(code);
  }
}
