package io.headroom.formats.draft;

import io.headroom.engine.validation.Problem;
import io.headroom.engine.validation.Problem.Part;
import io.headroom.formats.input.InputException;
import io.headroom.formats.input.InputProblem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** The faults found so far. Past a thousand, reading stops. */
public final class Problems {
  private static final int MOST = 1000;

  private final List<InputProblem> found = new ArrayList<>();
  private final Set<Part> damaged = EnumSet.noneOf(Part.class);
  private boolean cutShort;

  public void add(InputProblem problem) {
    if (found.size() < MOST) {
      found.add(problem);
    } else {
      throw refusal();
    }
  }

  /** Reads one file or sheet. If that ends early, the others are still read for their faults. */
  public void during(Runnable reading) {
    try {
      reading.run();
    } catch (InputException e) {
      if (e.tooLarge() || found.size() >= MOST) {
        throw e;
      }
      e.problems().forEach(this::add);
      cutShort = true;
    }
  }

  public int count() {
    return found.size();
  }

  public void throwIfAny() {
    if (!found.isEmpty()) {
      throw refusal();
    }
  }

  /** Notes that an item of this part was lost or garbled by a fault already reported. */
  public void damaged(Part part) {
    damaged.add(part);
  }

  /** Whether a problem between records may be only an echo of one already reported. */
  boolean mayExplain(Problem problem) {
    if (problem.field().equals("id")) {
      return false;
    }
    boolean network = cutShort || damaged.contains(Part.LINK) || damaged.contains(Part.NODE);
    boolean demands = cutShort || damaged.contains(Part.DEMAND);
    boolean tiers = cutShort || damaged.contains(Part.TIER);
    return switch (problem.part()) {
      case SCENARIO -> !found.isEmpty();
      case TIER -> tiers;
      case PERIOD -> problem.field().equals("loads") ? demands : tiers;
      case DEMAND_GROWTH -> demands;
      default -> network;
    };
  }

  private InputException refusal() {
    List<InputProblem> sorted = new ArrayList<>(found);
    sorted.sort(
        Comparator.comparing(InputProblem::file, Comparator.nullsLast(Comparator.naturalOrder()))
            .thenComparing(InputProblem::line, Comparator.nullsFirst(Comparator.naturalOrder())));
    if (found.size() >= MOST) {
      sorted.add(InputProblem.general("stopped looking after " + MOST + " problems"));
    }
    return InputException.invalid(sorted);
  }
}
