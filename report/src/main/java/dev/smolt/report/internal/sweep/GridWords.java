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
    int[] runs = IntStream.range(0, values.length).filter(run -> values[run] == value).toArray();
    return runs.length > 1
        ? ""
        : IntStream.range(0, sides.size())
            .filter(side -> sides.get(side).varies())
            .mapToObj(side -> sides.get(side).at(grid.level(runs[0], side)))
            .collect(joining(" and ", " (at ", ")"));
  }

  private String replacement(Measure r0) {
    return MeasureWords.of(r0)
        + (columns.share(r0, value -> value >= 1) == 0
            ? " is always under 1, so the fish do not replace themselves."
            : " is 1 or more, so that the fish replace themselves, %s."
                .formatted(where(r0, value -> value >= 1)));
  }

  private String winners(Measure category) {
    List<String> words = columns.words(category);
    return words.stream()
        .sorted()
        .map(word -> word + " " + where(category, code -> code == words.indexOf(word)))
        .collect(joining("; ", MeasureWords.of(category) + ": ", "."));
  }

  /** Where a test passes, or where it fails if the runs that pass reach every level. */
  private String where(Measure measure, DoublePredicate test) {
    Region passes = Region.of(grid, columns.values(measure), test);
    if (passes.passing() == passes.known()) {
      return "in every run" + (passes.known() < grid.runs() ? " that has a result" : "");
    }
    if (!bounds(passes).isEmpty()) {
      return "only where "
          + bounds(passes)
          + (passes.passing() < passes.inside() ? " (" + count(passes) + " there)" : "");
    }
    Region fails = Region.of(grid, columns.values(measure), test.negate());
    return bounds(fails).isEmpty()
        ? "in " + count(passes) + ", depending on the combination of values"
        : "except "
            + (fails.passing() < fails.inside() ? "in " + count(fails) + " " : "")
            + "where "
            + bounds(fails);
  }

  private String bounds(Region region) {
    return IntStream.range(0, sides.size())
        .filter(side -> region.levels().get(side).cardinality() < sides.get(side).size())
        .mapToObj(side -> sides.get(side).among(region.levels().get(side)))
        .collect(joining(" and "));
  }

  private static String count(Region region) {
    return Numbers.count(region.passing()) + " of the " + Numbers.count(region.inside(), "run");
  }
}
