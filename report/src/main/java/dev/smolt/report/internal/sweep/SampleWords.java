package dev.smolt.report.internal.sweep;

import static dev.smolt.report.internal.sweep.SweepReport.amount;
import static java.util.stream.Collectors.joining;

import dev.smolt.data.internal.text.Numbers;
import dev.smolt.report.internal.output.Results;
import dev.smolt.report.internal.scenario.KeyWords;
import dev.smolt.studies.Measure;
import dev.smolt.studies.Measure.Kind;
import dev.smolt.studies.internal.design.SampledDesign;
import dev.smolt.studies.internal.sweep.Columns;
import dev.smolt.studies.internal.sweep.Columns.Summary;
import java.util.List;

/** What draws from distributions show. Their shares are chances, if the distributions are right. */
record SampleWords(SampledDesign design, Columns columns) {
  private static final int KEYS_NAMED = 3;

  void addTo(Results results) {
    results
        .basis(
            "What was drawn, each independently: %s. Every other value is the scenario's. There are %s, from %s (seed %d)."
                .formatted(
                    design.varied().stream()
                        .map(vary -> KeyWords.withKey(vary.key()) + " from " + vary.value())
                        .collect(joining("; ")),
                    Numbers.count(design.runs(), "run"),
                    Numbers.count(design.samples(), "Sobol sample"),
                    design.seed()))
        .basis(
            "The intervals and chances are only as good as those distributions, and hold no doubt about other values or about the model.");
    List<Measure> leading = SweepReport.leading(columns);
    if (leading.isEmpty()) {
      return;
    }
    results.answer(
        "Given the doubt in %s, %s.%s"
            .formatted(
                doubted(),
                leading.stream().map(this::interval).collect(joining(", and ")),
                replacement(leading.get(leading.size() - 1))));
    columns.of(Kind.FITNESS).stream()
        .skip(1)
        .forEach(r0 -> results.finding(KeyWords.raised(interval(r0)) + "." + replacement(r0)));
    columns.of(Kind.CATEGORY).stream().map(this::winners).forEach(results::finding);
  }

  private String doubted() {
    return design.varied().size() > KEYS_NAMED
        ? design.varied().size() + " parameters"
        : design.varied().stream()
            .map(vary -> "the " + KeyWords.phrase(vary.key()))
            .collect(joining(" and "));
  }

  private String interval(Measure measure) {
    Summary s = columns.summary(measure);
    return "%s has a median of %s (95%% interval %s to %s)"
        .formatted(
            MeasureWords.phrase(measure),
            amount(measure, s.median()),
            amount(measure, s.low()),
            amount(measure, s.high()));
  }

  private String replacement(Measure measure) {
    return MeasureWords.isR0(measure)
        ? " It is 1 or more, so that the fish replace themselves, %s."
            .formatted(chance(columns.share(measure, value -> value >= 1)))
        : "";
  }

  private String winners(Measure category) {
    List<String> words = columns.words(category);
    return words.stream()
        .sorted()
        .map(word -> word + " " + chance(columns.share(category, v -> v == words.indexOf(word))))
        .collect(joining("; ", MeasureWords.of(category) + ": ", "."));
  }

  /** A sample cannot show that a thing is certain, or impossible. */
  private static String chance(double share) {
    if (share == 0 || share == 1) {
      return share == 0 ? "in no draw" : "in every draw";
    }
    return "with a chance of " + Numbers.percent(share);
  }
}
