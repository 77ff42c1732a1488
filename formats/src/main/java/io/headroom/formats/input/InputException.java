package io.headroom.formats.input;

import java.util.List;
import java.util.stream.Collectors;

/** The input was refused. The message has one problem a line. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final int MOST_IN_MESSAGE = 100;

  private final transient List<InputProblem> problems;
  private final boolean tooLarge;

  private InputException(List<InputProblem> problems, boolean tooLarge) {
    super(describe(problems));
    this.problems = List.copyOf(problems);
    this.tooLarge = tooLarge;
  }

  public static InputException invalid(List<InputProblem> problems) {
    return new InputException(problems, false);
  }

  public static InputException invalid(InputProblem problem) {
    return invalid(List.of(problem));
  }

  /** The input is past one of the {@link Limits}. */
  public static InputException pastLimit(InputProblem problem) {
    return new InputException(List.of(problem), true);
  }

  public List<InputProblem> problems() {
    return problems;
  }

  /** Whether the input is past a limit rather than wrong. */
  public boolean tooLarge() {
    return tooLarge;
  }

  private static String describe(List<InputProblem> problems) {
    String shown =
        problems.stream()
            .limit(MOST_IN_MESSAGE)
            .map(InputProblem::toString)
            .collect(Collectors.joining("\n"));
    int rest = problems.size() - MOST_IN_MESSAGE;
    return rest > 0 ? shown + "\nand " + rest + " more problems" : shown;
  }
}
