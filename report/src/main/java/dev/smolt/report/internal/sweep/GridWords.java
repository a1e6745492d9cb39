package dev.smolt.report.internal.sweep;

import static java.util.stream.Collectors.joining;

import dev.smolt.data.internal.text.Numbers;
import dev.smolt.report.internal.output.Results;
import dev.smolt.studies.Measure;
import dev.smolt.studies.Measure.Kind;
import dev.smolt.studies.internal.design.GridDesign;
import dev.smolt.studies.internal.sweep.Columns;
import dev.smolt.studies.internal.sweep.Region;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;

/** What a grid shows. It says where a thing holds, since a share of its runs is no chance. */
record GridWords(GridDesign grid, List<Side> sides, Columns columns) {
  private static final int MOST_BRACKETS = 3;
  private static final double ROUNDING = 1e-9;

  void addTo(Results results) {
    results
        .basis(
            "What was varied: %s. Every other value is the scenario's."
                .formatted(sides.stream().map(Side::description).collect(joining("; "))))
        .basis(
            "A grid shows what follows from each value that was tried, and not how likely that value is: a count of its runs is no probability.");
    List<Measure> leading = SweepReport.leading(columns);
    if (leading.isEmpty()) {
      return;
    }
    List<Measure> r0s = columns.quantities().stream().filter(MeasureWords::isR0).toList();
    results.answer(
        "In %s%s, %s.%s"
            .formatted(
                Numbers.count(grid.runs(), "run"),
                varied(),
                leading.stream().map(this::span).collect(joining(", and ")),
                r0s.isEmpty() ? "" : " " + replacement(r0s.get(0))));
    r0s.stream().skip(1).map(this::replacement).forEach(results::finding);
    columns.of(Kind.CATEGORY).stream().map(this::winners).forEach(results::finding);
  }

  private String varied() {
    String names = sides.stream().filter(Side::varies).map(Side::subject).collect(joining(" and "));
    return names.isEmpty() ? "" : " that vary " + names;
  }

  private String span(Measure measure) {
    double[] values = columns.values(measure);
    DoubleSummaryStatistics all = Arrays.stream(columns.finite(measure)).summaryStatistics();
    String least = SweepReport.amount(measure, all.getMin());
    String most = SweepReport.amount(measure, all.getMax());
    return least.equals(most)
        ? MeasureWords.phrase(measure) + " is " + least
        : "%s goes from %s%s to %s%s"
            .formatted(
                MeasureWords.phrase(measure),
                least,
                place(values, all.getMin()),
                most,
                place(values, all.getMax()));
  }

  /** The one run that has a value, if there is just one. */
  private String place(double[] values, double value) {
    int[] runs =
        IntStream.range(0, values.length)
            .filter(run -> Math.abs(values[run] - value) <= ROUNDING * Math.abs(value))
            .toArray();
    if (runs.length > 1) {
      return "";
    }
    int[] varying = varying();
    return varying.length == 1
        ? " (at " + sides.get(varying[0]).at(grid.level(runs[0], varying[0])) + ")"
        : IntStream.of(varying)
            .mapToObj(side -> sides.get(side).is(grid.level(runs[0], side)))
            .collect(joining(" and ", " (where ", ")"));
  }

  private int[] varying() {
    return IntStream.range(0, sides.size()).filter(side -> sides.get(side).varies()).toArray();
  }

  private String replacement(Measure r0) {
    return "Of the values tried, "
        + MeasureWords.phrase(r0)
        + (columns.share(r0, value -> value >= 1) == 0
            ? " is always under 1, so the fish do not replace themselves."
            : " is 1 or more, so that the fish replace themselves, %s.%s"
                .formatted(where(r0, value -> value >= 1, "the heat maps"), crossings(r0)));
  }

  /** Along a lone axis of numbers or dates, the neighbours between which R0 passes 1. */
  private String crossings(Measure r0) {
    int[] varying = varying();
    if (varying.length != 1 || !sides.get(varying[0]).continuous) {
      return "";
    }
    Side side = sides.get(varying[0]);
    double[] values = columns.values(r0);
    double[] rising = new double[side.size()];
    for (int run = 0; run < values.length; run++) {
      rising[side.place(grid.level(run, varying[0]))] = values[run];
    }
    List<String> brackets =
        IntStream.range(1, rising.length)
            .filter(i -> !Double.isNaN(rising[i - 1] + rising[i]))
            .filter(i -> (rising[i - 1] < 1) != (rising[i] < 1))
            .mapToObj(side::justBelow)
            .toList();
    return brackets.isEmpty() ? "" : " It crosses 1 " + Numbers.some(brackets, MOST_BRACKETS) + ".";
  }

  private String winners(Measure category) {
    List<String> words = columns.words(category);
    return words.stream()
        .sorted()
        .map(word -> word + " " + where(category, code -> code == words.indexOf(word), "the map"))
        .collect(joining("; ", MeasureWords.of(category) + ", of the values tried: ", "."));
  }

  /** Where a test passes, or else where it fails, if either is a plain box of the grid. */
  private String where(Measure measure, DoublePredicate test, String figure) {
    Region passes = Region.of(grid, columns.values(measure), test);
    if (passes.passing() == passes.known()) {
      return "in every run" + (passes.known() < grid.runs() ? " that has a result" : "");
    }
    if (passes.passing() == passes.inside()) {
      return "only where " + bounds(passes);
    }
    Region fails = Region.of(grid, columns.values(measure), test.negate());
    return fails.passing() == fails.inside()
        ? "except where " + bounds(fails)
        : "in %s of the %s (see %s)"
            .formatted(
                Numbers.count(passes.passing()),
                Numbers.count(passes.known(), "run"),
                varying().length == 2 ? figure : "results.csv");
  }

  private String bounds(Region region) {
    return IntStream.range(0, sides.size())
        .filter(side -> region.levels().get(side).cardinality() < sides.get(side).size())
        .mapToObj(side -> sides.get(side).among(region.levels().get(side)))
        .collect(joining(" and "));
  }
}
