package io.headroom.cli.papers;

import io.headroom.cli.Console;
import io.headroom.cli.ExitCode;
import io.headroom.cli.options.ListFormat;
import io.headroom.cli.papers.PaperTable.Figure;
import io.headroom.cli.text.Table;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** `headroom papers`. */
@Command(
    name = "papers",
    description =
        "Recompute the tables of the papers behind Headroom, beside the published values.",
    footer = {"", "Exits with 3 if a figure differs from the paper, known misprints aside."})
public final class PapersCommand implements Callable<Integer> {
  @Spec CommandSpec spec;
  @Mixin ListFormat format;

  static List<PaperTable> tables() {
    return Stream.concat(LargeLinkTables.all().stream(), TreeTables.all().stream()).toList();
  }

  @Override
  public Integer call() throws IOException {
    Console console = Console.of(spec);
    List<PaperTable> tables = tables();
    List<Figure> figures = tables.stream().flatMap(table -> table.figures().stream()).toList();
    long differing = figures.stream().filter(figure -> !figure.agrees()).count();
    if (format.isJson()) {
      console.printJson(Map.of("tables", tables));
    } else {
      tables.forEach(table -> print(table, console.out()));
      console
          .out()
          .printf(
              Locale.ROOT,
              "%d of %d figures agree to the last digit shown, give or take one.%n"
                  + "* marks %d misprints, compared after correction; ! marks a difference.%n",
              figures.size() - differing,
              figures.size(),
              figures.stream().filter(figure -> figure.corrected() != null).count());
    }
    return differing == 0 ? ExitCode.OK : ExitCode.FAULT;
  }

  private static void print(PaperTable paper, PrintWriter out) {
    out.println(paper.title());
    paper.remarks().forEach(out::println);
    List<String> headings = new ArrayList<>(List.of(""));
    paper.figures().stream()
        .map(Figure::quantity)
        .distinct()
        .forEach(quantity -> headings.addAll(List.of("Paper's " + quantity, "Headroom")));
    Map<String, List<String>> rows = new LinkedHashMap<>();
    for (Figure figure : paper.figures()) {
      List<String> row =
          rows.computeIfAbsent(figure.setting(), name -> new ArrayList<>(List.of(name)));
      row.add(number(figure.published(), figure) + (figure.corrected() == null ? "" : " *"));
      row.add(number(figure.computed(), figure) + (figure.agrees() ? "" : " !"));
    }
    Table table = new Table(headings.toArray(String[]::new));
    rows.values().forEach(row -> table.row(row.toArray()));
    out.println();
    table.print(out);
    out.println();
  }

  private static String number(double value, Figure figure) {
    String format =
        figure.digits() <= 3 ? "%." + (figure.digits() - 1) + "e" : "%." + figure.digits() + "g";
    return String.format(Locale.ROOT, format, value);
  }
}
