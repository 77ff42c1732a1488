package io.headroom.engine.link;

import io.headroom.engine.result.Method;
import java.util.Arrays;

/** One link taken alone: its congestion, and what each class of its {@link LinkTraffic} gets. */
public final class LinkSolution {
  private final Method method;
  private final double congestion;
  final double[] throughput;
  final double[] delay;
  final double[] arrivalCongestion;
  final double[] timeCongestion;

  LinkSolution(Method method, double congestion, int classes) {
    this.method = method;
    this.congestion = congestion;
    throughput = new double[classes];
    delay = new double[classes];
    arrivalCongestion = new double[classes];
    timeCongestion = new double[classes];
  }

  static LinkSolution overloaded(int classes, double congestion) {
    LinkSolution solution = new LinkSolution(Method.LOAD_CHECK, congestion, classes);
    Arrays.fill(solution.delay, Double.POSITIVE_INFINITY);
    Arrays.fill(solution.arrivalCongestion, 1);
    Arrays.fill(solution.timeCongestion, 1);
    return solution;
  }

  public Method method() {
    return method;
  }

  /** P: the share of time that the active flows' peaks add up to more than the capacity. */
  public double congestion() {
    return congestion;
  }

  /** γ, in bit/s; 0 on an overloaded link. */
  public double throughput(int flowClass) {
    return throughput[flowClass];
  }

  /** 1/γ − 1/r: the seconds that the link adds to each bit, with its digits kept when tiny. */
  public double delay(int flowClass) {
    return delay[flowClass];
  }

  /** The probability that a new flow does not get its peak at once. */
  public double arrivalCongestion(int flowClass) {
    return arrivalCongestion[flowClass];
  }

  /** The share of a flow's life spent below its peak. */
  public double timeCongestion(int flowClass) {
    return timeCongestion[flowClass];
  }

  /** Sets a class's throughput from its delay, held within the bounds that are true of any link. */
  void setDelay(int flowClass, double seconds, double peak, double capacity, double load) {
    double spare = capacity - load;
    double least = Math.max(0, 1 / spare - 1 / peak);
    double most = Math.max(0, 1 / capacity - 1 / peak) + load / capacity / spare;
    delay[flowClass] = Math.max(least, Math.min(most, seconds));
    throughput[flowClass] = Math.min(peak, 1 / (1 / peak + delay[flowClass]));
  }
}
