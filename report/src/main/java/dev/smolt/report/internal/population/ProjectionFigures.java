package dev.smolt.report.internal.population;

import dev.smolt.models.population.Series;
import dev.smolt.report.internal.figure.Axis;
import dev.smolt.report.internal.figure.Colour;
import dev.smolt.report.internal.figure.Figure;
import dev.smolt.report.internal.figure.Plot;
import dev.smolt.report.internal.output.Results;
import dev.smolt.studies.internal.population.Forecast;
import dev.smolt.studies.internal.population.Projected;
import dev.smolt.studies.internal.population.Year;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The years in pictures. */
record ProjectionFigures(Projected projected) {
  private static final String BANDS = "Lines are medians, and bands hold 95% of the runs.";
  private static final Axis YEAR = Axis.of("Year").whole();
  private static final List<Colour> COLOURS = List.of(Colour.BLUE, Colour.VERMILION);

  void addTo(Results results) {
    String spawners =
        hasAny(Series.ADULTS)
            ? "Females that return from the sea. "
            : "Females that spawn in the stream; none returns from the sea. ";
    if (projected.forecasts().stream()
        .anyMatch(one -> one.last().quasiExtinction() + one.last().extinction() > 0)) {
      results.figure(
          "adults",
          "(a) "
              + spawners
              + BANDS
              + " (b) The chance that the population has had a year with too few spawners, or has no fish left.",
          () -> Figure.row(adults(), risk()));
    } else {
      results.figure(
          "adults", spawners + BANDS + " No run has a year with too few spawners.", this::adults);
    }
    projected
        .change()
        .ifPresent(
            change ->
                results.figure(
                    "difference",
                    "Each changed run less the baseline run that had the same luck. " + BANDS,
                    () -> difference(change.difference())));
    results.figure(
        "life-histories",
        "The young fish, and how they live. A year without such fish in any run is left blank. "
            + BANDS,
        () -> Figure.panels(2, lives()));
    if (projected.forecasts().stream().anyMatch(forecast -> forecast.evolution().isPresent())) {
      results.figure(
          "evolution",
          "How far each year's thresholds lie above the baseline's best ones, and the R0 of that year's fry, among runs that still have fry. A dashed line is the shift that gives the most eggs in the last year's river. "
              + BANDS,
          () -> Figure.row(shifts(), r0()));
    }
  }

  private Plot adults() {
    return hasAny(Series.ADULTS) ? counts(Series.ADULTS, "Sea-run females") : residents();
  }

  private Plot residents() {
    return counts(Series.RESIDENTS, "Resident females that spawn");
  }

  private List<Plot> lives() {
    List<Plot> panels = new ArrayList<>();
    panels.add(counts(Series.FRY, "Female fry"));
    if (hasAny(Series.SMOLTS)) {
      panels.add(counts(Series.SMOLTS, "Female smolts"));
      panels.add(bands(Series.SMOLT_AGE, Axis.of("Mean smolt age (years)").fromZero()));
    }
    panels.add(r0());
    if (hasAny(Series.RESIDENTS) && hasAny(Series.ADULTS)) {
      panels.add(residents());
      panels.add(
          bands(
              Series.SEA_EGG_SHARE,
              Axis.of("Share of eggs from sea-run fish").percent().fromZero()));
    }
    return panels;
  }

  private boolean hasAny(Series series) {
    return projected.forecasts().stream()
        .flatMap(forecast -> forecast.years().stream())
        .anyMatch(year -> year.of(series).high() > 0);
  }

  private Plot risk() {
    Plot plot = new Plot(YEAR, Axis.of("Chance so far").percent().range(-0.02, 1.02));
    List<Forecast> forecasts = projected.forecasts();
    for (int i = 0; i < forecasts.size(); i++) {
      List<Year> years = forecasts.get(i).years();
      double[] xs = each(years, Year::year);
      String whose = forecasts.size() == 1 ? "" : ", " + Words.KEYS.get(i);
      Colour colour = COLOURS.get(i);
      plot.line("Quasi-extinct" + whose, xs, each(years, Year::quasiExtinction), colour.solid());
      plot.line("Extinct" + whose, xs, each(years, Year::extinction), colour.dashed());
    }
    return plot;
  }

  private static Plot difference(List<Year> years) {
    Plot plot = new Plot(YEAR, Axis.of("Difference in female spawners"));
    return draw(plot, "", years, Series.SPAWNERS, Colour.VERMILION).horizontalLine("", 0);
  }

  private Plot shifts() {
    Plot plot = bands(Series.THRESHOLD_SHIFT_MM, Axis.of("Threshold shift (mm)"));
    double[] ends = {projected.horizon().firstYear(), projected.horizon().lastYear()};
    for (int i = 0; i < projected.forecasts().size(); i++) {
      Colour colour = COLOURS.get(i);
      projected
          .forecasts()
          .get(i)
          .evolution()
          .ifPresent(best -> plot.curve("", ends, year -> best.bestShiftMm(), colour.dashed()));
    }
    return plot;
  }

  private Plot r0() {
    return bands(Series.R0, Axis.of("R0 of the year's fry").fromZero()).replacementOnY();
  }

  private Plot counts(Series series, String label) {
    return bands(series, Axis.of(label).fromZero());
  }

  private Plot bands(Series series, Axis axis) {
    Plot plot = new Plot(YEAR, axis);
    List<Forecast> forecasts = projected.forecasts();
    for (int i = 0; i < forecasts.size(); i++) {
      String name = forecasts.size() == 1 ? "" : Words.NAMES.get(i);
      draw(plot, name, forecasts.get(i).years(), series, COLOURS.get(i));
    }
    return plot;
  }

  private static Plot draw(Plot plot, String name, List<Year> years, Series series, Colour colour) {
    double[] xs = each(years, Year::year);
    double[] low = each(years, year -> year.of(series).low());
    double[] high = each(years, year -> year.of(series).high());
    double[] medians = each(years, year -> year.of(series).median());
    return years.size() == 1
        ? plot.errorBars(xs, low, high, colour).points(name, xs, medians, colour.solid())
        : plot.band("", xs, low, high, colour).line(name, xs, medians, colour.solid());
  }

  private static double[] each(List<Year> years, ToDoubleFunction<Year> value) {
    return years.stream().mapToDouble(value).toArray();
  }
}
