package io.headroom.cli.papers;

import io.headroom.cli.papers.PaperTable.Figure;
import io.headroom.engine.flow.FlowClass;
import io.headroom.engine.flow.Monitor;
import io.headroom.engine.link.LinkSolution;
import io.headroom.engine.link.LinkSolver;
import io.headroom.engine.link.LinkTraffic;
import io.headroom.engine.model.MethodChoice;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleBiFunction;

/** The tables of Bonald, Haddad and Mazumdar, "Congestion in large balanced fair links" (2011). */
final class LargeLinkTables {
  private static final String PAPER = "Bonald, Haddad and Mazumdar";
  private static final String SETTING =
      "A link of 10 N; peaks of 1, 2 and 5 have 50%, 30% and 20% of the load.";
  private static final String HEADING = "The slides head this table F_i, but it holds P_i.";

  // For N = 10 to 50: the three classes exactly, then by large deviations.
  private static final double[][] ARRIVAL_AT_MEDIUM_LOAD = {
    {9.98e-04, 1.24e-03, 2.36e-03, 9.99e-04, 1.24e-03, 2.36e-03},
    {5.60e-06, 6.95e-06, 1.32e-05, 5.60e-06, 6.95e-06, 1.32e-05},
    {3.63e-08, 4.50e-08, 8.57e-08, 3.63e-08, 4.50e-08, 8.57e-08},
    {2.49e-10, 3.09e-10, 5.89e-10, 2.49e-10, 3.09e-10, 5.89e-10},
    {1.77e-12, 2.19e-12, 4.18e-12, 1.77e-12, 2.19e-12, 4.18e-12},
  };
  private static final double[][] ARRIVAL_AT_HEAVY_LOAD = {
    {3.65e-01, 3.83e-01, 4.43e-01, 4.38e-01, 4.59e-01, 5.32e-01},
    {2.22e-01, 2.33e-01, 2.70e-01, 2.41e-01, 2.53e-01, 2.93e-01},
    {1.43e-01, 1.54e-01, 1.78e-01, 1.53e-01, 1.61e-01, 1.86e-01},
    {1.01e-01, 1.06e-01, 1.22e-01, 1.03e-01, 1.08e-01, 1.25e-01},
    {7.07e-02, 7.42e-02, 8.60e-02, 7.18e-02, 7.54e-02, 8.73e-02},
  };
  private static final double[][] TIME_AT_HEAVY_LOAD = {
    {3.87e-01, 4.26e-01, 5.37e-01, 4.81e-01, 5.49e-01, 7.74e-01},
    {2.31e-01, 2.50e-01, 3.12e-01, 2.53e-01, 2.78e-01, 3.59e-01},
    {1.51e-01, 1.62e-01, 2.00e-01, 1.58e-01, 1.71e-01, 2.14e-01},
    {1.03e-02, 1.10e-02, 1.34e-02, 1.06e-01, 1.14e-01, 1.40e-01},
    {7.20e-02, 7.69e-02, 9.30e-02, 7.32e-02, 7.83e-02, 9.52e-02},
  };

  // For N = 10 to 40.
  private static final double[] PARKING_LOT = {7.41e-04, 4.67e-06, 3.29e-08, 2.43e-10};

  private static final double[] PEAKS = {1, 2, 5};
  private static final double[] SHARES = {0.5, 0.3, 0.2};

  private LargeLinkTables() {}

  static List<PaperTable> all() {
    List<Figure> medium = link(ARRIVAL_AT_MEDIUM_LOAD, 0.6, "P", LinkSolution::arrivalCongestion);
    List<Figure> heavy = link(ARRIVAL_AT_HEAVY_LOAD, 0.9, "P", LinkSolution::arrivalCongestion);
    heavy.replaceAll(
        figure -> isExactAt(30, "P_1", figure) ? figure.correctedTo(1.47e-01) : figure);
    List<Figure> time = link(TIME_AT_HEAVY_LOAD, 0.9, "F", LinkSolution::timeCongestion);
    time.replaceAll(
        figure ->
            isExactAt(40, "F", figure) ? figure.correctedTo(10 * figure.published()) : figure);
    return List.of(
        new PaperTable(
            PAPER + ": arrival congestion at load 0.6", List.of(SETTING, HEADING), medium),
        new PaperTable(
            PAPER + ": arrival congestion at load 0.9", List.of(SETTING, HEADING), heavy),
        new PaperTable(PAPER + ": time congestion at load 0.9", List.of(SETTING), time),
        parkingLot());
  }

  private static boolean isExactAt(int scale, String quantity, Figure figure) {
    return figure.setting().equals(setting(scale, MethodChoice.EXACT))
        && figure.quantity().startsWith(quantity);
  }

  private static List<Figure> link(
      double[][] published,
      double utilization,
      String symbol,
      ToDoubleBiFunction<LinkSolution, Integer> measure) {
    List<Figure> figures = new ArrayList<>();
    for (MethodChoice method : List.of(MethodChoice.EXACT, MethodChoice.LARGE_DEVIATION)) {
      for (int row = 0; row < published.length; row++) {
        int scale = 10 * (row + 1);
        LinkTraffic traffic = new LinkTraffic(PEAKS, SHARES).scaled(utilization * 10 * scale);
        LinkSolution solution = new LinkSolver(method, Monitor.NONE).solve(10.0 * scale, traffic);
        for (int i = 0; i < PEAKS.length; i++) {
          figures.add(
              Figure.printed(
                  setting(scale, method),
                  symbol + "_" + (i + 1),
                  published[row][method == MethodChoice.EXACT ? i : PEAKS.length + i],
                  measure.applyAsDouble(solution, i)));
        }
      }
    }
    return figures;
  }

  private static PaperTable parkingLot() {
    List<Figure> figures = new ArrayList<>();
    for (int row = 0; row < PARKING_LOT.length; row++) {
      int n = 10 * (row + 1);
      List<FlowClass> classes =
          List.of(
              FlowClass.open(2.0 * n, 1, 0, 1),
              FlowClass.open(n, 2, 0, 1),
              FlowClass.open(2.0 * n, 1, 1),
              FlowClass.open(n, 2, 1));
      Double exact =
          ExactAnswers.solve(new double[] {5.0 * n, 9.0 * n}, classes).bottlenecks().get(1);
      figures.add(Figure.printed("N = " + n, "P", PARKING_LOT[row], Objects.requireNonNull(exact)));
    }
    return new PaperTable(
        PAPER + ": a parking lot of two links",
        List.of(
            "Links of 5 N and 9 N; on each route, loads of 2 N and N with peaks of 1 and 2.",
            "P is the bottleneck probability of link 2. The slides give no formula for their approximation."),
        figures);
  }

  private static String setting(int scale, MethodChoice method) {
    return "N = " + scale + ", " + method.label();
  }
}
