package dev.smolt.report.internal.lifehistory;

import dev.smolt.models.lifehistory.Doubt;
import dev.smolt.models.lifehistory.Fates;
import dev.smolt.models.lifehistory.Fates.Count;
import dev.smolt.models.lifehistory.LifeHistory;
import dev.smolt.report.internal.figure.Axis;
import dev.smolt.report.internal.figure.Bars;
import dev.smolt.report.internal.figure.Colour;
import dev.smolt.report.internal.figure.Figure;
import dev.smolt.report.internal.figure.Plot;
import dev.smolt.report.internal.output.Results;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The ages and lengths of a cohort's smolts. Fish that are alike have one of each, which a sentence
 * gives better than a bar.
 *
 * @param known enough of the cohort to tell what there is to draw
 */
record SmoltFigure(LifeHistory river, Fates known) {
  /** Bins with a smaller share of the smolts than this do not widen the axis. */
  private static final double VISIBLE = 1e-4;

  void addTo(Results results) {
    addTo(results, "the whole cohort", () -> known);
  }

  /** {@code whose} says which fish {@code cohort} gives. */
  void addTo(Results results, String whose, Supplier<Fates> cohort) {
    if (river.fishAreAlike() || Doubt.isNoSmolts(known.total(Count.TO_SEA))) {
      return;
    }
    // Smolts may be so rare that none is drawn.
    Supplier<Fates> smolts =
        () -> Optional.of(cohort.get()).filter(f -> f.total(Count.TO_SEA) > 0).orElse(known);
    String start = "The smolts of " + whose + ": ";
    if (Palette.seaAges(List.of(known)).size() == 1) {
      results.figure("smolts", start + "their lengths on going to sea.", () -> sizes(smolts.get()));
      return;
    }
    results.figure(
        "smolts",
        start
            + "(a) their ages on going to sea, also among those that return as adults, and (b) their lengths, with the ages stacked.",
        () -> {
          Fates fates = smolts.get();
          return Figure.row(ages(fates), sizes(fates));
        });
  }

  private static Bars ages(Fates fates) {
    List<Palette.SeaAges> groups = Palette.seaAges(List.of(fates));
    Function<Count, double[]> shares =
        count ->
            groups.stream()
                .mapToDouble(ages -> ages.sum(fates, count) / fates.total(count))
                .toArray();
    List<String> names =
        groups.stream()
            .map(ages -> ages.first() + (ages.last() > ages.first() ? "+" : ""))
            .toList();
    return new Bars(
            "Age on going to sea (years)", names, Axis.of("Share of fish").percent().fromZero())
        .series("Smolts", shares.apply(Count.TO_SEA), Colour.LIGHT_GREY)
        .series("Returning adults", shares.apply(Count.RETURNING), Colour.GREY);
  }

  private static Plot sizes(Fates fates) {
    List<Palette.SeaAges> groups = Palette.seaAges(List.of(fates));
    List<double[]> byMm = groups.stream().map(ages -> sharesByMm(fates, ages)).toList();
    IntSummaryStatistics seen =
        byMm.stream()
            .flatMapToInt(mm -> IntStream.range(0, mm.length).filter(i -> mm[i] > VISIBLE))
            .summaryStatistics();
    int bin = seen.getMax() - seen.getMin() < 30 ? 2 : 5;
    int first = seen.getMin() / bin * bin;
    Plot plot =
        new Plot(
            Axis.of("Fork length on going to sea (mm)")
                .range(first - 2.0 * bin, seen.getMax() + 3.0 * bin),
            Axis.of("Share of smolts, per " + bin + " mm").percent().fromZero());
    for (int from = first; from <= seen.getMax(); from += bin) {
      double base = 0;
      for (int i = 0; i < groups.size(); i++) {
        double share = Arrays.stream(byMm.get(i)).skip(from).limit(bin).sum();
        Palette.SeaAges ages = groups.get(i);
        plot.box("At " + ages.words(), from, from + bin, base, base + share, ages.colour());
        base += share;
      }
    }
    return plot;
  }

  private static double[] sharesByMm(Fates fates, Palette.SeaAges ages) {
    List<double[]> each = ages.in(fates).mapToObj(fates::smoltsByMm).toList();
    double smolts = fates.total(Count.TO_SEA);
    return IntStream.range(0, each.get(0).length)
        .mapToDouble(mm -> each.stream().mapToDouble(byMm -> byMm[mm]).sum() / smolts)
        .toArray();
  }
}
