package io.headroom.engine.slicing;

import io.headroom.engine.result.Accuracy;
import io.headroom.engine.result.SlicedLinkResult.Policy;
import io.headroom.engine.result.SlicedLinkResult.Share;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Judges how fairly a link's slices are served, from their blocking. */
final class Fairness {
  private final SharedLink link;
  private final double[] fairCapacities;

  Fairness(SharedLink link) {
    this.link = link;
    fairCapacities = capacities(link);
  }

  /**
   * What each slice would get under max-min fairness, weighted by provisioned capacity, if it took
   * all that it could while the others asked for their offered traffic. For a slice that wants more
   * than that, this is its plain max-min share; for any slice it is at least what is provisioned.
   */
  static double[] capacities(SharedLink link) {
    List<Integer> modestFirst =
        IntStream.range(0, link.size())
            .boxed()
            .sorted(Comparator.comparingDouble(slice -> link.offered(slice) / weight(link, slice)))
            .toList();
    double allWeights = modestFirst.stream().mapToDouble(slice -> weight(link, slice)).sum();
    double[] capacities = new double[link.size()];
    for (int greedy = 0; greedy < capacities.length; greedy++) {
      double left = link.capacity();
      double weights = allWeights;
      for (int other : modestFirst) {
        if (other != greedy && link.offered(other) <= weight(link, other) * left / weights) {
          left -= link.offered(other);
          weights -= weight(link, other);
        }
      }
      capacities[greedy] = left * Math.min(1, weight(link, greedy) / weights);
    }
    return capacities;
  }

  /** The sessions that each slice holds in a max-min fair division of the link. */
  static int[] sessions(SharedLink link) {
    double[] fair = capacities(link);
    return IntStream.range(0, link.size())
        .map(
            slice ->
                (int)
                    (Math.min(link.offered(slice), fair[slice])
                        / link.slices().get(slice).bandwidth()))
        .toArray();
  }

  private static double weight(SharedLink link, int slice) {
    return link.slices().get(slice).provisioned();
  }

  double fairCapacity(int slice) {
    return fairCapacities[slice];
  }

  Policy judge(@Nullable Double reservation, Blocking blocking, FloodTest.@Nullable Worst flood) {
    List<Share> shares = new ArrayList<>();
    double arrivals = 0;
    double refused = 0;
    for (int slice = 0; slice < link.size(); slice++) {
      shares.add(share(slice, blocking));
      arrivals += link.slices().get(slice).arrivalRate();
      refused += link.slices().get(slice).arrivalRate() * blocking.value(slice);
    }
    return new Policy(
        reservation,
        arrivals > 0 ? refused / arrivals : 0,
        shares.stream().mapToDouble(Share::carried).sum(),
        jainIndex(shares),
        flood == null ? null : flood.known(),
        List.copyOf(shares),
        flood != null && flood.simulated() ? Accuracy.SIMULATED : blocking.method().accuracy());
  }

  private Share share(int slice, Blocking blocking) {
    String id = link.slices().get(slice).id();
    double carried = link.offered(slice) * (1 - blocking.value(slice));
    if (link.erlangs(slice) == 0 || blocking.value(slice) == 0 || blocking.isUnknown(slice)) {
      return new Share(id, blocking.value(slice), carried, null, null);
    }
    double equivalent =
        link.slices().get(slice).bandwidth()
            * Erlang.circuits(link.erlangs(slice), blocking.value(slice));
    return new Share(
        id, blocking.value(slice), carried, equivalent, equivalent / fairCapacities[slice]);
  }

  /** (Σ f)² / (n Σ f²) over the slices with traffic; null unless each of them has a ratio. */
  private @Nullable Double jainIndex(List<Share> shares) {
    double sum = 0;
    double squares = 0;
    int count = 0;
    for (int slice = 0; slice < link.size(); slice++) {
      Double ratio = shares.get(slice).fairnessRatio();
      if (ratio != null) {
        sum += ratio;
        squares += ratio * ratio;
        count++;
      } else if (link.erlangs(slice) > 0) {
        return null;
      }
    }
    return squares > 0 ? Double.valueOf(Math.min(1, sum * sum / (count * squares))) : null;
  }
}
