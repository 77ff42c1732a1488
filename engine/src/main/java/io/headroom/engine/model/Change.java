package io.headroom.engine.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One edit of a what-if. */
public sealed interface Change {
  /** Adds a link, and with it any node that it names. */
  record AddLink(Link link) implements Change {}

  /** Takes a link out of the network. */
  record RemoveLink(String link) implements Change {}

  /** Sets a link's capacity, in bit/s. */
  record ResizeLink(String link, double capacity) implements Change {
    public ResizeLink {
      Require.notNegative("capacity", capacity);
    }
  }

  /** Sets a link's routing metric. */
  record SetMetric(String link, double metric) implements Change {
    public SetMetric {
      Require.positive("metric", metric);
    }
  }

  /** Keeps something out of service for the whole run. */
  record Fail(Outage outage) implements Change {}

  /** Adds a demand. */
  record AddDemand(Demand demand) implements Change {}

  /** Scales, in every period, the demands that match all the filters given; all with none. */
  record ScaleDemands(
      double factor, @Nullable String demand, @Nullable String from, @Nullable String to)
      implements Change {
    public ScaleDemands {
      Require.notNegative("factor", factor);
    }
  }

  /** Replaces the tiers, in every period. */
  record SetTiers(List<Tier> tiers) implements Change {
    public SetTiers {
      tiers = List.copyOf(tiers);
    }
  }
}
