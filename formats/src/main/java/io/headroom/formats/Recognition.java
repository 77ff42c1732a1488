package io.headroom.formats;

import io.headroom.formats.document.ScenarioDocument;
import io.headroom.formats.draft.FileText;
import io.headroom.formats.draft.Source;
import io.headroom.formats.graph.GmlReader;
import io.headroom.formats.graph.GraphMlReader;
import io.headroom.formats.input.InputException;
import io.headroom.formats.research.RepetitaReader;
import io.headroom.formats.research.SndlibNativeReader;
import io.headroom.formats.research.SndlibXmlReader;
import io.headroom.formats.table.CsvSheet;
import io.headroom.formats.table.Sheet;
import io.headroom.formats.table.TableReader;
import io.headroom.formats.text.Names;
import io.headroom.formats.workbook.WorkbookReader;
import io.headroom.formats.xml.Xml;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A file whose format has been told from its content.
 *
 * @param read reads it into its draft
 */
record Recognition(Turn turn, Runnable read) {
  /** Files are read in turns, since REPETITA counts along the first list of nodes. */
  enum Turn {
    FIRST,
    ANY,
    LAST
  }

  private static final Pattern YAML_KEY = Pattern.compile("[\"']?([\\w$-]+)[\"']? ?:(?: .*)?");
  private static final Pattern YAML_START = Pattern.compile("([{\\[]|- |---|%YAML|//|/\\*).*");
  private static final Pattern GML = Pattern.compile("(?im)^\\h*graph\\s*\\[");
  private static final Pattern SNDLIB =
      Pattern.compile("(?i)\\?SNDlib.*|(META|NODES|LINKS|DEMANDS) ?\\(");

  static Recognition of(Source source, byte[] bytes) {
    if (FileText.startsWith(bytes, 'P', 'K', 3, 4)) {
      return new Recognition(Turn.ANY, () -> WorkbookReader.read(source, bytes));
    }
    FileText text = new FileText(source, bytes);
    String first =
        text.head()
            .lines()
            .map(Names::tidy)
            .filter(line -> !line.isEmpty() && !line.startsWith("#"))
            .findFirst()
            .orElse("");
    String section = RepetitaReader.sectionOf(first);
    if (section != null) {
      return new Recognition(
          section.equals("NODES") ? Turn.FIRST : Turn.LAST, () -> RepetitaReader.read(text));
    }
    return new Recognition(Turn.ANY, reader(text, first));
  }

  private static Runnable reader(FileText text, String firstLine) {
    Matcher key = YAML_KEY.matcher(firstLine);
    Runnable nativeForm = () -> ScenarioDocument.read(text);
    if (firstLine.startsWith("{") || startsNative(text, key)) {
      return nativeForm;
    } else if (firstLine.matches("<[?!\\w].*")) {
      return xmlReader(text);
    } else if (SNDLIB.matcher(firstLine).matches()) {
      return () -> SndlibNativeReader.read(text);
    } else if (GML.matcher(text.head()).find()) {
      return () -> GmlReader.read(text);
    }
    Optional<CsvSheet> table = firstLine.equals("---") ? Optional.empty() : CsvSheet.find(text);
    if (table.isEmpty()
        && (firstLine.isEmpty() || key.matches() || YAML_START.matcher(firstLine).matches())) {
      return nativeForm;
    }
    // A table with no known header is read all the same, to be told what it lacks.
    Sheet sheet =
        table.or(() -> CsvSheet.likeliest(text)).orElseThrow(() -> unknown(text.source()));
    return () -> TableReader.read(sheet);
  }

  /** A lone "unit: Mbit/s" or "name: plan" may just as well be the title of a table. */
  private static boolean startsNative(FileText text, Matcher key) {
    if (!key.matches() || !ScenarioDocument.isTopLevelKey(key.group(1))) {
      return false;
    }
    return !List.of("name", "unit").contains(key.group(1))
        || text.head()
            .lines()
            .map(line -> YAML_KEY.matcher(line.strip()))
            .filter(other -> other.matches() && ScenarioDocument.isTopLevelKey(other.group(1)))
            .skip(1)
            .findAny()
            .isPresent();
  }

  private static Runnable xmlReader(FileText text) {
    Xml xml = new Xml(text.source(), text.open());
    return switch (xml.name()) {
      case "graphml" -> () -> GraphMlReader.read(text);
      case "network" -> () -> SndlibXmlReader.read(text);
      default ->
          throw xml.place()
              .fatal(
                  "XML that starts with %s is neither GraphML nor an SNDlib network; save a spreadsheet as XLSX or CSV"
                      .formatted(Names.quote(xml.name())));
    };
  }

  private static InputException unknown(Source source) {
    return source
        .whole()
        .fatal(
            "the format is not recognised. Headroom reads its own YAML and JSON, CSV, TSV, XLSX,"
                + " GraphML, GML, SNDlib, pyNTM and REPETITA");
  }
}
