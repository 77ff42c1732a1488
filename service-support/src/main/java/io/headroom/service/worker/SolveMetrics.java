package io.headroom.service.worker;

import io.headroom.engine.result.Method;
import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.FunctionTimer;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.LongAdder;

/** Solve time and fallbacks by method. Plain adders, since the engine reports every link. */
final class SolveMetrics {
  private final Tally[] tallies = new Tally[Method.values().length];

  private record Tally(LongAdder solves, LongAdder nanos, LongAdder fallbacks) {}

  SolveMetrics(MeterRegistry registry) {
    for (Method method : Method.values()) {
      Tally tally = new Tally(new LongAdder(), new LongAdder(), new LongAdder());
      tallies[place(method)] = tally;
      FunctionTimer.builder(
              "headroom.solve",
              tally,
              t -> t.solves.sum(),
              t -> t.nanos.doubleValue(),
              TimeUnit.NANOSECONDS)
          .tag("method", method.label())
          .register(registry);
      FunctionCounter.builder("headroom.fallbacks", tally, t -> t.fallbacks.doubleValue())
          .tag("method", method.label())
          .register(registry);
    }
  }

  void solved(Method method, long nanos) {
    Tally tally = tallies[place(method)];
    tally.solves.increment();
    tally.nanos.add(nanos);
  }

  void fellBack(Method used) {
    tallies[place(used)].fallbacks.increment();
  }

  @SuppressWarnings("EnumOrdinal") // An index within this process only.
  private static int place(Method method) {
    return method.ordinal();
  }
}
