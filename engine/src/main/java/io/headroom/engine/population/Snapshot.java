package io.headroom.engine.population;

import io.headroom.engine.budget.Cost;
import io.headroom.engine.convolution.Frame;
import io.headroom.engine.convolution.Occupancy;
import io.headroom.engine.convolution.OpenFlows;
import io.headroom.engine.convolution.Shape;
import io.headroom.engine.convolution.Superposition;
import io.headroom.engine.convolution.UserFlows;
import io.headroom.engine.convolution.Worth;
import io.headroom.engine.flow.Monitor;
import java.util.ArrayList;
import java.util.List;

/** The demand N of a link's peak-limited flows at one value of t, if nothing constrained them. */
final class Snapshot {
  private final Frame frame;
  private final List<Source> sources;
  private final OpenFlows open;
  private final List<UserFlows> populations = new ArrayList<>();

  /**
   * The mean of a function of N.
   *
   * @param found by source, the mean without one of its users: what an arriving flow finds
   * @param joined by source, the same with that flow added, if it has a peak
   */
  @SuppressWarnings("ArrayRecordComponent") // Read once by the integral; never compared.
  record Means(double overall, double[] found, double[] joined) {}

  Snapshot(Frame frame, List<Source> sources, double time) {
    this.frame = frame;
    this.sources = sources;
    List<Source> opens =
        sources.stream().filter(source -> source.isOpen() && source.isLimited()).toList();
    open =
        new OpenFlows(
            frame,
            opens.stream().mapToLong(Source::peak).toArray(),
            opens.stream().mapToDouble(Source::offer).toArray());
    for (Source source : sources) {
      if (!source.isOpen() && source.isLimited()) {
        populations.add(new UserFlows(frame, source.users(), source.peak(), source.odds(time)));
      }
    }
  }

  Cost cost() {
    Cost cost = plan().cost().plus(open.cost());
    for (UserFlows population : populations) {
      cost = cost.plus(population.cost());
    }
    return cost;
  }

  /**
   * The means of the function that is zero up to the capacity C, and base + slope (N − C) above.
   */
  Means means(double base, double slope, Monitor monitor) {
    List<Occupancy> terms = new ArrayList<>(List.of(open.occupancy()));
    populations.forEach(population -> terms.add(population.occupancy()));
    Superposition plan = plan();
    Superposition.Sum sum = plan.add(terms, monitor);
    Worth function = Worth.above(frame, plan.shape(), base, slope);
    List<Worth> worths = sum.share(function, monitor);

    double overall = sum.total().expect(function);
    double[] found = new double[sources.size()];
    double[] joined = new double[sources.size()];
    int next = 0;
    for (int i = 0; i < found.length; i++) {
      Source source = sources.get(i);
      found[i] = overall;
      if (source.isLimited()) {
        Occupancy others = source.isOpen() ? terms.get(0) : populations.get(next++).ofTheOthers();
        Worth worth = worths.get(source.isOpen() ? 0 : next);
        found[i] = others.expect(worth);
        joined[i] = others.expect(worth, source.peak());
      }
    }
    return new Means(overall, found, joined);
  }

  private Superposition plan() {
    List<Shape> shapes = new ArrayList<>(List.of(open.shape()));
    populations.forEach(population -> shapes.add(population.shape()));
    return Superposition.planTail(frame, shapes, Double.POSITIVE_INFINITY).orElseThrow();
  }
}
