package io.headroom.formats;

import io.headroom.engine.model.Scenario;
import io.headroom.formats.document.ScenarioDocument;
import io.headroom.formats.document.StoredDemands;
import io.headroom.formats.draft.Assembly;
import io.headroom.formats.draft.Draft;
import io.headroom.formats.draft.FileText;
import io.headroom.formats.draft.Problems;
import io.headroom.formats.draft.Source;
import io.headroom.formats.input.InputException;
import io.headroom.formats.input.InputFile;
import io.headroom.formats.input.InputProblem;
import io.headroom.formats.input.Limits;
import io.headroom.formats.input.ReadOptions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads files into a draft, in an order that does not depend on the order they were given in. */
final class Reading {

  private Reading() {}

  /** Reads files of any formats; {@code network} is what they are a forecast for, if anything. */
  static Draft of(List<InputFile> files, ReadOptions options, @Nullable Scenario network) {
    if (files.isEmpty() && (network == null || options.gravity() == null)) {
      throw InputException.invalid(InputProblem.general("no file was given"));
    }
    files.forEach(file -> file.checkSize(options.limits()));
    List<InputFile> sorted = new ArrayList<>(files);
    sorted.sort(
        Comparator.comparing((InputFile file) -> Source.withoutFolders(file.name()))
            .thenComparing(InputFile::bytes, Arrays::compare));
    Draft draft = new Draft(options, network);
    List<Recognition> steps = new ArrayList<>();
    for (int i = 0; i < sorted.size(); i++) {
      InputFile file = sorted.get(i);
      Source source = draft.newSource(file);
      if (sorted.subList(0, i).stream()
          .anyMatch(other -> Arrays.equals(other.bytes(), file.bytes()))) {
        source.whole().problem("the same file was given twice");
      } else {
        draft.problems().during(() -> steps.add(Recognition.of(source, file.bytes())));
      }
    }
    steps.sort(Comparator.comparing(Recognition::turn));
    steps.forEach(step -> draft.problems().during(step.read()));
    return draft;
  }

  /** Reads one native file with the given reader, and refuses it if that finds any fault. */
  static <T> T document(InputFile file, ReadOptions options, Function<FileText, T> reader) {
    file.checkSize(options.limits());
    return document(new Draft(options, null).newSource(file), file.bytes(), reader);
  }

  /** The same for what Headroom wrote, to which no limit applies. */
  static <T> T stored(String what, byte[] bytes, Function<FileText, T> reader) {
    Draft draft = new Draft(ReadOptions.DEFAULT.withLimits(Limits.NONE), null);
    Source source =
        draft.newSource(new InputFile("stored " + what, bytes)).with(Source.Trait.STORED);
    StoredDemands.Split split = StoredDemands.split(bytes);
    draft.addStoredDemands(split.demands(), source.whole());
    return document(source, split.rest(), reader);
  }

  /** What a native file says, not checked as a whole. */
  static Scenario scenario(FileText text) {
    ScenarioDocument.read(text);
    return new Assembly(text.source().draft()).scenario();
  }

  private static <T> T document(Source source, byte[] bytes, Function<FileText, T> reader) {
    Problems problems = source.draft().problems();
    List<T> result = new ArrayList<>();
    problems.during(() -> result.add(reader.apply(new FileText(source, bytes))));
    problems.throwIfAny();
    return result.get(0);
  }
}
