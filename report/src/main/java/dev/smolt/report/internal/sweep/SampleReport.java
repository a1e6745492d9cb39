package dev.smolt.report.internal.sweep;

import static dev.smolt.report.internal.sweep.MeasureWords.cell;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.smolt.data.internal.text.Numbers;
import dev.smolt.report.internal.figure.Axis;
import dev.smolt.report.internal.figure.Bars;
import dev.smolt.report.internal.figure.Colour;
import dev.smolt.report.internal.figure.Figure;
import dev.smolt.report.internal.figure.Plot;
import dev.smolt.report.internal.output.Results;
import dev.smolt.report.internal.output.TextTable;
import dev.smolt.report.internal.scenario.KeyWords;
import dev.smolt.studies.Measure;
import dev.smolt.studies.internal.numerics.SobolIndex;
import dev.smolt.studies.internal.sweep.Columns;
import dev.smolt.studies.internal.sweep.Columns.Summary;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** Draws from distributions as intervals, and as the share of the variance that each key causes. */
record SampleReport(List<String> keys, Columns columns) {
  private static final int BINS = 30;
  private static final double WIDE_ERROR = 0.1;

  void addTo(Results results) {
    if (columns.quantities().isEmpty()) {
      return;
    }
    intervals(results);
    List<Measure> spread = columns.headlines().stream().filter(columns::varies).toList();
    if (!spread.isEmpty()) {
      results.figure(
          "distributions",
          "The main results over all runs. One that never changes is left out.",
          () -> Figure.panels(2, spread.stream().map(this::histogram).toList()));
    }
    if (keys.size() > 1) {
      indices(results);
    }
  }

  private void intervals(Results results) {
    Map<Measure, Summary> all = new LinkedHashMap<>();
    columns.quantities().forEach(measure -> all.put(measure, columns.summary(measure)));
    List<Measure> headlines = columns.headlines();
    List<String> heads = List.of("Result", "Runs with one", "Mean", "2.5%", "Median", "97.5%");
    TextTable main = new TextTable("Intervals", heads);
    TextTable rest = new TextTable("Intervals of the other results", heads);
    ObjectNode json = results.json().putObject("intervals");
    all.forEach(
        (measure, s) -> {
          (headlines.contains(measure) ? main : rest)
              .row(
                  MeasureWords.of(measure),
                  s.runs(),
                  cell(measure, s.mean()),
                  cell(measure, s.low()),
                  cell(measure, s.median()),
                  cell(measure, s.high()));
          ObjectNode one = json.putObject(measure.name()).put("runs", s.runs());
          one.put("mean", s.mean()).put("sd", s.sd());
          one.put("q025", s.low()).put("median", s.median()).put("q975", s.high());
        });
    results.table(main).reportTable(rest);
    results.csv(
        "intervals.csv",
        List.of("result", "runs", "mean", "sd", "q025", "median", "q975"),
        rows ->
            all.forEach(
                (m, s) ->
                    rows.add(m.name(), s.runs(), s.mean(), s.sd(), s.low(), s.median(), s.high())));
  }

  private Plot histogram(Measure measure) {
    Plot plot =
        new Plot(MeasureWords.axis(measure), Axis.of("Runs").whole())
            .histogram("", columns.finite(measure), BINS, Colour.BLUE);
    return MeasureWords.isR0(measure) ? plot.replacementOnX() : plot;
  }

  private void indices(Results results) {
    Map<Measure, List<SobolIndex>> all = new LinkedHashMap<>();
    columns.quantities().forEach(m -> all.put(m, columns.sobolIndices(m, keys.size())));
    all.values().removeIf(List::isEmpty);
    ObjectNode json = results.json().putObject("sobol_indices");
    all.forEach(
        (measure, indices) -> {
          ObjectNode byKey = json.putObject(measure.name());
          for (int i = 0; i < keys.size(); i++) {
            SobolIndex index = indices.get(i);
            ObjectNode one = byKey.putObject(keys.get(i));
            one.put("first_order", index.first()).put("first_order_se", index.firstSe());
            one.put("total", index.total()).put("total_se", index.totalSe());
          }
        });
    results.csv(
        "sobol-indices.csv",
        List.of("result", "key", "first_order", "first_order_se", "total", "total_se"),
        rows ->
            all.forEach(
                (measure, indices) -> {
                  for (int i = 0; i < keys.size(); i++) {
                    SobolIndex s = indices.get(i);
                    rows.add(
                        measure.name(),
                        keys.get(i),
                        s.first(),
                        s.firstSe(),
                        s.total(),
                        s.totalSe());
                  }
                }));
    List<Measure> shown = columns.headlines().stream().filter(all::containsKey).toList();
    if (!shown.isEmpty()) {
      table(shown.get(0), all.getOrDefault(shown.get(0), List.of()), results);
      results.figure(
          "sobol-indices",
          "The share of each result's variance that a parameter explains by itself (first order), and with its interactions (total). Lines are two standard errors each way.",
          () ->
              Figure.panels(
                  1, shown.stream().map(m -> bars(m, all.getOrDefault(m, List.of()))).toList()));
    }
  }

  private void table(Measure measure, List<SobolIndex> indices, Results results) {
    TextTable table =
        new TextTable(
            "Shares of the variance in " + MeasureWords.phrase(measure) + " (Sobol indices)",
            "Parameter",
            "First order",
            "SE",
            "Total",
            "SE");
    for (int i = 0; i < keys.size(); i++) {
      SobolIndex s = indices.get(i);
      table.row(
          KeyWords.of(keys.get(i)),
          Numbers.fixed(s.first(), 3),
          Numbers.fixed(s.firstSe(), 3),
          Numbers.fixed(s.total(), 3),
          Numbers.fixed(s.totalSe(), 3));
    }
    results.table(table);
    if (indices.stream().anyMatch(s -> Math.max(s.firstSe(), s.totalSe()) > WIDE_ERROR)) {
      results.warning("the Sobol indices are rough; more --samples would narrow their errors");
    }
    if (columns.failed() > 0) {
      results.warning(
          "samples with a failed run are left out, which biases the Sobol indices; keep each distribution within its key's limits");
    }
  }

  private Bars bars(Measure measure, List<SobolIndex> indices) {
    Bars bars =
        new Bars("", keys.stream().map(KeyWords::of).toList(), Axis.of("Share of the variance"))
            .title(MeasureWords.of(measure))
            .horizontal();
    series(bars, "First order", Colour.BLUE, indices, SobolIndex::first, SobolIndex::firstSe);
    series(bars, "Total", Colour.ORANGE, indices, SobolIndex::total, SobolIndex::totalSe);
    return bars;
  }

  private static void series(
      Bars bars,
      String name,
      Colour colour,
      List<SobolIndex> indices,
      ToDoubleFunction<SobolIndex> value,
      ToDoubleFunction<SobolIndex> error) {
    bars.series(
        name,
        indices.stream().mapToDouble(value).toArray(),
        colour,
        indices.stream()
            .mapToDouble(s -> value.applyAsDouble(s) - 2 * error.applyAsDouble(s))
            .toArray(),
        indices.stream()
            .mapToDouble(s -> value.applyAsDouble(s) + 2 * error.applyAsDouble(s))
            .toArray());
  }
}
