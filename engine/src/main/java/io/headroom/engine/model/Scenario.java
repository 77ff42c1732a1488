package io.headroom.engine.model;

import java.util.List;

/**
 * A network, its traffic and what is asked of it. Every rate is bit/s.
 *
 * @param nodes the nodes that are described; links imply their ends
 * @param outages what is out of service throughout
 * @param warnings what a reader of the results must know about the input, such as synthetic demands
 */
public record Scenario(
    String name,
    List<Node> nodes,
    List<Link> links,
    List<Tier> tiers,
    List<Demand> demands,
    Targets targets,
    Sharing sharing,
    Slicing slicing,
    Forecast forecast,
    Purchasing purchasing,
    List<Outage> outages,
    List<String> warnings) {
  public Scenario {
    Require.name("name", name);
    nodes = List.copyOf(nodes);
    links = List.copyOf(links);
    tiers = List.copyOf(tiers);
    demands = List.copyOf(demands);
    outages = List.copyOf(outages);
    warnings = List.copyOf(warnings);
  }

  public static Builder named(String name) {
    return new Builder().name(name);
  }

  public Builder toBuilder() {
    return named(name)
        .nodes(nodes)
        .links(links)
        .tiers(tiers)
        .demands(demands)
        .targets(targets)
        .sharing(sharing)
        .slicing(slicing)
        .forecast(forecast)
        .purchasing(purchasing)
        .outages(outages)
        .warnings(warnings);
  }

  /** Builds a scenario; whatever is left unset is empty. */
  public static final class Builder {
    private String name = "";
    private List<Node> nodes = List.of();
    private List<Link> links = List.of();
    private List<Tier> tiers = List.of();
    private List<Demand> demands = List.of();
    private Targets targets = Targets.NONE;
    private Sharing sharing = Sharing.BALANCED;
    private Slicing slicing = Slicing.NONE;
    private Forecast forecast = Forecast.NONE;
    private Purchasing purchasing = Purchasing.NONE;
    private List<Outage> outages = List.of();
    private List<String> warnings = List.of();

    private Builder() {}

    public Builder name(String value) {
      name = value;
      return this;
    }

    public Builder nodes(List<Node> value) {
      nodes = value;
      return this;
    }

    public Builder links(List<Link> value) {
      links = value;
      return this;
    }

    public Builder tiers(List<Tier> value) {
      tiers = value;
      return this;
    }

    public Builder demands(List<Demand> value) {
      demands = value;
      return this;
    }

    public Builder targets(Targets value) {
      targets = value;
      return this;
    }

    public Builder sharing(Sharing value) {
      sharing = value;
      return this;
    }

    public Builder slicing(Slicing value) {
      slicing = value;
      return this;
    }

    public Builder forecast(Forecast value) {
      forecast = value;
      return this;
    }

    public Builder purchasing(Purchasing value) {
      purchasing = value;
      return this;
    }

    public Builder outages(List<Outage> value) {
      outages = value;
      return this;
    }

    public Builder warnings(List<String> value) {
      warnings = value;
      return this;
    }

    public Scenario build() {
      return new Scenario(
          name,
          nodes,
          links,
          tiers,
          demands,
          targets,
          sharing,
          slicing,
          forecast,
          purchasing,
          outages,
          warnings);
    }
  }
}
