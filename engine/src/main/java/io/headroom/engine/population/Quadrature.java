package io.headroom.engine.population;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * The points at which to evaluate ∫ e^(−Ct) Z(t) f(t) dt, where Z is the sources' whole weight and
 * Z f a power series with no negative term. In s = √(Ct), each term t^k e^(−Ct) is a bell of width
 * ½ whatever k is. So Gauss's rule on panels of a fixed width is accurate to rounding for all
 * loads.
 *
 * @param atZero Z(0), in the units of the nodes' weights
 */
record Quadrature(List<Node> nodes, double atZero) {
  private static final double PANEL = 3;
  private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(20, 0, PANEL);

  /** The integral stops where its envelope has fallen to e^−DEPTH of the top. */
  private static final double DEPTH = 70;

  private static final int MOST_PANELS = 20_000;

  /** The weight includes e^(−Ct) Z(t). */
  record Node(double time, double weight) {}

  static Optional<Quadrature> of(List<Source> sources, double capacity) {
    // The envelope's logarithm is concave, so it rises to one top and then falls.
    int top = 0;
    while (logEnvelope(sources, capacity, (top + 1) * PANEL)
        > logEnvelope(sources, capacity, top * PANEL)) {
      if (++top > MOST_PANELS) {
        return Optional.empty();
      }
    }
    double logTop = logEnvelope(sources, capacity, top * PANEL);
    int first = top;
    while (first > 0 && logEnvelope(sources, capacity, first * PANEL) > logTop - DEPTH) {
      first--;
    }
    List<Node> nodes = new ArrayList<>();
    for (int panel = first;
        panel <= top || logEnvelope(sources, capacity, panel * PANEL) > logTop - DEPTH;
        panel++) {
      if (panel - first > MOST_PANELS) {
        return Optional.empty();
      }
      for (int k = 0; k < RULE.getNumberOfPoints(); k++) {
        double s = panel * PANEL + RULE.getPoint(k);
        double envelope = Math.exp(logEnvelope(sources, capacity, s) - logTop);
        nodes.add(new Node(s * s / capacity, RULE.getWeight(k) * envelope * 2 * s / capacity));
      }
    }
    return Optional.of(new Quadrature(nodes, Math.exp(-logTop)));
  }

  private static double logEnvelope(List<Source> sources, double capacity, double s) {
    double log = -s * s;
    for (Source source : sources) {
      log += source.logGrowth(s * s / capacity);
    }
    return log;
  }
}
