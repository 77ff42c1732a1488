package io.headroom.formats.draft;

import io.headroom.engine.model.CapacityModule;
import io.headroom.engine.model.Demand;
import io.headroom.engine.model.Link;
import io.headroom.engine.model.Node;
import io.headroom.engine.model.Outage;
import io.headroom.engine.model.Scenario;
import io.headroom.engine.model.Slice;
import io.headroom.engine.model.Tier;
import io.headroom.engine.validation.Problem.Part;
import io.headroom.formats.input.InputException;
import io.headroom.formats.input.InputFile;
import io.headroom.formats.input.InputProblem;
import io.headroom.formats.input.Limit;
import io.headroom.formats.input.Limits;
import io.headroom.formats.input.ReadOptions;
import io.headroom.formats.text.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The union of what the files read so far say, with the place of each item and every fault. */
public final class Draft {
  private final ReadOptions options;
  private final @Nullable Scenario network;
  private final List<Source> sources = new ArrayList<>();
  private final Problems problems = new Problems();
  private final Settings settings = new Settings();
  private final ForecastDraft forecast = new ForecastDraft();
  private final Omissions omissions = new Omissions();
  private final List<String> warnings = new ArrayList<>();
  private final Map<String, String> sharedNames = new HashMap<>();
  private final Set<Source> sketches = new HashSet<>();
  private final Set<String> nodeNames = new HashSet<>();
  private long otherItems;

  final Located<Node> nodes = new Located<>(sources);
  final Located<Link> links = new Located<>(sources, "id");
  final Located<Tier> tiers = new Located<>(sources);
  final Located<Demand> demands = new Located<>(sources, "from", "to", "route");
  final Located<Slice> slices = new Located<>(sources, "link", "provisioned");
  final Located<Outage> outages = new Located<>(sources);
  final Located<CapacityModule> modules = new Located<>(sources);

  /** {@code network} is the stored scenario that the files are a forecast for, if they are one. */
  public Draft(ReadOptions options, @Nullable Scenario network) {
    this.options = options;
    this.network = network;
  }

  public Source newSource(InputFile file) {
    return newSource(file.name(), file.stem());
  }

  Source newSource(String name, String stem) {
    Source source = new Source(this, sources.size(), name, stem);
    if (sources.size() == Located.MOST_SOURCES) {
      throw source.whole().tooLarge("the limit is " + sources.size() + " files and sheets");
    }
    sources.add(source);
    return source;
  }

  public ReadOptions options() {
    return options;
  }

  public Problems problems() {
    return problems;
  }

  public Settings settings() {
    return settings;
  }

  public ForecastDraft forecast() {
    return forecast;
  }

  public void warn(String warning) {
    warnings.add(warning);
  }

  public void addNode(Fields fields) {
    Node node = Records.node(fields);
    if (node == null) {
      problems.damaged(Part.NODE);
      return;
    }
    if (node.lat() == null && fields.has("lat") && fields.has("lon")) {
      sketches.add(fields.place().source());
    }
    countNode(node.id(), fields.place());
    // Each file may list every node once; more is a flood of repeats.
    fields.place().checkLimit(Limit.NODES, (nodes.size() + 1L) / sources.size());
    nodes.add(node, fields);
  }

  public void addLink(Fields fields, List<CapacityModule> ownModules) {
    fields.place().checkLimit(Limit.LINKS, links.size() + 1L);
    if (omissions.dropsLoop(Part.LINK, fields)) {
      return;
    }
    Link link = Records.link(fields, ownModules, fallbackCapacity(fields));
    if (link == null) {
      problems.damaged(Part.LINK);
      return;
    }
    if (!fields.has("capacity")) {
      omissions.lacksCapacity(link, fields);
    }
    if (link.from() != null && link.to() != null) {
      countNode(link.from(), fields.place());
      countNode(link.to(), fields.place());
    }
    links.add(link, fields);
  }

  /** Adds a demand and returns its position, or -1. For {@code load} see {@link Records#demand}. */
  public int addDemand(Fields fields, @Nullable Double load) {
    fields.place().checkLimit(Limit.DEMANDS, demands.size() + 1L);
    if (omissions.dropsLoop(Part.DEMAND, fields)) {
      return -1;
    }
    Demand demand = Records.demand(fields, load);
    if (demand == null) {
      problems.damaged(Part.DEMAND);
      return -1;
    }
    demands.add(demand, fields);
    return demands.size() - 1;
  }

  /** Adds demands that were checked before they were stored. */
  public void addStoredDemands(List<Demand> stored, Place place) {
    stored.forEach(demand -> demands.add(demand, place));
  }

  public void addTier(Fields fields) {
    addOther(tiers, Records.tier(fields), fields);
  }

  public void addSlice(Fields fields) {
    addOther(slices, Records.slice(fields), fields);
  }

  public void addModule(Fields fields) {
    CapacityModule module = Records.module(fields);
    if (module != null) {
      modules.add(module, fields);
    }
  }

  public void addOutage(Outage outage, Place place) {
    countOther(place);
    outages.add(outage, place);
  }

  /** Counts an item that has no limit of its own. */
  public void countOther(Place place) {
    place.checkLimit(Limit.OTHER_ITEMS, ++otherItems);
  }

  /** The nodes that a format's positions count along: the first list of them that was read. */
  public List<String> numberedNodes() {
    if (network != null) {
      return network.nodes().stream().map(Node::id).toList();
    }
    return IntStream.range(0, nodes.size())
        .filter(i -> nodes.source(i).equals(nodes.source(0)))
        .mapToObj(i -> nodes.items().get(i).id())
        .toList();
  }

  /** One copy of a name that a million demands may repeat. */
  @Nullable String shared(@Nullable String name) {
    if (name == null) {
      return null;
    }
    String known = sharedNames.get(name);
    if (known != null) {
      return known;
    }
    // Each name is of a node, a link or a risk group, or else a mistake.
    Limits limits = options.limits();
    if (sharedNames.size() > 4 * (limits.most(Limit.NODES) + limits.most(Limit.LINKS)) + 1000) {
      throw InputException.pastLimit(InputProblem.general(limits.refusal(Limit.NODES)));
    }
    sharedNames.put(name, name);
    return name;
  }

  List<String> shared(List<String> names) {
    return names.isEmpty()
        ? names
        : names.stream().map(name -> Objects.requireNonNull(shared(name))).toList();
  }

  @Nullable Scenario network() {
    return network;
  }

  List<Source> sources() {
    return sources;
  }

  List<String> warnings() {
    return warnings;
  }

  Omissions omissions() {
    return omissions;
  }

  /** Whether some of the source's coordinates are no degrees, so that none are. */
  boolean isSketch(Source source) {
    return sketches.contains(source);
  }

  private @Nullable Double fallbackCapacity(Fields fields) {
    if (options.defaultCapacity() != null) {
      return options.defaultCapacity();
    }
    // Outside the native form, links with no speed are common enough to be named all at once.
    return fields.place().source().has(Source.Trait.DROPS_LOOPS) ? 0.0 : null;
  }

  private void countNode(String name, Place place) {
    nodeNames.add(place.source().has(Source.Trait.LOOSE_NAMES) ? Names.fold(name) : name);
    place.checkLimit(Limit.NODES, nodeNames.size());
  }

  private <T> void addOther(Located<T> list, @Nullable T item, Fields fields) {
    countOther(fields.place());
    if (item != null) {
      list.add(item, fields);
    }
  }
}
