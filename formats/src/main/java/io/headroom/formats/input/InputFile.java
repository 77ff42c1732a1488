package io.headroom.formats.input;

import io.headroom.formats.text.Names;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** A file's content, and the name to call it by in messages. Its format is told by the content. */
@SuppressWarnings("ArrayRecordComponent") // Up to 64 MB, which must not be copied.
public record InputFile(String name, byte[] bytes) {

  /** Loads a file, refusing one that is too large before reading it. */
  public static InputFile read(Path path, Limits limits) {
    String name = path.toString();
    try {
      if (Files.isDirectory(path)) {
        throw refusal(name, "this is a folder; name the files in it");
      }
      if (Files.isRegularFile(path)) {
        checkSize(name, Files.size(path), limits);
        return new InputFile(name, Files.readAllBytes(path));
      }
      try (InputStream pipe = Files.newInputStream(path)) {
        return read(name, pipe, limits);
      }
    } catch (NoSuchFileException e) {
      throw refusal(name, "there is no such file");
    } catch (AccessDeniedException e) {
      throw refusal(name, "you have no permission to read it");
    } catch (IOException e) {
      throw refusal(name, "it cannot be read: " + e.getMessage());
    }
  }

  /** Loads a stream, stopping as soon as it passes the limit. */
  public static InputFile read(String name, InputStream content, Limits limits) {
    try {
      byte[] bytes =
          content.readNBytes((int) Math.min(limits.fileBytes() + 1, Integer.MAX_VALUE - 8));
      checkSize(name, bytes.length, limits);
      return new InputFile(name, bytes);
    } catch (IOException e) {
      throw refusal(name, "it cannot be read: " + e.getMessage());
    }
  }

  /** Refuses the file if it is past the limit on size. */
  public void checkSize(Limits limits) {
    checkSize(name, bytes.length, limits);
  }

  private static void checkSize(String name, long size, Limits limits) {
    if (size > limits.fileBytes()) {
      throw InputException.pastLimit(InputProblem.in(name, limits.refusal(Limit.FILE_SIZE)));
    }
  }

  /** The name without its folders and extensions. */
  public String stem() {
    String file = name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
    String stem = file.replaceFirst("(\\.[A-Za-z]{1,8})+$", "");
    stem = Names.tidy(stem.replaceAll("\\p{Cntrl}", ""));
    return stem.isEmpty() ? "scenario" : stem.substring(0, Math.min(stem.length(), 100));
  }

  private static InputException refusal(String name, String cause) {
    return InputException.invalid(InputProblem.in(name, cause));
  }
}
