package dev.smolt.report.internal.population;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.smolt.data.internal.text.Numbers;
import dev.smolt.report.internal.doubt.DrawWords;
import dev.smolt.report.internal.output.Results;
import dev.smolt.report.internal.output.TextTable;
import dev.smolt.report.internal.scenario.KeyWords;
import dev.smolt.report.internal.sweep.MeasureWords;
import dev.smolt.studies.Measure;
import dev.smolt.studies.internal.doubt.Spread;
import dev.smolt.studies.internal.population.UncertainProjection;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** How far the doubt about some keys moves a projection's main results. */
record ProjectionIntervals(UncertainProjection uncertain) {
  private record Line(String future, Measure measure, Spread spread) {
    String text(double value) {
      return measure.kind() == Measure.Kind.SHARE ? Numbers.percent(value) : Words.fish(value);
    }
  }

  void addTo(Results results) {
    results.basis(
        "The runs take turns among the draws, so the bands and chances hold both luck and the doubt in the keys. R0 and the pace of evolution are those of the scenario's own values.");
    ObjectNode json = DrawWords.add(uncertain.draws(), results);
    TextTable table =
        new TextTable("95% intervals over the draws", "Future", "Result", "Value", "Low", "High");
    List<Line> lines = lines();
    for (Line line : lines) {
      Spread s = line.spread;
      json.withObjectProperty(line.future.equals(Words.KEYS.get(0)) ? "results" : line.future)
          .putObject(line.measure.name())
          .put("value", s.value())
          .put("median", s.median())
          .put("low", s.low())
          .put("high", s.high());
      if (s.low() < s.high() && !line.measure.name().matches(".*_(low|high)")) {
        table.row(
            KeyWords.raised(line.future),
            MeasureWords.of(line.measure),
            line.text(s.value()),
            line.text(s.low()),
            line.text(s.high()));
      }
    }
    results.table(table);
    results.csv(
        "intervals.csv",
        List.of("future", "result", "value", "median", "low", "high"),
        rows -> {
          for (Line line : lines) {
            Spread s = line.spread;
            rows.add(line.future, line.measure.name(), s.value(), s.median(), s.low(), s.high());
          }
        });
  }

  private List<Line> lines() {
    List<Map<Measure, Spread>> futures = uncertain.intervals();
    List<Line> lines = new ArrayList<>();
    for (int i = 0; i < futures.size(); i++) {
      String future = Words.KEYS.get(i);
      futures.get(i).forEach((measure, spread) -> lines.add(new Line(future, measure, spread)));
    }
    if (futures.size() > 1) {
      futures
          .get(0)
          .forEach(
              (measure, before) -> {
                Spread after = Objects.requireNonNull(futures.get(1).get(measure));
                lines.add(new Line("difference", measure, after.minus(before)));
              });
    }
    return lines;
  }
}
