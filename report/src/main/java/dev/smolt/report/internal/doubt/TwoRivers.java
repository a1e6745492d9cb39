package dev.smolt.report.internal.doubt;

import static dev.smolt.report.internal.doubt.IntervalReport.text;

import dev.smolt.data.internal.text.Numbers;
import dev.smolt.report.internal.answer.Change;
import dev.smolt.report.internal.figure.Axis;
import dev.smolt.report.internal.figure.Figure;
import dev.smolt.report.internal.figure.Plot;
import dev.smolt.report.internal.output.Results;
import dev.smolt.report.internal.output.TextTable;
import dev.smolt.report.internal.scenario.KeyWords;
import dev.smolt.studies.Measure;
import dev.smolt.studies.internal.doubt.Spread;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The intervals of a change, in words, a table and a figure.
 *
 * @param cases the baseline, the short term, and the long term if there is one
 * @param draws how many there were
 */
record TwoRivers(List<Map<Measure, Spread>> cases, int draws) {
  private static final List<String> TERMS = List.of("Baseline", "Old rules", "New rules");

  void addTo(Results results) {
    List<String> heads = new ArrayList<>(List.of("Result", "Baseline"));
    terms().forEach(term -> heads.add("Change, " + KeyWords.lowered(TERMS.get(term))));
    TextTable main = new TextTable("With 95% intervals (pt is percentage points):", heads);
    TextTable rules = new TextTable("Thresholds, with 95% intervals:", heads);
    cases
        .get(0)
        .keySet()
        .forEach(m -> addRows(m, m.kind() == Measure.Kind.THRESHOLD ? rules : main));
    results.table(main);
    if (cases.get(0).keySet().stream().anyMatch(m -> m.kind() == Measure.Kind.THRESHOLD)) {
      results.reportTable(rules);
    }
    IntervalReport.fitness(cases.get(0)).stream()
        .filter(measure -> cases.stream().allMatch(one -> one.containsKey(measure)))
        .findFirst()
        .ifPresent(lead -> lead(lead, results));
  }

  private void lead(Measure measure, Results results) {
    double[] values =
        IntStream.range(0, cases.size()).mapToDouble(i -> of(measure, i).value()).toArray();
    Change change =
        new Change(IntervalReport.named(measure), values)
            .withAsides(terms().mapToObj(term -> aside(measure, term)).toList());
    boolean evolves = !results.json().path("r0_evolved_rules").isNull();
    Spread first = change(measure, 1);
    String unsettled =
        first.low() < 0 && first.high() > 0
            ? "The change may raise or lower %s: the draws go both ways. At the scenario's own values, "
                .formatted(IntervalReport.named(measure))
            : "";
    String words = (evolves ? change : change.withGivenRules()).inWords();
    results.answer(
        (unsettled.isEmpty() ? words : unsettled + KeyWords.lowered(words))
            + OneRiver.ifOutside(first));
    results.finding(
        terms()
            .mapToObj(
                term -> losses(measure, term) + " under the " + KeyWords.lowered(TERMS.get(term)))
            .collect(Collectors.joining(", and in ", "The change is a loss in ", ".")));
    if (terms().anyMatch(term -> change(measure, term).high() > change(measure, term).low())) {
      results.figure(
          "intervals",
          "The change over the draws, each of which is the same in both rivers. The shading is the 95% interval.",
          () -> Figure.grid(terms().mapToObj(term -> histogram(measure, term)).toList()));
    }
  }

  private String aside(Measure measure, int term) {
    Spread change = change(measure, term);
    DoubleFunction<String> text = changeText(measure, change);
    return " (95%% interval of the change: %s to %s)"
        .formatted(text.apply(change.low()), text.apply(change.high()));
  }

  private String losses(Measure measure, int term) {
    return IntervalReport.chance(of(measure, term).chanceOfLoss(of(measure, 0)), draws);
  }

  /** A row of values, and a row of their intervals. */
  private void addRows(Measure measure, TextTable table) {
    List<String> values = new ArrayList<>(List.of(IntervalReport.label(measure, cases.get(0))));
    List<String> intervals = new ArrayList<>(List.of("its interval"));
    for (int i = 0; i < cases.size(); i++) {
      boolean known = cases.get(i).containsKey(measure);
      Spread spread = i > 0 && known ? change(measure, i) : of(measure, 0);
      DoubleFunction<String> text = i > 0 ? changeText(measure, spread) : text(measure, spread);
      values.add(known ? text.apply(spread.value()) : "-");
      intervals.add(known ? interval(spread, text) : "");
    }
    table.row(values.toArray()).row(intervals.toArray());
  }

  private String interval(Spread spread, DoubleFunction<String> text) {
    int found = spread.found().length;
    String some = found < draws ? "; " + Numbers.count(found, "draw") : "";
    return found == 0
        ? ""
        : "(" + text.apply(spread.low()) + " to " + text.apply(spread.high()) + some + ")";
  }

  private Plot histogram(Measure measure, int term) {
    Axis axis = Axis.of("Change in " + IntervalReport.named(measure));
    return OneRiver.histogram(isRelative(measure) ? axis.percent() : axis, change(measure, term), 0)
        .verticalLine("No change", 0)
        .title(TERMS.get(term));
  }

  private Spread change(Measure measure, int term) {
    Spread before = of(measure, 0);
    return isRelative(measure)
        ? of(measure, term).relativeTo(before)
        : of(measure, term).minus(before);
  }

  /** Fitness changes by a share, unless a baseline has none to take a share of. */
  private boolean isRelative(Measure measure) {
    Spread before = of(measure, 0);
    return measure.kind() == Measure.Kind.FITNESS
        && before.value() > 0
        && before.chanceUnder(Double.MIN_NORMAL) == 0;
  }

  /** A small change, or a narrow interval, gets another decimal. */
  private DoubleFunction<String> changeText(Measure measure, Spread spread) {
    boolean fine =
        DoubleStream.of(spread.value(), spread.low(), spread.high(), spread.high() - spread.low())
            .anyMatch(share -> share != 0 && Math.abs(share) < 0.001);
    int decimals = fine ? 2 : 1;
    DoubleFunction<String> size =
        isRelative(measure)
            ? share -> Numbers.fixed(100 * share, decimals) + "%"
            : measure.kind() == Measure.Kind.SHARE
                ? share -> Numbers.fixed(100 * share, decimals) + " pt"
                : text(measure, spread);
    return change -> Double.isNaN(change) ? "-" : (change > 0 ? "+" : "") + size.apply(change);
  }

  private IntStream terms() {
    return IntStream.range(1, cases.size());
  }

  private Spread of(Measure measure, int inCase) {
    return Objects.requireNonNull(cases.get(inCase).get(measure));
  }
}
