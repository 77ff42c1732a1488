package io.headroom.formats.workbook;

import io.headroom.formats.draft.Source;
import io.headroom.formats.table.Sheet;
import io.headroom.formats.table.TableReader;
import io.headroom.formats.text.Names;
import io.headroom.formats.xml.Xml;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads the tables on every visible sheet of an XLSX workbook, streaming their rows. */
public final class WorkbookReader {
  private static final String WORKBOOK = "xl/workbook.xml";
  private static final int MOST_SHEETS = 1000;

  private record Listed(String name, String relation, boolean hidden) {}

  private record Relation(String type, String part) {}

  private record Worksheet(Source source, String title, Function<Source, Sheet.Rows> opener)
      implements Sheet {
    @Override
    public Rows open() {
      return opener.apply(source);
    }

    @Override
    public Optional<Character> delimiter() {
      return Optional.empty();
    }
  }

  private final Source source;
  private final Archive archive;
  private final List<Listed> listed = new ArrayList<>();
  private final Map<String, Relation> relations = new HashMap<>();
  private boolean from1904;

  private WorkbookReader(Source source, byte[] bytes) {
    this.source = source;
    archive = new Archive(source, bytes);
    if (!archive.has(WORKBOOK)) {
      throw source
          .whole()
          .fatal(
              archive.has("content.xml") || archive.has("xl/workbook.bin")
                  ? "this kind of spreadsheet is not supported; save it as XLSX or CSV"
                  : "this is a ZIP archive, not an XLSX workbook; unpack it, and give the files in it");
    }
    readRelations();
    readListOfSheets();
  }

  public static void read(Source source, byte[] bytes) {
    new WorkbookReader(source, bytes).readSheets();
  }

  private void readSheets() {
    SharedStrings strings = new SharedStrings(openByType("/sharedStrings"));
    NumberFormats formats = new NumberFormats(openByType("/styles"), from1904);
    List<Sheet> unrecognised = new ArrayList<>();
    Set<String> parts = new HashSet<>();
    int tables = 0;
    for (Listed entry : listed) {
      Relation relation = relations.get(entry.relation());
      if (relation == null || !parts.add(relation.part().toLowerCase(Locale.ROOT))) {
        throw Archive.damaged(source);
      } else if (!relation.type().endsWith("/worksheet")) {
        continue;
      }
      Sheet sheet =
          new Worksheet(
              source.sheet(entry.name()),
              entry.name(),
              owner ->
                  new SheetRows(archive.open(relation.part(), source), owner, strings, formats));
      if (entry.hidden()) {
        source.warn("the hidden sheet " + Names.quote(entry.name()) + " was ignored.");
      } else if (TableReader.holdsTable(sheet)) {
        source.draft().problems().during(() -> TableReader.read(sheet));
        tables++;
      } else if (!TableReader.isEmpty(sheet)) {
        unrecognised.add(sheet);
      }
    }
    report(unrecognised, tables);
  }

  /** Notes and covers are common, but a sheet that is called "Demands" was meant to be read. */
  private void report(List<Sheet> unrecognised, int tables) {
    if (tables == 0 && unrecognised.isEmpty()) {
      throw source.whole().fatal("the workbook has no visible sheet with anything on it");
    }
    for (Sheet sheet : unrecognised) {
      if (tables == 0 || sheet.title().matches("(?i)(link|demand|tier|module)s?|traffic|matrix")) {
        source.draft().problems().during(() -> TableReader.read(sheet));
      } else {
        source.warn(
            "the sheet "
                + Names.quote(sheet.title())
                + " has no header that was recognised, and was ignored.");
      }
    }
  }

  private void readRelations() {
    Xml xml = archive.open("xl/_rels/workbook.xml.rels", source);
    xml.eachChild(
        name -> {
          String target = String.valueOf(xml.attribute("Target"));
          String part = target.startsWith("/") ? target.substring(1) : "xl/" + target;
          relations.put(
              String.valueOf(xml.attribute("Id")),
              new Relation(String.valueOf(xml.attribute("Type")), part));
          checkCount(relations.size() / 2);
        });
    xml.finish();
  }

  private void readListOfSheets() {
    Xml xml = archive.open(WORKBOOK, source);
    xml.eachChild(
        name -> {
          if (name.equals("workbookPr")) {
            from1904 = String.valueOf(xml.attribute("date1904")).matches("1|true");
          } else if (name.equals("sheets")) {
            xml.eachChild(
                sheet -> {
                  boolean hidden =
                      String.valueOf(xml.attribute("state")).matches("hidden|veryHidden");
                  String title = Names.tidy(String.valueOf(xml.attribute("name")));
                  listed.add(new Listed(title, String.valueOf(xml.attribute("id")), hidden));
                  checkCount(listed.size());
                });
          }
        });
    xml.finish();
  }

  private void checkCount(int sheets) {
    if (sheets > MOST_SHEETS) {
      throw source.whole().tooLarge("the workbook has over " + MOST_SHEETS + " sheets");
    }
  }

  private @Nullable Xml openByType(String type) {
    return relations.values().stream()
        .filter(relation -> relation.type().endsWith(type) && archive.has(relation.part()))
        .findFirst()
        .map(relation -> archive.open(relation.part(), source))
        .orElse(null);
  }
}
