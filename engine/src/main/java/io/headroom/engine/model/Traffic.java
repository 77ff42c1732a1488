package io.headroom.engine.model;

/** How much a demand sends, and how its flows come about. */
public sealed interface Traffic {
  /** Sessions arrive at random and offer {@code rate} bit/s on average. */
  record Load(double rate) implements Traffic {
    public Load {
      Require.notNegative("load", rate);
    }
  }

  /** Each user transfers one flow, thinks for {@code thinkTime} seconds on average, and repeats. */
  record Population(int users, double thinkTime) implements Traffic {
    public Population {
      Require.positive("users", (double) users);
      Require.positive("thinkTime", thinkTime);
    }
  }

  /** A number of flows that never end. */
  record FixedFlows(int flows) implements Traffic {
    public FixedFlows {
      Require.notNegative("flows", flows);
    }
  }
}
