package dev.smolt.report.internal.lifehistory;

import dev.smolt.models.lifehistory.Emergence;
import dev.smolt.models.lifehistory.ObservedFish;
import dev.smolt.models.lifehistory.Occasion;
import dev.smolt.models.lifehistory.Rules;
import dev.smolt.report.internal.figure.Axis;
import dev.smolt.report.internal.figure.Colour;
import dev.smolt.report.internal.figure.Figure;
import dev.smolt.report.internal.figure.Plot;
import dev.smolt.report.internal.figure.Style;
import dev.smolt.report.internal.output.Results;
import dev.smolt.solver.Grid;
import dev.smolt.solver.Interval;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** For each window, the best choice by length and recent growth, with any observed fish on top. */
record DecisionMaps(Rules rules, ShownAges shown, List<ObservedFish> fish) {
  private static final int LENGTHS = 460;
  private static final int GROWTHS = 240;
  private static final int MOST_PANELS = 9;

  void addTo(Results results) {
    for (List<Occasion> ages : shown.byWindow(rules.river())) {
      Occasion any = ages.get(0);
      String name = "decision-map-" + any.window().name() + (any.inLagoon() ? "-lagoon" : "");
      String ending = RuleWords.departureCaption(rules.river()) + shown.caption(any.window());
      String opening =
          "The best choice when the "
              + RuleWords.theWindow(any)
              + " closes on "
              + any.window().closes();
      if (any.days() == 0) {
        results.figure(
            name, opening + ". The fish decides on length alone." + ending, () -> byAge(ages));
        continue;
      }
      // Age 0 can have a growth law of its own, and so a map of its own.
      List<AgeSpan> spans =
          AgeSpan.of(
              ages,
              o ->
                  List.of(
                      RuleWords.who(rules, o),
                      rules.expectedEndMm(o, rules.river().emergence().lengthMm())));
      for (int from = 0; from < spans.size(); from += MOST_PANELS) {
        List<AgeSpan> page = spans.subList(from, Math.min(spans.size(), from + MOST_PANELS));
        results.figure(
            name,
            opening
                + ", by length and by growth since it opened on "
                + any.window().opens()
                + ". Ages whose thresholds agree to 1 mm share a panel. Where it is blank, the fish would have started outside the model's lengths."
                + ending,
            () -> Figure.grid(page.stream().map(this::byGrowth).toList()));
      }
    }
  }

  private Plot byGrowth(AgeSpan span) {
    Occasion occasion = span.first();
    Grid grid = rules.river().grid();
    List<ObservedFish> seen = seenAt(span.occasions());
    Interval usual = RecentGrowth.plausibleMm(rules, occasion);
    double least = seen.stream().mapToDouble(f -> f.growthMm() - 2).reduce(usual.from(), Math::min);
    double most = seen.stream().mapToDouble(f -> f.growthMm() + 2).reduce(usual.to(), Math::max);
    double[] lengths = Plot.spaced(grid.min(), grid.max(), LENGTHS);
    double[] growths = Plot.spaced(least, most, GROWTHS);
    // Growing every cell's fish through the window would take seconds; this is smooth enough.
    Grid starts = new Grid(grid.min(), grid.max(), LENGTHS);
    double[] expected = starts.tabulate(start -> rules.expectedEndMm(occasion, start));
    int[][] cells = new int[LENGTHS][GROWTHS];
    for (int x = 0; x < LENGTHS; x++) {
      for (int y = 0; y < GROWTHS; y++) {
        double start = lengths[x] - growths[y];
        double luck = lengths[x] / starts.interpolate(expected, start);
        double projected = lengths[x] * Math.pow(luck, rules.river().growth().recentGrowthWeight());
        cells[x][y] =
            grid.clamp(start) != start ? -1 : rules.payoff(occasion, projected).commits() ? 1 : 0;
      }
    }
    double[] gains =
        IntStream.range(0, LENGTHS)
            .mapToDouble(i -> expected[i] < grid.max() ? expected[i] - lengths[i] : Double.NaN)
            .toArray();
    Plot plot =
        new Plot(lengthAxis(occasion), Axis.of("Growth in the window (mm)").range(least, most))
            .title("At " + span.words());
    choices(plot, occasion, lengths, growths, cells)
        .line("Expected growth", expected, gains, Colour.BLACK.dashed());
    return withFish(plot, seen, ObservedFish::growthMm);
  }

  private Plot byAge(List<Occasion> ages) {
    Occasion first = ages.get(0);
    double[] lengths = Plot.spaced(rules.river().grid().min(), rules.river().grid().max(), LENGTHS);
    int[][] cells =
        Arrays.stream(lengths)
            .mapToObj(
                mm -> ages.stream().mapToInt(o -> rules.payoff(o, mm).commits() ? 1 : 0).toArray())
            .toArray(int[][]::new);
    Plot plot =
        new Plot(
            lengthAxis(first),
            Axis.of("Age (years)")
                .named(ages.stream().map(o -> Integer.toString(o.age())).toList()));
    choices(
        plot, first, lengths, IntStream.range(0, ages.size()).asDoubleStream().toArray(), cells);
    ages.forEach(occasion -> markShifted(plot, occasion, ages.indexOf(occasion)));
    if (!first.inLagoon()) {
      plot.points(
          "The average fry, if it has waited",
          ages.stream().mapToDouble(this::averageMm).toArray(),
          IntStream.range(0, ages.size()).asDoubleStream().toArray(),
          Colour.YELLOW.solid().with(Style.Marker.DIAMOND));
    }
    return withFish(plot, seenAt(ages), f -> ages.indexOf(f.occasion()));
  }

  /** Marks where the scenario's fish have each threshold, if that is not where it is best. */
  private void markShifted(Plot plot, Occasion occasion, int row) {
    double shiftMm = rules.river().variation().judgement().shiftMm();
    Grid grid = rules.river().grid();
    double[] across = {row - 0.5, row + 0.5};
    rules.intervalsMm(occasion).stream()
        .flatMapToDouble(range -> DoubleStream.of(range.from(), range.to()))
        .filter(mm -> shiftMm != 0 && mm > grid.min() && mm < grid.max())
        .map(mm -> grid.clamp(mm + shiftMm))
        .forEach(
            mm ->
                plot.line(
                    "Threshold of the scenario's fish",
                    new double[] {mm, mm},
                    across,
                    Colour.BLACK.solid()));
  }

  private double averageMm(Occasion occasion) {
    Emergence fry = rules.river().emergence();
    return rules
        .river()
        .lengthAfterMm(fry.lengthMm(), 1, fry.date().atAge(0), occasion.lastDay() + 1);
  }

  /** Paints cells that hold 0 for waiting and 1 for committing. */
  static Plot choices(Plot plot, Occasion occasion, double[] xs, double[] ys, int[][] cells) {
    return plot.categories(
        xs,
        ys,
        cells,
        List.of(Palette.otherwise(occasion), Palette.name(occasion.choice())),
        List.of(Colour.LIGHT_GREY, Palette.of(occasion.choice())));
  }

  static Axis lengthAxis(Occasion occasion) {
    return Axis.of("Fork length on " + occasion.window().closes() + " (mm)");
  }

  private List<ObservedFish> seenAt(List<Occasion> occasions) {
    return fish.stream().filter(f -> occasions.contains(f.occasion())).toList();
  }

  private static Plot withFish(
      Plot plot, List<ObservedFish> seen, ToDoubleFunction<ObservedFish> y) {
    Style dots = seen.size() > 200 ? Colour.BLACK.solid().faint() : Colour.BLACK.solid();
    return seen.isEmpty()
        ? plot
        : plot.points(
            "Observed fish",
            seen.stream().mapToDouble(ObservedFish::endMm).toArray(),
            seen.stream().mapToDouble(y).toArray(),
            dots);
  }
}
