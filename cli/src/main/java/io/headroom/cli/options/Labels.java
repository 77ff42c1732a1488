package io.headroom.cli.options;

import io.headroom.engine.model.Labelled;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.TypeConversionException;

/** Lets every option whose type is a {@link Labelled} enum be given by its label. */
public final class Labels {
  private Labels() {}

  public static void registerConverters(CommandLine command) {
    for (ArgSpec argument : command.getCommandSpec().args()) {
      for (Class<?> type : argument.auxiliaryTypes()) {
        if (type.isEnum() && Labelled.class.isAssignableFrom(type)) {
          register(command, type.asSubclass(Labelled.class));
        }
      }
    }
    command.getSubcommands().values().forEach(Labels::registerConverters);
  }

  private static <T extends Labelled> void register(CommandLine command, Class<T> type) {
    command.registerConverter(type, text -> parse(type, text));
  }

  /** A plural will do, as in "--failures links". */
  private static <T extends Labelled> T parse(Class<T> type, String text) {
    String typed = text.strip().toLowerCase(Locale.ROOT);
    for (T constant : type.getEnumConstants()) {
      String label = constant.label();
      if (typed.equals(label) || typed.equals(label + "s") || label.equals(typed + "s")) {
        return constant;
      }
    }
    List<String> known = Stream.of(type.getEnumConstants()).map(Labelled::label).toList();
    throw new TypeConversionException("'" + text + "' is not one of " + String.join(", ", known));
  }
}
