package dev.smolt.report.internal.doubt;

import dev.smolt.data.internal.text.Numbers;
import dev.smolt.report.internal.answer.R0Words;
import dev.smolt.report.internal.figure.Axis;
import dev.smolt.report.internal.figure.Colour;
import dev.smolt.report.internal.figure.Figure;
import dev.smolt.report.internal.figure.Plot;
import dev.smolt.report.internal.output.Results;
import dev.smolt.report.internal.output.TextTable;
import dev.smolt.report.internal.scenario.KeyWords;
import dev.smolt.studies.Measure;
import dev.smolt.studies.internal.doubt.Spread;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;

/** The intervals of one river's results, in words, a table and a figure. */
record OneRiver(Map<Measure, Spread> spreads, int draws) {
  private static final int BINS = 30;
  private static final int PANELS = 4;

  void addTo(Results results) {
    List<Measure> fitness = IntervalReport.fitness(spreads);
    fitness.stream()
        .limit(1)
        .forEach(measure -> results.answer(inWords(measure) + ifOutside(of(measure)) + smolts()));
    TextTable table =
        new TextTable(
            "95% intervals:", "Result", "Value", "Median", "Low", "High", "Draws with a value");
    spreads.forEach(
        (measure, s) -> {
          DoubleFunction<String> text = IntervalReport.text(measure, s);
          table.row(
              IntervalReport.label(measure, spreads),
              text.apply(s.value()),
              text.apply(s.median()),
              text.apply(s.low()),
              text.apply(s.high()),
              s.found().length);
        });
    List<Measure> shown =
        Stream.concat(
                fitness.stream().limit(1),
                spreads.keySet().stream().filter(m -> !fitness.contains(m)))
            .filter(this::varies)
            .limit(PANELS)
            .toList();
    results.table(table);
    if (!shown.isEmpty()) {
      results.figure(
          "intervals",
          "The main results over the draws. The shading is the 95% interval, and the line marked Scenario is the result of the scenario's own values.",
          () -> Figure.grid(shown.stream().map(this::histogram).toList()));
    }
  }

  private String inWords(Measure measure) {
    Spread s = of(measure);
    DoubleFunction<String> text = IntervalReport.text(measure, s);
    String interval =
        "%s is %s, with a 95%% interval from %s to %s"
            .formatted(
                KeyWords.raised(IntervalReport.named(measure)),
                text.apply(s.value()),
                text.apply(s.low()),
                text.apply(s.high()));
    if (!IntervalReport.isR0(measure)) {
      return interval + ".";
    }
    return R0Words.seemsSet(s.value())
        ? interval + "; but " + R0Words.SET
        : interval + "; it is under 1 in " + IntervalReport.chance(s.chanceUnder(1), draws) + ".";
  }

  /** A sentence to follow a value that lies outside its own interval, or else nothing. */
  static String ifOutside(Spread s) {
    double rounding = 1e-6 * Math.max(1, Math.abs(s.value()));
    return s.value() < s.low() - rounding || s.value() > s.high() + rounding
        ? " The result of the scenario's own values lies outside its interval, so the draws may be of another river."
        : "";
  }

  private String smolts() {
    Spread s = spreads.get(Measure.SMOLTS_PER_FRY);
    return s == null
        ? ""
        : " Of the fry, %s live to go to sea (%s to %s)."
            .formatted(
                Numbers.percent(s.value()), Numbers.percent(s.low()), Numbers.percent(s.high()));
  }

  private boolean varies(Measure measure) {
    Spread s = of(measure);
    return s.high() - s.low() > 1e-3 * Math.abs(s.median());
  }

  private Plot histogram(Measure measure) {
    Spread s = of(measure);
    Axis axis = Axis.of(IntervalReport.label(measure, spreads));
    boolean isR0 = IntervalReport.isR0(measure);
    Plot plot =
        histogram(
            measure.kind() == Measure.Kind.SHARE ? axis.percent() : axis, s, isR0 ? 1 : s.median());
    plot.verticalLine("Scenario", s.value());
    return isR0 ? plot.replacementOnX() : plot;
  }

  /** The bins reach to a value that the axis will show, so that none is too thin to see. */
  static Plot histogram(Axis axis, Spread spread, double reaching) {
    double[] found = spread.found();
    double low = Arrays.stream(found).reduce(reaching, Math::min);
    double high = Math.max(Math.nextUp(low), Arrays.stream(found).reduce(reaching, Math::max));
    double[] counts = new double[BINS];
    for (double value : found) {
      counts[Math.min(BINS - 1, (int) ((value - low) / (high - low) * BINS))]++;
    }
    return new Plot(axis, Axis.of("Draws").whole())
        .shade("", spread.low(), spread.high(), Colour.GREY)
        .histogram("", Plot.spaced(low, high, BINS + 1), counts, Colour.BLUE);
  }

  private Spread of(Measure measure) {
    return Objects.requireNonNull(spreads.get(measure));
  }
}
