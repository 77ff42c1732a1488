package io.headroom.formats.input;

import org.jspecify.annotations.Nullable;

/** One fault in the input. Lines and columns count from 1; in a table the column is the cell's. */
public record InputProblem(
    @Nullable String file, @Nullable Integer line, @Nullable Integer column, String message) {

  /** A fault that lies in no one file, such as a bad option. */
  public static InputProblem general(String message) {
    return new InputProblem(null, null, null, message);
  }

  /** A fault of a file as a whole. */
  public static InputProblem in(String file, String message) {
    return new InputProblem(file, null, null, message);
  }

  @Override
  public String toString() {
    if (file == null) {
      return message;
    }
    return file
        + (line == null ? "" : ", line " + line)
        + (column == null ? "" : ", column " + column)
        + ": "
        + message;
  }
}
