package io.headroom.engine.convolution;

import io.headroom.engine.budget.Cost;

/** Users who are active independently, and then run at one peak: a binomial demand, in ticks. */
public final class UserFlows {
  private final Frame frame;
  private final int users;
  private final long peak;
  private final double odds;
  private final Shape shape;
  private final int fewest;
  private final int most;

  /** Each user is active with these odds. */
  public UserFlows(Frame frame, int users, long peak, double odds) {
    this.frame = frame;
    this.users = users;
    this.peak = peak;
    this.odds = odds;
    double rate = (double) peak;
    Envelope envelope = new Envelope(mean(users), mean(users) * rate, rate, users * rate);
    shape = Shape.of(frame, envelope, peak);
    fewest = (int) (envelope.low(frame.depth()) / rate);
    most = (int) Math.ceil(envelope.high(frame.depth()) / rate);
  }

  public Shape shape() {
    return shape;
  }

  public Cost cost() {
    return new Cost(40.0 * (most - fewest + 1), Double.BYTES * (most - fewest + 1.0));
  }

  public Occupancy occupancy() {
    return binomial(users);
  }

  /** The demand that one of the users finds: that of the others. */
  public Occupancy ofTheOthers() {
    return binomial(users - 1);
  }

  private double mean(int count) {
    return count * (odds / (1 + odds)) * (double) peak;
  }

  private Occupancy binomial(int count) {
    int last = Math.min(most, count);
    int first = Math.min(fewest, last);
    int mode = (int) Math.max(first, Math.min(last, (count + 1.0) * (odds / (1 + odds))));
    double[] weights = new double[last - first + 1];
    weights[mode - first] = 1;
    for (int k = mode; k < last; k++) {
      weights[k + 1 - first] = weights[k - first] * odds * (count - k) / (k + 1);
    }
    for (int k = mode; k > first; k--) {
      weights[k - 1 - first] = weights[k - first] * k / (odds * (count - k + 1));
    }
    return Occupancy.of(frame, shape.grid, weights, first, peak, mean(count));
  }
}
