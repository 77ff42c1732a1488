package io.headroom.engine.slicing;

import io.headroom.engine.flow.Monitor;
import io.headroom.engine.model.InvalidScenarioException;
import io.headroom.engine.model.MethodChoice;
import io.headroom.engine.model.RunOptions;
import io.headroom.engine.model.Slice;
import io.headroom.engine.result.Accuracy;
import io.headroom.engine.result.Method;
import io.headroom.engine.result.SliceResult;
import io.headroom.engine.result.SlicedLinkResult;
import io.headroom.engine.result.SlicedLinkResult.Policy;
import io.headroom.engine.result.SlicedLinkResult.Recommendation;
import io.headroom.engine.result.SlicedLinkResult.Share;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Solves a link that is shared among slices by stochastic fair sharing. */
public final class SliceSolver {
  private static final int MAX_ENTRIES = 2_000_000;

  /** The slices in the order given, the link as a whole, and what the reader must be told. */
  public record Answer(List<SliceResult> slices, SlicedLinkResult link, List<String> notes) {}

  private final String id;
  private final SharedLink link;
  private final RunOptions options;
  private final Monitor monitor;
  private final List<String> notes = new ArrayList<>();

  private SliceSolver(SlicedLink sliced, RunOptions options, Monitor monitor) {
    this.options = options;
    this.monitor = monitor;
    id = sliced.link();
    link =
        new SharedLink(
            sliced.capacity(),
            sliced.slicing().slices().stream().filter(slice -> slice.link().equals(id)).toList(),
            sliced.slicing().admission());
  }

  /**
   * The arrival rates are taken as they are: the caller applies the run's scale.
   *
   * @throws InvalidScenarioException if only exact methods are allowed, and none fits
   */
  public static Answer solve(SlicedLink sliced, RunOptions options, Monitor monitor) {
    return new SliceSolver(sliced, options, monitor).answer(sliced.slicing().blockingTarget());
  }

  private Answer answer(double target) {
    Blocking blocking = configured();
    Fairness fairness = new Fairness(link);
    Policy own = fairness.judge(null, blocking, null);
    List<Policy> sweep;
    Policy partitioning;
    Recommendation recommendation;
    if (link.size() == 1) {
      sweep = List.of(fairness.judge(0.0, blocking, null));
      partitioning = fairness.judge(null, BlockingSolver.partitioned(link), null);
      recommendation =
          new Recommendation(target, null, null, "A slice alone on its link needs no reservation.");
    } else {
      ReservationSweep reservations = new ReservationSweep(link, target, options, monitor);
      sweep = reservations.policies();
      partitioning = reservations.partitioning();
      recommendation = reservations.recommendation();
      if (own.accuracy() == Accuracy.EXACT
          && sweep.stream().anyMatch(policy -> policy.accuracy() != Accuracy.EXACT)) {
        note("the sweep of reservations is simulated in part, since its chains pass the budget.");
      }
    }
    return new Answer(
        rows(blocking, own, fairness),
        new SlicedLinkResult(
            id,
            link.capacity(),
            link.admission(),
            own.blocking(),
            own.carried(),
            own.fairnessIndex(),
            sweep.get(0),
            partitioning,
            sweep,
            recommendation),
        List.copyOf(notes));
  }

  /** Blocking under the scenario's own reservations. */
  private Blocking configured() {
    long started = System.nanoTime();
    BlockingSolver solver =
        new BlockingSolver(options, MAX_ENTRIES, options.simulation().maxEvents(), monitor);
    Optional<Blocking> exact = solver.exactly(link);
    if (exact.isEmpty() && options.method() == MethodChoice.EXACT) {
      throw new InvalidScenarioException(
          "no exact method fits the slices of link '"
              + id
              + "': their Markov chain passes the budget; --method auto simulates them");
    }
    if (exact.isEmpty() && options.method() != MethodChoice.SIMULATION) {
      monitor.fellBack(Method.SIMULATION);
      note("simulated, because their Markov chain passes the budget.");
    }
    Blocking blocking = exact.orElseGet(() -> solver.simulate(link));
    if (exact.isEmpty()) {
      note(
          blocking.precise()
              ? "the simulation stopped at the precision asked for."
              : "the simulation stopped at its budget, short of the precision asked for.");
    }
    monitor.solved(blocking.method(), System.nanoTime() - started);
    return blocking;
  }

  private void note(String text) {
    notes.add("Slices of link '" + id + "': " + text);
  }

  private List<SliceResult> rows(Blocking blocking, Policy own, Fairness fairness) {
    List<SliceResult> rows = new ArrayList<>();
    for (int place = 0; place < link.size(); place++) {
      Slice slice = link.slices().get(place);
      Share share = own.slices().get(place);
      rows.add(
          new SliceResult(
              slice.id(),
              id,
              slice.provisioned(),
              slice.reservation(),
              link.offered(place),
              share.blocking(),
              blocking.lower(place),
              blocking.upper(place),
              share.carried(),
              share.equivalentCapacity(),
              fairness.fairCapacity(place),
              share.fairnessRatio(),
              blocking.method(),
              blocking.method().accuracy()));
    }
    return List.copyOf(rows);
  }
}
