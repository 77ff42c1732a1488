package io.headroom.service.http;

import io.headroom.formats.input.InputException;
import io.headroom.formats.input.InputProblem;
import java.util.List;
import java.util.Objects;

/** The body of every refusal. The message is the whole text; problems give each place apart. */
public record ErrorBody(String message, List<InputProblem> problems) {
  public static ErrorBody of(String message) {
    return new ErrorBody(message, List.of());
  }

  /** Describes bad input, one problem to each line of a message that names no places. */
  public static ErrorBody ofInput(RuntimeException refusal) {
    String message = Objects.requireNonNullElse(refusal.getMessage(), refusal.toString());
    return new ErrorBody(
        message,
        refusal instanceof InputException input
            ? input.problems()
            : message.lines().map(line -> new InputProblem(null, null, null, line)).toList());
  }
}
