package io.headroom.formats.graph;

import io.headroom.formats.draft.FileText;
import io.headroom.formats.draft.Source;
import io.headroom.formats.xml.Xml;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads GraphML. Nested graphs, which editors use for groups, are read as one. */
public final class GraphMlReader {
  /** What a {@code data} element's key stands for. */
  private record Key(String name, String domain, @Nullable String byDefault) {}

  private final Xml xml;
  private final GraphBuilder graph;
  private final Map<String, Key> keys = new LinkedHashMap<>();
  private boolean graphSeen;

  private GraphMlReader(Xml xml, Source source) {
    this.xml = xml;
    graph = new GraphBuilder(source);
  }

  public static void read(FileText text) {
    Xml xml = new Xml(text.source(), text.open());
    GraphMlReader reader = new GraphMlReader(xml, text.source());
    xml.eachChild(
        name -> {
          if (name.equals("key")) {
            reader.readKey();
          } else if (name.equals("graph")) {
            reader.readTopGraph();
          }
        });
    xml.finish();
    reader.graph.finish();
  }

  private void readKey() {
    String id = Objects.requireNonNullElse(xml.attribute("id"), "");
    String drawing = xml.attribute("yfiles.type");
    String name = Objects.requireNonNullElse(xml.attribute("attr.name"), id);
    if (drawing != null) {
      name = drawing.equals("nodegraphics") ? "name" : "graphics";
    }
    String domain = Objects.requireNonNullElse(xml.attribute("for"), "all");
    List<String> byDefault = new ArrayList<>();
    xml.eachChild(
        child -> {
          if (child.equals("default") && byDefault.isEmpty()) {
            byDefault.add(xml.text());
          }
        });
    keys.put(id, new Key(name, domain, byDefault.isEmpty() ? null : byDefault.get(0)));
    if (keys.size() > GraphBuilder.MOST_ATTRIBUTE_NAMES) {
      throw xml.place().tooLarge("there are over " + GraphBuilder.MOST_ATTRIBUTE_NAMES + " keys");
    }
  }

  private void readTopGraph() {
    if (graphSeen) {
      throw xml.place().fatal("a second graph starts here; put it in a file of its own");
    }
    graphSeen = true;
    graph.setDirected("directed".equalsIgnoreCase(xml.attribute("edgedefault")));
    readGraph();
  }

  private void readGraph() {
    xml.eachChild(
        name -> {
          switch (name) {
            case "node" -> {
              GraphBuilder.Element node = graph.newNode(xml.place());
              node.set("id", xml.attribute("id"));
              readData(node, name);
              graph.addNode(node);
            }
            case "edge" -> {
              GraphBuilder.Element edge = graph.newEdge(xml.place());
              for (String attribute : List.of("id", "source", "target", "directed")) {
                edge.set(attribute, xml.attribute(attribute));
              }
              readData(edge, name);
            }
            case "hyperedge" ->
                xml.place()
                    .problem("hyperedges are not supported; draw a node with a link to each end");
            default -> {}
          }
        });
  }

  private void readData(GraphBuilder.Element element, String domain) {
    Set<String> given = new HashSet<>();
    xml.eachChild(
        name -> {
          if (name.equals("graph")) {
            readGraph();
          } else if (name.equals("data")) {
            String id = Objects.requireNonNullElse(xml.attribute("key"), "");
            Key key = keys.get(id);
            given.add(id);
            element.set(key == null ? id : key.name(), xml.text("NodeLabel"));
          }
        });
    keys.forEach(
        (id, key) -> {
          boolean applies = key.domain().equals(domain) || key.domain().equals("all");
          if (key.byDefault() != null && applies && !given.contains(id)) {
            element.set(key.name(), key.byDefault());
          }
        });
  }
}
