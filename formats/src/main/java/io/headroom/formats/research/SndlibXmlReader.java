package io.headroom.formats.research;

import io.headroom.engine.model.CapacityModule;
import io.headroom.formats.draft.FileText;
import io.headroom.formats.draft.Source;
import io.headroom.formats.draft.TextFields;
import io.headroom.formats.input.Limit;
import io.headroom.formats.text.Names;
import io.headroom.formats.xml.Xml;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Reads SNDlib's XML network format. */
public final class SndlibXmlReader {
  private final Xml xml;
  private final Source source;
  private final SndlibNetwork network;
  private final Set<String> ignored = new TreeSet<>();

  private SndlibXmlReader(FileText text) {
    source = text.source();
    xml = new Xml(source, text.open());
    network = new SndlibNetwork(source);
  }

  public static void read(FileText text) {
    SndlibXmlReader reader = new SndlibXmlReader(text);
    reader.xml.eachChild(reader::readPart);
    reader.xml.finish();
    reader.network.finish();
    if (!reader.ignored.isEmpty()) {
      reader.source.warn("elements were ignored: " + Names.list(reader.ignored) + ".");
    }
  }

  private void readPart(String name) {
    switch (name) {
      case "meta" ->
          xml.eachChild(
              child -> {
                if (child.equals("unit")) {
                  network.setUnit(xml.text(), xml.place());
                }
              });
      case "networkStructure" -> xml.eachChild(this::readPart);
      case "nodes" -> {
        boolean drawn = "pixel".equals(xml.attribute("coordinatesType"));
        each("node", () -> readNode(drawn));
      }
      case "links" -> each("link", this::readLink);
      case "demands" -> each("demand", this::readDemand);
      default -> ignore(name);
    }
  }

  private void readNode(boolean drawn) {
    TextFields node = newRecord();
    each(
        "coordinates",
        () -> {
          if (!drawn) {
            readValues(node, Map.of("x", "lon", "y", "lat"));
          }
        });
    network.addNode(node);
  }

  private void readLink() {
    TextFields link = newRecord();
    List<CapacityModule> modules = new ArrayList<>();
    xml.eachChild(
        name -> {
          switch (name) {
            case "source" -> link.put("from", text());
            case "target" -> link.put("to", text());
            case "routingCost", "setupCost" -> link.put(name, text());
            case "preInstalledModule" ->
                readValues(link, Map.of("capacity", "installed", "cost", "installedCost"));
            case "additionalModules" ->
                each(
                    "addModule",
                    () -> {
                      TextFields module = newRecord();
                      readValues(module, Map.of("capacity", "capacity", "cost", "cost"));
                      network.addModule(module, modules);
                    });
            default -> ignore(name);
          }
        });
    network.addLink(link, modules);
  }

  private void readDemand() {
    TextFields demand = newRecord();
    xml.eachChild(
        name -> {
          switch (name) {
            case "source" -> demand.put("from", text());
            case "target" -> demand.put("to", text());
            case "demandValue" -> demand.put("load", text());
            case "routingUnit", "maxPathLength" -> demand.put(name, text());
            case "admissiblePaths" -> xml.eachChild(path -> network.noteAdmissiblePaths());
            default -> ignore(name);
          }
        });
    network.addDemand(demand);
  }

  private void readValues(TextFields fields, Map<String, String> keys) {
    xml.eachChild(
        name -> {
          String key = keys.get(name);
          if (key == null) {
            ignore(name);
          } else {
            fields.put(key, text());
          }
        });
  }

  private void each(String wanted, Runnable read) {
    xml.eachChild(
        name -> {
          if (name.equals(wanted)) {
            read.run();
          } else {
            ignore(name);
          }
        });
  }

  private TextFields newRecord() {
    String id = xml.attribute("id");
    return network.newRecord(xml.place()).put("id", id == null ? null : Names.tidy(id));
  }

  private String text() {
    return Names.tidy(xml.text());
  }

  private void ignore(String element) {
    ignored.add(element);
    xml.place().checkLimit(Limit.OTHER_ITEMS, ignored.size());
  }
}
