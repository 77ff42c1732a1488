package io.headroom.formats.graph;

import io.headroom.engine.validation.Problem.Part;
import io.headroom.formats.draft.Place;
import io.headroom.formats.draft.Source;
import io.headroom.formats.draft.TextFields;
import io.headroom.formats.draft.UniqueNames;
import io.headroom.formats.input.Limit;
import io.headroom.formats.text.Heading;
import io.headroom.formats.text.Names;
import io.headroom.formats.text.Quantity;
import io.headroom.formats.text.RateUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns the nodes and edges of GraphML or GML, with the Topology Zoo's attributes, into a network.
 */
final class GraphBuilder {
  private static final Map<String, String> NODE_FIELDS =
      Map.of(
          "id",
          "id",
          "label",
          "label",
          "name",
          "name",
          "latitude",
          "lat",
          "lat",
          "lat",
          "longitude",
          "lon",
          "lon",
          "lon",
          "lng",
          "lon",
          "long",
          "lon");
  private static final List<String> SPEEDS =
      List.of("linkspeedraw", "capacity", "bandwidth", "speed", "bw", "linkspeed");
  private static final List<String> METRICS = List.of("metric", "igpmetric", "cost", "weight");
  private static final Set<String> OTHER_EDGE_FIELDS =
      Set.of("id", "source", "target", "directed", "srlg", "linkspeedunits");
  private static final Set<String> HARMLESS =
      Set.of(
          "key",
          "label",
          "name",
          "linklabel",
          "linknote",
          "linktype",
          "description",
          "url",
          "graphics");
  static final int MOST_ATTRIBUTE_NAMES = 1000;

  /** A node or edge, with those of its attributes that matter. */
  final class Element {
    private final Place place;
    private final boolean edge;
    private final Map<String, String> values = new HashMap<>(8);

    private Element(Place place, boolean edge) {
      this.place = place;
      this.edge = edge;
    }

    /** Sets an attribute, by its name in the file. */
    void set(String attribute, @Nullable String text) {
      String value = text == null ? "" : Names.tidy(text);
      if (value.isEmpty()) {
        return;
      }
      Meaning meaning = meaning(attribute, place);
      String key = edge ? meaning.key() : NODE_FIELDS.get(meaning.key());
      if (key == null) {
        return;
      }
      if (!edge
          || SPEEDS.contains(key)
          || METRICS.contains(key)
          || OTHER_EDGE_FIELDS.contains(key)) {
        boolean bare = !meaning.unit().isEmpty() && Quantity.split(value).unit().isEmpty();
        put(key, bare ? value + " " + meaning.unit() : value);
      } else if (!HARMLESS.contains(key)) {
        ignored.add(attribute);
      }
    }

    private void put(String key, String value) {
      String earlier = values.putIfAbsent(key, value);
      if (earlier != null && key.equals("srlg") && earlier.length() < 10_000) {
        values.put(key, earlier + "," + value); // A GML list is a repeated key.
      } else if (earlier != null && edge && !key.equals("id") && !earlier.equals(value)) {
        place.problem("an edge has two values for " + key);
      }
    }
  }

  private record Meaning(String key, String unit) {}

  private final Source source;
  private final Map<String, Meaning> meanings = new HashMap<>();
  private final Map<String, String> names = new HashMap<>();
  private final UniqueNames labels = new UniqueNames();
  private final List<Element> edges = new ArrayList<>();
  private final Set<String> ignored = new TreeSet<>();
  private boolean directed;

  GraphBuilder(Source source) {
    this.source =
        source.with(Source.Trait.DROPS_LOOPS, Source.Trait.PAIRS_LINKS, Source.Trait.MAY_BE_SKETCH);
  }

  void setDirected(boolean value) {
    directed = value;
  }

  Element newNode(Place place) {
    return new Element(place, false);
  }

  /** Starts an edge, which is added with whatever is set on it by the end. */
  Element newEdge(Place place) {
    place.checkLimit(Limit.LINKS, edges.size() + 1L);
    Element edge = new Element(place, true);
    edges.add(edge);
    return edge;
  }

  void addNode(Element node) {
    Map<String, String> values = node.values;
    String id = values.get("id");
    if (id == null || names.containsKey(id)) {
      node.place.problem(
          id == null ? "a node has no id" : "two nodes have the id " + Names.quote(id));
      return;
    }
    String name = labels.claim(values.getOrDefault("label", values.getOrDefault("name", id)));
    names.put(id, name);
    TextFields fields = new TextFields(node.place, null).put("id", name);
    if (Stream.of("lat", "lon")
        .allMatch(key -> Quantity.split(values.getOrDefault(key, "")).isNumber())) {
      fields.put("lat", values.get("lat")).put("lon", values.get("lon"));
    }
    source.draft().addNode(fields);
  }

  /** Adds the edges, which may have come before their nodes. */
  void finish() {
    // Some tools number parallel edges from 0 for each pair of nodes, which makes no id.
    boolean ownIds =
        edges.stream()
                .map(edge -> edge.values.get("id"))
                .filter(Objects::nonNull)
                .distinct()
                .count()
            == edges.size();
    String metric = chooseMetric();
    edges.forEach(edge -> addEdge(edge, ownIds, metric));
    if (!labels.repeated().isEmpty()) {
      source.warn(
          "node labels repeat, so the later nodes are numbered, as in 'name (2)': "
              + Names.list(labels.repeated())
              + ".");
    }
    if (!ignored.isEmpty()) {
      source.warn("attributes of edges were ignored: " + Names.list(ignored) + ".");
    }
  }

  private String chooseMetric() {
    List<String> used =
        METRICS.stream()
            .filter(key -> edges.stream().anyMatch(e -> e.values.containsKey(key)))
            .toList();
    if (used.isEmpty()) {
      return "metric";
    }
    String metric = used.get(0);
    ignored.addAll(used.subList(1, used.size()));
    long without = edges.stream().filter(edge -> !edge.values.containsKey(metric)).count();
    if (!metric.endsWith("metric") || without > 0) {
      source.warn(
          "the edges' %s is the routing metric%s."
              .formatted(
                  Names.quote(metric),
                  without > 0 ? "; " + without + " have none, and take 1" : ""));
    }
    return metric;
  }

  private void addEdge(Element edge, boolean ownIds, String metric) {
    Map<String, String> values = edge.values;
    String from = end(edge, "source");
    String to = end(edge, "target");
    if (from == null || to == null) {
      source.draft().problems().damaged(Part.LINK);
      return;
    }
    String speed = SPEEDS.stream().filter(values::containsKey).findFirst().orElse("");
    String capacity = values.get(speed);
    if (speed.equals("linkspeed")) {
      capacity = (capacity + " " + values.getOrDefault("linkspeedunits", "")).strip();
    }
    TextFields fields =
        new TextFields(edge.place, speed.equals("linkspeedraw") ? RateUnit.BITS_PER_SECOND : null)
            .put("id", ownIds ? values.get("id") : null)
            .put("from", from)
            .put("to", to)
            .put("capacity", capacity)
            .put("metric", values.get(metric))
            .put("oneWay", values.getOrDefault("directed", String.valueOf(directed)))
            .put("srlg", values.get("srlg"));
    source.draft().addLink(fields, List.of());
  }

  private @Nullable String end(Element edge, String key) {
    String id = edge.values.get(key);
    String name = names.get(id);
    if (name == null) {
      edge.place.problem(
          id == null
              ? "an edge has no " + key
              : "an edge's " + key + " " + Names.quote(id) + " is the id of no node");
    }
    return name;
  }

  private Meaning meaning(String attribute, Place place) {
    if (meanings.size() > MOST_ATTRIBUTE_NAMES) {
      throw place.tooLarge("there are over " + MOST_ATTRIBUTE_NAMES + " kinds of attribute");
    }
    return meanings.computeIfAbsent(
        attribute,
        name -> {
          Heading heading = Heading.of(name);
          return new Meaning(heading.key(), heading.unit());
        });
  }
}
