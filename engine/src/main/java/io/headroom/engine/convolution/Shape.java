package io.headroom.engine.convolution;

/** What is known of a distribution of demand before it is computed: enough to count the cost. */
public final class Shape {
  final Grid grid;
  final Envelope envelope;

  /** At most this many of the grid's points have any weight. */
  final double filled;

  Shape(Grid grid, Envelope envelope, double filled) {
    this.grid = grid;
    this.envelope = envelope;
    this.filled = Math.min(filled, grid.points());
  }

  /** Of a demand that is a multiple of the step. */
  static Shape of(Frame frame, Envelope envelope, long step) {
    Grid grid = Grid.multiples(frame.stride(), frame.low(envelope), frame.high(envelope));
    return new Shape(grid, envelope, grid.points() * (double) frame.stride() / (double) step + 1);
  }

  /** Whether the demand, with one more flow, exceeds the capacity often enough to matter. */
  public boolean overflows(Frame frame) {
    return envelope.high(frame.depth()) > (double) frame.capacity();
  }

  /** What the link passes on, when no flow without a peak enters at it. */
  public Shape through(Frame frame) {
    return new Shape(
        overflows(frame) ? grid.with(frame.capacity()) : grid,
        envelope.through((double) frame.capacity()),
        filled + 1);
  }

  /** What the link passes on, when flows without a peak enter at it and offer this load. */
  public Shape through(Frame frame, double unlimitedLoad) {
    double capacity = (double) frame.capacity();
    Envelope unlimited = new Envelope(unlimitedLoad, unlimitedLoad * capacity, capacity, capacity);
    return new Shape(
        grid.with(frame.capacity()), envelope.plus(unlimited).through(capacity), filled + 1);
  }

  public double bytes() {
    return 200 + 40.0 * grid.strands() + Double.BYTES * grid.points();
  }
}
