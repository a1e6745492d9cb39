package dev.smolt.report.internal.lifehistory;

import dev.smolt.models.lifehistory.Choice;
import dev.smolt.models.lifehistory.Fates;
import dev.smolt.models.lifehistory.Sample;
import dev.smolt.report.internal.figure.Axis;
import dev.smolt.report.internal.figure.Colour;
import dev.smolt.report.internal.figure.Plot;
import dev.smolt.report.internal.figure.Style;
import dev.smolt.report.internal.output.Results;
import dev.smolt.studies.lifehistory.Simulated;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The figures of what became of a cohort. */
final class CohortFigures {
  private static final List<Fate> SHOWN = List.of(Fate.ALIVE, Fate.MATURING, Fate.TO_SEA);

  private CohortFigures() {}

  static void fates(Results results, Simulated simulated, int lastAge) {
    Counted counted = new Counted(simulated.rules().river());
    Fates exact = simulated.exact();
    Sample sample = simulated.sample();
    results.figure(
        "fates",
        "Of "
            + counted.fry()
            + ", the shares that are in fresh water on Jan 1, start maturing or go to sea at each age. Lines and hollow points are exact; solid points are the fish drawn at random, with 95% intervals. Every age is in cohort.csv.",
        () -> {
          double[] ages = IntStream.rangeClosed(0, lastAge).asDoubleStream().toArray();
          Plot plot =
              new Plot(
                  Axis.of("Age (years)").whole(),
                  Axis.of("Share of " + counted.fry() + " (log scale)").log());
          addFate(plot, Fate.ALIVE, Colour.BLACK, ages, exact, sample);
          addFate(plot, Fate.MATURING, Palette.of(Choice.MATURE), ages, exact, sample);
          addFate(plot, Fate.TO_SEA, Palette.of(Choice.SMOLT), ages, exact, sample);
          return plot;
        });
  }

  private static void addFate(
      Plot plot, Fate fate, Colour colour, double[] ages, Fates exact, Sample sample) {
    double[] shares =
        Arrays.stream(ages)
            .map(age -> fate.of(exact, (int) age))
            .map(share -> share < 1e-7 ? Double.NaN : share)
            .toArray();
    if (Arrays.stream(shares).allMatch(Double::isNaN)) {
      return;
    }
    double[] beside = Arrays.stream(ages).map(age -> age + 0.08).toArray();
    double[] drawn = Arrays.stream(ages).map(age -> fate.of(sample.fates(), (int) age)).toArray();
    Style.Marker shape = Style.Marker.nth(SHOWN.indexOf(fate));
    plot.line(fate.label, ages, shares, colour.solid())
        .points("", ages, shares, colour.dashed().with(shape))
        .points(fate.label, beside, drawn, colour.solid().with(shape))
        .errorBars(
            beside,
            Arrays.stream(drawn)
                .map(share -> share > 0 ? sample.interval(share).from() : Double.NaN)
                .toArray(),
            Arrays.stream(drawn)
                .map(share -> share > 0 ? sample.interval(share).to() : Double.NaN)
                .toArray(),
            colour);
  }
}
