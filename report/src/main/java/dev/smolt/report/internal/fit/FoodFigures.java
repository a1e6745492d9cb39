package dev.smolt.report.internal.fit;

import dev.smolt.report.internal.figure.Axis;
import dev.smolt.report.internal.figure.Bars;
import dev.smolt.report.internal.figure.Colour;
import dev.smolt.report.internal.figure.Figure;
import dev.smolt.report.internal.figure.Plot;
import dev.smolt.report.internal.output.Results;
import dev.smolt.studies.internal.fit.FoodFit;
import dev.smolt.studies.internal.fit.FoodFit.Predicted;
import dev.smolt.studies.internal.fit.Interval;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Predicted against observed growth: of each fish, by season and by length. */
final class FoodFigures {
  private static final int LENGTH_CLASSES = 10;
  private static final int FEWEST_IN_CLASS = 10;
  private static final String GROWTH = "Growth (mm/day)";

  private final FoodFit.Plan plan;
  private final Predicted some;
  private final List<Interval> intervals;

  private FoodFigures(FoodFit.Plan plan, Predicted some) {
    this.plan = plan;
    this.some = some;
    intervals = some.intervals();
  }

  /** {@code which} is "fitted" or "checked". */
  static void add(Results results, FoodFit.Plan plan, Predicted some, String which) {
    FoodFigures figures = new FoodFigures(plan, some);
    results.figure(
        "growth-" + which,
        "Growth of the %s fish: (a) by the season in the middle of each interval, and (b) in classes of length at its start."
            .formatted(which),
        () -> Figure.row(figures.bySeason(), figures.byLength()));
    results.figure(
        "recaptures-" + which,
        "Each %s recapture. On the line, the fish grew as predicted.%s"
            .formatted(which, Scatter.note(some.intervals().size())),
        figures::eachFish);
  }

  private Figure bySeason() {
    List<String> names = List.copyOf(plan.seasons().keySet());
    int[] seasons = intervals.stream().mapToInt(plan::seasonOf).toArray();
    List<int[]> groups =
        IntStream.range(0, names.size())
            .mapToObj(season -> all().filter(i -> seasons[i] == season).toArray())
            .toList();
    return new Bars("Season", names.stream().map(RatesResults::label).toList(), Axis.of(GROWTH))
        .series("Observed", daily(groups, this::observed), Colour.GREY)
        .series("By food", daily(groups, i -> some.lengthsMm()[i]), Colour.BLUE)
        .series("By seasonal rates", daily(groups, i -> some.byRatesMm()[i]), Colour.VERMILION);
  }

  private Figure byLength() {
    int n = intervals.size();
    int[] order =
        all().boxed().sorted(Comparator.comparingDouble(this::first)).mapToInt(i -> i).toArray();
    int classes = Math.min(n, Math.max(2, Math.min(LENGTH_CLASSES, n / FEWEST_IN_CLASS)));
    List<int[]> groups =
        IntStream.range(0, classes)
            .mapToObj(c -> Arrays.copyOfRange(order, c * n / classes, (c + 1) * n / classes))
            .toList();
    double[] lengths =
        groups.stream()
            .mapToDouble(g -> Arrays.stream(g).mapToDouble(this::first).average().orElseThrow())
            .toArray();
    return new Plot(Axis.of("Length at the start (mm)"), Axis.of(GROWTH))
        .points("Observed", lengths, daily(groups, this::observed), Colour.BLACK.solid())
        .line("By food", lengths, daily(groups, i -> some.lengthsMm()[i]), Colour.BLUE.solid())
        .line(
            "By seasonal rates",
            lengths,
            daily(groups, i -> some.byRatesMm()[i]),
            Colour.VERMILION.dashed());
  }

  private Figure eachFish() {
    double[] predicted = all().mapToDouble(i -> some.lengthsMm()[i] - first(i)).toArray();
    double[] observed = all().mapToDouble(i -> observed(i) - first(i)).toArray();
    var range = Arrays.stream(predicted).summaryStatistics();
    double[] ends = {range.getMin(), range.getMax()};
    Plot plot = new Plot("Predicted growth (mm)", "Observed growth (mm)");
    return Scatter.add(plot, "", predicted, observed, Colour.BLUE.solid())
        .line("", ends, ends, Colour.BLACK.dashed());
  }

  /** Each group's growth over its days at large. */
  private double[] daily(List<int[]> groups, IntToDoubleFunction secondMm) {
    return groups.stream()
        .mapToDouble(
            group ->
                Arrays.stream(group).mapToDouble(i -> secondMm.applyAsDouble(i) - first(i)).sum()
                    / Arrays.stream(group).mapToDouble(i -> intervals.get(i).fish().days()).sum())
        .toArray();
  }

  private IntStream all() {
    return IntStream.range(0, intervals.size());
  }

  private double first(int interval) {
    return intervals.get(interval).fish().firstLength();
  }

  private double observed(int interval) {
    return intervals.get(interval).fish().secondLength();
  }
}
