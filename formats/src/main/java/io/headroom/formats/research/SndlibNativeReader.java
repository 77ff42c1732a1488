package io.headroom.formats.research;

import io.headroom.engine.model.CapacityModule;
import io.headroom.engine.validation.Problem.Part;
import io.headroom.formats.draft.FileText;
import io.headroom.formats.draft.Place;
import io.headroom.formats.draft.TextFields;
import io.headroom.formats.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads SNDlib's native network format: sections in brackets, with one entry to a line. */
public final class SndlibNativeReader {
  private static final Pattern SECTION = Pattern.compile("([A-Za-z_]+) \\(( \\))?");
  private static final Pattern TYPE = Pattern.compile("type: ?(\\w+)", Pattern.CASE_INSENSITIVE);
  private static final Pattern UNIT = Pattern.compile("unit ?=(.*)", Pattern.CASE_INSENSITIVE);
  private static final String WORD = "([^ ()]+)";
  private static final String PAIR = " \\( " + WORD + " " + WORD + " \\)";
  private static final Pattern NODE = Pattern.compile(WORD + "(?:" + PAIR + ")?(?: \\( \\)){0,3}");
  private static final Pattern LINK =
      Pattern.compile(WORD + PAIR + (" " + WORD).repeat(4) + "(?: \\(([^()]*)\\))?");
  private static final Pattern DEMAND = Pattern.compile(WORD + PAIR + (" " + WORD).repeat(3));

  private final Lines lines;
  private final SndlibNetwork network;

  private SndlibNativeReader(FileText text) {
    lines = new Lines(text);
    network = new SndlibNetwork(text.source());
  }

  public static void read(FileText text) {
    SndlibNativeReader reader = new SndlibNativeReader(text);
    for (String line = reader.nextLine(); line != null; line = reader.nextLine()) {
      if (line.startsWith("?")) {
        reader.checkType(line);
      } else {
        reader.readSection(line);
      }
    }
    reader.network.finish();
  }

  private void checkType(String firstLine) {
    Matcher type = TYPE.matcher(firstLine);
    if (type.find() && !type.group(1).equalsIgnoreCase("network")) {
      throw lines
          .place()
          .fatal("this is an SNDlib " + type.group(1) + " file; give the network file");
    }
  }

  private void readSection(String opening) {
    Matcher section = SECTION.matcher(opening);
    Place start = lines.place();
    if (!section.matches()) {
      throw start.fatal("expected a section such as 'LINKS (', but found " + Names.quote(opening));
    }
    String name = section.group(1).toUpperCase(Locale.ROOT);
    Consumer<String> entry =
        switch (name) {
          case "META" -> this::readMeta;
          case "NODES" -> this::readNode;
          case "LINKS" -> this::readLink;
          case "DEMANDS" -> this::readDemand;
          case "ADMISSIBLE_PATHS" -> this::readPaths;
          default ->
              throw start.fatal(
                  "unknown section %s; the sections are META, NODES, LINKS, DEMANDS and ADMISSIBLE_PATHS"
                      .formatted(Names.quote(name)));
        };
    boolean nests = name.equals("ADMISSIBLE_PATHS");
    for (int open = section.group(2) == null ? 1 : 0; open > 0; ) {
      String line = nextLine();
      if (line == null) {
        throw start.fatal("the section " + name + " is not closed; was the file cut short?");
      }
      if (nests || line.equals(")")) {
        open += line.chars().map(c -> c == '(' ? 1 : c == ')' ? -1 : 0).sum();
      }
      if (!line.equals(")")) {
        entry.accept(line);
      }
    }
  }

  private void readMeta(String line) {
    Matcher unit = UNIT.matcher(line);
    if (unit.matches()) {
      network.setUnit(unit.group(1), lines.place());
    }
  }

  private void readNode(String line) {
    Matcher node = match(NODE, line, Part.NODE, "id ( longitude latitude )");
    if (node != null) {
      network.addNode(fields(node, "id", "lon", "lat"));
    }
  }

  private void readLink(String line) {
    Matcher link =
        match(
            LINK,
            line,
            Part.LINK,
            "id ( source target ) capacity capacityCost routingCost setupCost ( moduleCapacity moduleCost ... )");
    if (link == null) {
      return;
    }
    String listed = link.group(8) == null ? "" : link.group(8).strip();
    String[] numbers = listed.isEmpty() ? new String[0] : listed.split(" ", -1);
    List<CapacityModule> modules = new ArrayList<>();
    for (int i = 0; i < numbers.length; i += 2) {
      TextFields module = network.newRecord(lines.place()).put("capacity", numbers[i]);
      network.addModule(
          module.put("cost", i + 1 < numbers.length ? numbers[i + 1] : null), modules);
    }
    network.addLink(
        fields(link, "id", "from", "to", "installed", "installedCost", "routingCost", "setupCost"),
        modules);
  }

  private void readDemand(String line) {
    Matcher demand =
        match(DEMAND, line, Part.DEMAND, "id ( source target ) routingUnit value maxPathLength");
    if (demand != null) {
      network.addDemand(fields(demand, "id", "from", "to", "routingUnit", "load", "maxPathLength"));
    }
  }

  private void readPaths(String line) {
    if (!line.endsWith("( )")) {
      network.noteAdmissiblePaths();
    }
  }

  private @Nullable Matcher match(Pattern shape, String line, Part part, String expected) {
    Matcher entry = shape.matcher(line);
    if (entry.matches()) {
      return entry;
    }
    lines.place().problem("expected '" + expected + "', but found " + Names.quote(line));
    lines.place().source().draft().problems().damaged(part);
    return null;
  }

  private TextFields fields(Matcher entry, String... keys) {
    TextFields fields = network.newRecord(lines.place());
    for (int i = 0; i < keys.length; i++) {
      fields.put(keys[i], entry.group(i + 1));
    }
    return fields;
  }

  /** The next line without its comment, and with each bracket a word of its own. */
  private @Nullable String nextLine() {
    String line = lines.next();
    if (line == null) {
      return null;
    }
    int comment = line.indexOf(" #");
    String content = comment < 0 ? line : line.substring(0, comment);
    return Names.tidy(content.replace("(", " ( ").replace(")", " ) "));
  }
}
