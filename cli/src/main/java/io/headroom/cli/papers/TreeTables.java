package io.headroom.cli.papers;

import static io.headroom.cli.papers.ExactAnswers.firstThroughput;

import io.headroom.cli.papers.PaperTable.Figure;
import io.headroom.engine.flow.FlowClass;
import io.headroom.engine.model.Traffic;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The examples of Bonald and Virtamo, "Calculating flow level performance under balanced fairness"
 * (2003). It prints formulas and graphs, so the published values are those of its formulas.
 */
final class TreeTables {
  private static final String PAPER = "Bonald and Virtamo";
  private static final String THROUGHPUT = "throughput";
  private static final double UNLIMITED = Double.POSITIVE_INFINITY;

  private TreeTables() {}

  static List<PaperTable> all() {
    return List.of(fewBranches(), equalBranches(), fourLevels(), users());
  }

  private static PaperTable fewBranches() {
    List<Figure> figures = new ArrayList<>();
    double[] two = {9, 7, 5};
    figures.add(
        Figure.byFormula(
            "two branches, root 9",
            THROUGHPUT,
            TreeFormulas.twoBranches(two, 3, 2),
            firstThroughput(two, branches(3, 2))));
    double[] roots = {7.5, 9, 11, 13};
    for (int paperCase = 1; paperCase <= roots.length; paperCase++) {
      double[] three = {roots[paperCase - 1], 7, 5, 3};
      figures.add(
          Figure.byFormula(
              "three, case " + paperCase + ", root " + three[0],
              THROUGHPUT,
              TreeFormulas.threeBranches(paperCase, three, 3, 2, 1),
              firstThroughput(three, branches(3, 2, 1))));
    }
    return new PaperTable(
        PAPER + ": two and three branches (section 4.3)",
        List.of("Branches of 7, 5 and 3 carry loads of 3, 2 and 1; the first one's throughput."),
        figures);
  }

  private static PaperTable equalBranches() {
    int branches = 20;
    List<Figure> figures = new ArrayList<>();
    for (int root : new int[] {1, 2, 4, 10, 20}) {
      for (double utilization : new double[] {0.5, 0.9}) {
        double[] capacities = new double[1 + branches];
        Arrays.fill(capacities, 1);
        capacities[0] = root;
        double[] loads = new double[branches];
        Arrays.fill(loads, utilization * root / branches);
        figures.add(
            Figure.byFormula(
                "root " + root,
                "at load " + utilization,
                TreeFormulas.equalBranches(branches, root, loads[0]),
                firstThroughput(capacities, branches(loads))));
      }
    }
    return new PaperTable(
        PAPER + ": 20 equal branches (figure 6)",
        List.of("Throughput on branches of 1, by the root's capacity and load."),
        figures);
  }

  private static PaperTable fourLevels() {
    double[] capacities = {16, 3, 12, 3, 3, 4, 7, 2, 2, 3};
    int[] parents = {-1, 0, 0, 2, 2, 2, 2, 6, 6, 6};
    List<Figure> figures = new ArrayList<>();
    for (double load : new double[] {0.5, 1, 1.5, 2, 2.5}) {
      double[] entering = {2, 2, 0, 2, 1, 2, 2, 1, 1, load};
      List<FlowClass> classes = new ArrayList<>();
      for (int entry = entering.length - 1; entry >= 0; entry--) {
        int[] route = IntStream.iterate(entry, link -> link >= 0, link -> parents[link]).toArray();
        classes.add(FlowClass.open(entering[entry], UNLIMITED, route));
      }
      figures.add(
          Figure.byFormula(
              "load " + load,
              THROUGHPUT,
              TreeFormulas.fourLevels(load),
              firstThroughput(capacities, classes)));
    }
    return new PaperTable(
        PAPER + ": the four-level tree (figure 7)",
        List.of("Class 10 by its own load, in a tree of ten links that has the printed state sum."),
        figures);
  }

  private static PaperTable users() {
    double[] link = {10};
    double offer = 4;
    List<Figure> figures = new ArrayList<>();
    for (int users = 1; users <= 5; users++) {

      figures.add(
          Figure.byFormula(
              "one link, M = " + users,
              THROUGHPUT,
              TreeFormulas.usersOnOneLink(users, offer, link[0]),
              firstThroughput(link, List.of(population(users, offer, 0)))));
    }
    double[] tree = {10, 7, 6};
    double endless = 1e15;
    figures.add(
        Figure.byFormula(
            "two branches",
            THROUGHPUT,
            TreeFormulas.busyUsersOnTwoBranches(tree),
            firstThroughput(
                tree, List.of(population(2, endless, 1, 0), population(2, endless, 2, 0)))));
    return new PaperTable(
        PAPER + ": finite populations (section 6)",
        List.of(
            "M users on a link of 10, each with a flow size over think time of 4.",
            "Then branches of 7 and 6 under a root of 10, each with two users who never pause."),
        figures);
  }

  private static FlowClass population(int users, double offer, int... route) {
    return new FlowClass(route, UNLIMITED, new Traffic.Population(users, 1), 1, offer);
  }

  private static List<FlowClass> branches(double... loads) {
    return IntStream.range(0, loads.length)
        .mapToObj(i -> FlowClass.open(loads[i], UNLIMITED, i + 1, 0))
        .toList();
  }
}
