package io.headroom.formats.input;

import io.headroom.engine.validation.Nearest;
import io.headroom.formats.text.Names;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A named setting, for a command line to offer as {@code --name} and an API as a parameter. */
public record Setting(String name, String valueLabel, String description) {

  /** The values that are not blank, refusing any name that is not among the settings. */
  static Map<String, String> given(Map<String, String> values, List<Setting> settings) {
    List<String> names = settings.stream().map(Setting::name).toList();
    Map<String, String> given = new HashMap<>();
    values.forEach(
        (name, value) -> {
          if (!names.contains(name)) {
            throw InputException.invalid(
                InputProblem.general(
                    "unknown option " + Names.quote(name) + Nearest.hint(name, names)));
          }
          if (value != null && !value.isBlank()) {
            given.put(name, value.strip());
          }
        });
    return given;
  }
}
