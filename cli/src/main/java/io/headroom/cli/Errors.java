package io.headroom.cli;

import io.headroom.engine.model.InvalidScenarioException;
import io.headroom.formats.input.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever ended a command into a message and an exit status. */
record Errors(Console console) {
  int misuse(ParameterException e) {
    if (e.getCause() instanceof BadInput cause) {
      return report(cause);
    }
    List<String> nearest =
        e instanceof UnmatchedArgumentException unmatched ? unmatched.getSuggestions() : List.of();
    String hint = nearest.isEmpty() ? "" : "\nDid you mean " + nearest.get(0) + "?";
    if ("Missing required subcommand".equals(e.getMessage())) {
      hint = ": " + String.join(", ", e.getCommandLine().getSubcommands().keySet());
    }
    String command = e.getCommandLine().getCommandSpec().qualifiedName();
    return fail(ExitCode.BAD_INPUT, e.getMessage() + hint + "\nSee `" + command + " --help`.");
  }

  int report(Throwable e) {
    if (e instanceof BadInput
        || e instanceof InputException
        || e instanceof InvalidScenarioException) {
      return fail(ExitCode.BAD_INPUT, String.valueOf(e.getMessage()));
    } else if (e instanceof Fault) {
      return fail(ExitCode.FAULT, String.valueOf(e.getMessage()));
    } else if (e instanceof UncheckedIOException && e.getCause() instanceof IOException cause) {
      return report(cause);
    } else if (e instanceof IOException io) {
      // A reader such as `head` that has seen enough needs no message.
      return "Broken pipe".equals(e.getMessage())
          ? ExitCode.FAULT
          : fail(ExitCode.FAULT, describe(io));
    } else if (e instanceof OutOfMemoryError) {
      return fail(
          ExitCode.FAULT,
          "Out of memory with a heap of %d MB. Give it more, as with JAVA_OPTS=-Xmx8g."
              .formatted(Runtime.getRuntime().maxMemory() >> 20));
    }
    fail(ExitCode.FAULT, "This is a fault in Headroom, not in your input. Please report it:");
    e.printStackTrace(console.err());
    return ExitCode.FAULT;
  }

  int lostOutput() {
    return fail(ExitCode.FAULT, "Not all of the output could be written.");
  }

  /** The file exceptions have only the file's name for a message. */
  private static String describe(IOException e) {
    if (e instanceof AccessDeniedException) {
      return e.getMessage() + ": permission denied";
    } else if (e instanceof NoSuchFileException) {
      return e.getMessage() + ": no such file or folder";
    } else if (e instanceof FileAlreadyExistsException) {
      return e.getMessage() + ": a file of that name is in the way";
    }
    return e.getMessage() == null ? e.toString() : e.getMessage();
  }

  private int fail(int status, String message) {
    console.note("headroom: " + message);
    return status;
  }
}
