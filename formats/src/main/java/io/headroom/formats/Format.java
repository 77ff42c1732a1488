package io.headroom.formats;

import io.headroom.formats.document.ScenarioDocument;
import io.headroom.formats.draft.FileText;
import io.headroom.formats.research.RepetitaReader;
import io.headroom.formats.text.Names;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** The formats of text files, in the order in which they are read, and how each is recognised. */
enum Format {
  REPETITA_GRAPH(RepetitaReader::read),
  NATIVE(ScenarioDocument::read),
  REPETITA_DEMANDS(RepetitaReader::read);

  private static final Pattern KEY = Pattern.compile("[\"']?([\\w$-]+)[\"']? ?:( .*)?");

  @SuppressWarnings("ImmutableEnumChecker") // References to static methods.
  private final Consumer<FileText> reader;

  Format(Consumer<FileText> reader) {
    this.reader = reader;
  }

  void read(FileText text) {
    reader.accept(text);
  }

  static Format of(FileText text) {
    String first =
        text.head()
            .lines()
            .map(Names::tidy)
            .filter(line -> !line.isEmpty() && !line.startsWith("#"))
            .findFirst()
            .orElse("");
    String section = RepetitaReader.sectionOf(first);
    if (section != null) {
      return section.equals("NODES") ? REPETITA_GRAPH : REPETITA_DEMANDS;
    }
    return NATIVE;
  }
}
