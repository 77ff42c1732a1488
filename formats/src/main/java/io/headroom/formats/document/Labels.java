package io.headroom.formats.document;

import io.headroom.engine.model.Labelled;
import io.headroom.engine.model.Sharing;
import io.headroom.engine.model.Slicing;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The words for the choices of the native form. */
final class Labels {
  static final Map<String, Sharing> SHARING =
      new TreeMap<>(
          Map.of(
              "balanced", Sharing.BALANCED,
              "max-min", Sharing.MAX_MIN,
              "proportional", Sharing.PROPORTIONAL));

  static final Map<String, Slicing.Admission> ADMISSION =
      new TreeMap<>(
          Arrays.stream(Slicing.Admission.values())
              .collect(Collectors.toMap(Labelled::label, admission -> admission)));

  private Labels() {}
}
