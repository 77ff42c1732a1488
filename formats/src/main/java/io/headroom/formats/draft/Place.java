package io.headroom.formats.draft;

import io.headroom.engine.model.InvalidScenarioException;
import io.headroom.formats.input.InputException;
import io.headroom.formats.input.InputProblem;
import io.headroom.formats.input.Limit;
import io.headroom.formats.input.Limits;
import io.headroom.formats.text.Names;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A spot in a file. A line or column of 0 is not known. */
public record Place(Source source, int line, int column) {

  /** Reports a fault here, and lets reading go on. */
  public void problem(String message) {
    source.draft().problems().add(describe(message));
  }

  /** For a fault after which the rest of the file cannot be understood. */
  public InputException fatal(String message) {
    return InputException.invalid(describe(message));
  }

  /** For input past a limit that cannot be set. */
  public InputException tooLarge(String message) {
    return InputException.pastLimit(describe("too large: " + message));
  }

  /** Refuses the whole input if the amount is past the limit. */
  public void checkLimit(Limit limit, long amount) {
    Limits limits = source.options().limits();
    if (amount > limits.most(limit)) {
      throw InputException.pastLimit(describe(limits.refusal(limit)));
    }
  }

  /** The value; or null, with the problem reported here, if the model refuses it. */
  public <T> @Nullable T attempt(String prefix, Supplier<T> value) {
    try {
      return value.get();
    } catch (InvalidScenarioException e) {
      problem(prefix + e.getMessage());
      return null;
    }
  }

  /** The value, without which the rest of the file cannot be understood. */
  public <T> T require(Supplier<T> value) {
    try {
      return value.get();
    } catch (InvalidScenarioException e) {
      throw fatal(String.valueOf(e.getMessage()));
    }
  }

  InputProblem describe(String message) {
    return new InputProblem(
        source.name(),
        line > 0 ? line : null,
        line > 0 && column > 0 ? column : null,
        Names.printable(message));
  }

  @Override
  public String toString() {
    return line > 0 ? source.name() + ", line " + line : source.name();
  }
}
