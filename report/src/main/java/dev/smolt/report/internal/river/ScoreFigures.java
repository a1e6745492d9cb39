package dev.smolt.report.internal.river;

import dev.smolt.data.internal.fish.Survey;
import dev.smolt.models.internal.Shares;
import dev.smolt.report.internal.figure.Axis;
import dev.smolt.report.internal.figure.Bars;
import dev.smolt.report.internal.figure.Colour;
import dev.smolt.report.internal.figure.Figure;
import dev.smolt.report.internal.figure.Plot;
import dev.smolt.report.internal.output.Results;
import dev.smolt.solver.Interval;
import dev.smolt.studies.internal.river.Misses;
import dev.smolt.studies.internal.river.Overlay;
import dev.smolt.studies.internal.river.Score;
import dev.smolt.studies.internal.river.Score.When;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Observed fish, with a model's laid over them. */
final class ScoreFigures {
  static final int BAR_MM = 5;
  private static final int MOST_PANELS = 12;
  private static final String LENGTH = "Fork length (mm)";

  private ScoreFigures() {}

  static void add(Score score, Results results) {
    String file = String.valueOf(score.survey().file().getFileName());
    boolean smolts = score.survey().kind() == Survey.Kind.SMOLTS;
    if (!score.lengths().isEmpty()) {
      results.figure(
          smolts ? "smolt-lengths" : "lengths",
          "The lengths in "
              + file
              + " (bars), and those that the model expects of as many fish on the same dates (line), with errors of measurement."
              + (score.lengths().size() > MOST_PANELS
                  ? " Only the " + MOST_PANELS + " groups with the most fish are shown."
                  : ""),
          () -> lengths(score));
    }
    if (score.ages().seen().fish() > 0 && used(score.ages()).length > 1) {
      results.figure(
          "smolt-ages",
          "The ages of the smolts in "
              + file
              + ", with 95% intervals that take the fish to be independent, and the model's.",
          () -> ages(score.ages()));
    }
    if (score.measured().seen().fish() > 0) {
      results.figure(
          "choices",
          "The share of the fish in "
              + file
              + " that smolted, in classes of length, with 95% intervals that take the fish to be independent, and the share that the model expects of the same fish.",
          () -> choices(score));
    }
  }

  /** The places from the first to the last at which there are fish, seen or expected. */
  static int[] used(Overlay overlay) {
    double least = 1e-3 * overlay.seen().fish();
    int[] some =
        IntStream.range(0, overlay.observed().length)
            .filter(i -> overlay.observed()[i] > 0 || overlay.expected()[i] > least)
            .toArray();
    return some.length == 0
        ? some
        : IntStream.rangeClosed(some[0], some[some.length - 1]).toArray();
  }

  private static Figure lengths(Score score) {
    List<Map.Entry<When, Overlay>> shown =
        score.lengths().entrySet().stream()
            .sorted(Comparator.comparingDouble(e -> -e.getValue().seen().fish()))
            .limit(MOST_PANELS)
            .sorted(Map.Entry.comparingByKey())
            .toList();
    IntSummaryStatistics range =
        shown.stream()
            .flatMapToInt(e -> IntStream.of(used(e.getValue().binned(BAR_MM))))
            .summaryStatistics();
    int[] bars = IntStream.rangeClosed(range.getMin(), range.getMax()).toArray();
    double[] edges =
        Plot.spaced(
            BAR_MM * range.getMin() - 0.5, BAR_MM * (range.getMax() + 1) - 0.5, bars.length + 1);
    List<Plot> panels = new ArrayList<>();
    for (Map.Entry<When, Overlay> group : shown) {
      Overlay bins = group.getValue().binned(BAR_MM);
      boolean first = panels.isEmpty();
      panels.add(
          new Plot(Axis.of(LENGTH), Axis.of("Fish").whole().fromZero())
              .title(ScoreReport.words(group.getKey()))
              .histogram(
                  first ? "Observed" : "", edges, pick(bars, i -> bins.observed()[i]), Colour.SKY)
              .line(
                  first ? "Model" : "",
                  pick(bars, i -> BAR_MM * (i + 0.5) - 0.5),
                  pick(bars, i -> bins.expected()[i]),
                  Colour.VERMILION.solid()));
    }
    return panels.size() == 1 ? panels.get(0) : Figure.panels(Math.min(3, panels.size()), panels);
  }

  private static Figure ages(Overlay overlay) {
    int[] ages = used(overlay);
    double fish = overlay.seen().fish();
    return new Bars(
            "Age on going to sea (years)",
            IntStream.of(ages).mapToObj(String::valueOf).toList(),
            Axis.of("Share of smolts").percent())
        .series(
            "Observed",
            pick(ages, a -> overlay.observed()[a] / fish),
            Colour.SKY,
            pick(ages, a -> interval(overlay.observed()[a], fish).from()),
            pick(ages, a -> interval(overlay.observed()[a], fish).to()))
        .series("Model", pick(ages, a -> overlay.expected()[a] / fish), Colour.VERMILION);
  }

  private static Figure choices(Score score) {
    double[] measured = score.measured().binned(Misses.CLASS_MM).observed();
    Overlay smolted = score.smolted().binned(Misses.CLASS_MM);
    int[] bins = IntStream.range(0, measured.length).filter(i -> measured[i] > 0).toArray();
    double[] middles = pick(bins, i -> Misses.CLASS_MM * (i + 0.5));
    return new Plot(Axis.of(LENGTH), Axis.of("Share that smolted").percent().range(-0.02, 1.02))
        .errorBars(
            middles,
            pick(bins, i -> interval(smolted.observed()[i], measured[i]).from()),
            pick(bins, i -> interval(smolted.observed()[i], measured[i]).to()),
            Colour.BLUE)
        .points(
            "Observed",
            middles,
            pick(bins, i -> smolted.observed()[i] / measured[i]),
            Colour.BLUE.solid())
        .line(
            "Model",
            middles,
            pick(bins, i -> smolted.expected()[i] / measured[i]),
            Colour.VERMILION.solid());
  }

  private static Interval interval(double some, double all) {
    double scale = Math.min(1, Integer.MAX_VALUE / all);
    return Shares.wilson((long) (scale * some), (long) (scale * all));
  }

  private static double[] pick(int[] places, IntToDoubleFunction value) {
    return IntStream.of(places).mapToDouble(value).toArray();
  }
}
