package io.headroom.engine.exact;

import io.headroom.engine.flow.FlowClass;
import io.headroom.engine.flow.FlowNetwork;
import io.headroom.engine.model.Traffic;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * The slow, plainly right answer: Φ by its definition in every state up to a number of open flows,
 * and each figure by its own definition. It shares no code with the engine's methods.
 */
final class DefiningRecursion {
  private final FlowNetwork network;
  private final List<FlowClass> classes;
  private final int[] strides;
  private final double[] balance;
  private final List<int[]> states = new ArrayList<>();
  private final double[] probabilities;

  DefiningRecursion(FlowNetwork network, int mostOpenFlows) {
    this.network = network;
    classes = network.classes();
    strides = new int[classes.size()];
    int size = 1;
    for (int i = 0; i < strides.length; i++) {
      strides[i] = size;
      size *= most(i, mostOpenFlows) + 2;
    }
    balance = new double[size];
    balance[0] = 1;
    enumerate(new int[classes.size()], 0, mostOpenFlows);
    probabilities = states.stream().mapToDouble(this::weight).toArray();
    double total = 0;
    for (double weight : probabilities) {
      total += weight;
    }
    for (int s = 0; s < probabilities.length; s++) {
      probabilities[s] /= total;
    }
  }

  /** An arriving flow's mean rate of finishing, by Little's law; sound for a class with no load. */
  double throughput(int i) {
    return overArrivals(i, (x, rate) -> 1) / overArrivals(i, (x, rate) -> 1 / rate);
  }

  double arrivalCongestion(int i) {
    return overArrivals(i, (x, rate) -> isSlow(i, rate) ? 1 : 0) / overArrivals(i, (x, rate) -> 1);
  }

  double timeCongestion(int i) {
    return overArrivals(i, (x, rate) -> isSlow(i, rate) ? 1 / rate : 0)
        / overArrivals(i, (x, rate) -> 1 / rate);
  }

  double carried(int i) {
    return users(i) == 0 ? classes.get(i).openLoad() : offer(i) * overArrivals(i, (x, rate) -> 1);
  }

  double congestion(int link) {
    return probability(
        x -> {
          double demand = 0;
          for (int i = 0; i < x.length; i++) {
            demand += x[i] > 0 && crosses(i, link) ? x[i] * classes.get(i).peak() : 0;
          }
          return demand > network.capacities()[link];
        });
  }

  /** For a tree whose routes run from leaf to root. */
  double bottleneck(int link, int[] parents) {
    return probability(
        x -> {
          for (int above = parents[link]; above >= 0; above = parents[above]) {
            if (demand(x, above, parents) > network.capacities()[above]) {
              return false;
            }
          }
          return demand(x, link, parents) > network.capacities()[link];
        });
  }

  /** The rate of each of a class's flows. */
  double flowRate(int[] x, int i) {
    return balance(plus(x, i, -1)) / balance(x) / x[i];
  }

  private double demand(int[] x, int link, int[] parents) {
    double demand = 0;
    for (int i = 0; i < x.length; i++) {
      demand += x[i] > 0 && classes.get(i).links()[0] == link ? x[i] * classes.get(i).peak() : 0;
    }
    for (int child = 0; child < parents.length; child++) {
      if (parents[child] == link) {
        demand += Math.min(network.capacities()[child], demand(x, child, parents));
      }
    }
    return demand;
  }

  private interface OfArrival {
    double of(int[] found, double rate);
  }

  private double overArrivals(int i, OfArrival value) {
    double sum = 0;
    for (int s = 0; s < probabilities.length; s++) {
      int[] x = states.get(s);
      double sources = users(i) == 0 ? 1 : users(i) - x[i];
      if (sources > 0) {
        sum += probabilities[s] * sources * value.of(x, flowRate(plus(x, i, 1), i));
      }
    }
    return sum;
  }

  private boolean isSlow(int i, double rate) {
    return rate < classes.get(i).peak() * (1 - 1e-11);
  }

  private double probability(Predicate<int[]> event) {
    double sum = 0;
    for (int s = 0; s < probabilities.length; s++) {
      sum += event.test(states.get(s)) ? probabilities[s] : 0;
    }
    return sum;
  }

  private double balance(int[] x) {
    int index = 0;
    for (int i = 0; i < x.length; i++) {
      if (x[i] < 0) {
        return 0;
      }
      index += x[i] * strides[i];
    }
    if (balance[index] == 0) {
      double[] onLinks = new double[network.capacities().length];
      double largest = 0;
      for (int i = 0; i < x.length; i++) {
        double before = balance(plus(x, i, -1));
        largest = Math.max(largest, x[i] == 0 ? 0 : before / (x[i] * classes.get(i).peak()));
        for (int link : classes.get(i).links()) {
          onLinks[link] += before;
          largest = Math.max(largest, onLinks[link] / network.capacities()[link]);
        }
      }
      balance[index] = largest;
    }
    return balance[index];
  }

  private double weight(int[] x) {
    double weight = balance(x);
    for (int i = 0; i < x.length; i++) {
      for (int k = 0; k < x[i]; k++) {
        weight *= users(i) == 0 ? classes.get(i).openLoad() : offer(i) * (users(i) - k);
      }
    }
    return weight;
  }

  private void enumerate(int[] x, int i, int openLeft) {
    if (i == x.length) {
      states.add(x.clone());
      return;
    }
    for (x[i] = 0; x[i] <= most(i, openLeft); x[i]++) {
      enumerate(x, i + 1, users(i) == 0 ? openLeft - x[i] : openLeft);
    }
  }

  private int most(int i, int openFlows) {
    if (users(i) > 0) {
      return users(i);
    }
    return classes.get(i).openLoad() == 0 ? 0 : openFlows;
  }

  private int users(int i) {
    return classes.get(i).traffic() instanceof Traffic.Population users ? users.users() : 0;
  }

  private double offer(int i) {
    return classes.get(i).flowSize() / ((Traffic.Population) classes.get(i).traffic()).thinkTime();
  }

  private boolean crosses(int i, int link) {
    for (int own : classes.get(i).links()) {
      if (own == link) {
        return true;
      }
    }
    return false;
  }

  private static int[] plus(int[] x, int i, int change) {
    int[] changed = x.clone();
    changed[i] += change;
    return changed;
  }
}
