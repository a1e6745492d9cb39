package dev.smolt.report.internal.sweep;

import dev.smolt.data.internal.text.Numbers;
import dev.smolt.models.lifehistory.Doubt;
import dev.smolt.report.internal.figure.Axis;
import dev.smolt.report.internal.figure.Colour;
import dev.smolt.report.internal.figure.Plot;
import dev.smolt.report.internal.lifehistory.DoubtWords;
import dev.smolt.report.internal.output.Results;
import dev.smolt.report.internal.scenario.KeyWords;
import dev.smolt.report.internal.scenario.Provenance;
import dev.smolt.studies.Engine;
import dev.smolt.studies.Measure;
import dev.smolt.studies.lifehistory.Solved;
import dev.smolt.studies.sweep.Calibration;
import java.util.Collections;
import java.util.List;

/** The value that meets a target, and those that were tried. */
public final class CalibrationReport {
  private static final int NAMED = 5;

  private CalibrationReport() {}

  /** The results, under the scenario that has the value. */
  public static Results of(Calibration.Found found, Engine engine) {
    Results results = Provenance.of(found.scenario());
    String measure = found.measure().name();
    results
        .answer(
            "%s is %s when the %s is %s%s."
                .formatted(
                    MeasureWords.of(found.measure()),
                    Numbers.significant(found.achieved(), 4),
                    KeyWords.phrase(found.key()),
                    Numbers.significant(found.value(), 4),
                    KeyWords.unitAfterNumber(found.key())))
        .basis(
            "Only the %s was moved, from %s to %s, until the result met the target of %s. No data were fitted, so the value has no interval."
                .formatted(
                    KeyWords.withKey(found.key()),
                    Numbers.plain(Collections.min(found.tried().keySet())),
                    Numbers.plain(Collections.max(found.tried().keySet())),
                    Numbers.plain(found.target())))
        .basis(
            "Every other value is taken as known, so this one makes up for any error in them, and is no measurement of the river.");
    results.finding(
        "In a scenario, %s = %s gives %s = %s."
            .formatted(
                found.key(),
                Numbers.plain(found.value()),
                measure,
                Numbers.plain(found.achieved())));
    cohort(found, results);
    bounds(found, results);
    if (found.values().size() > 1) {
      results.warning(
          "several values meet the target (%s); this is the nearest to the scenario's own"
              .formatted(
                  Numbers.some(found.values().stream().map(Numbers::plain).toList(), NAMED)));
    }
    results.json().put("key", found.key()).put("value", found.value()).put("result", measure);
    results.json().put("target", found.target()).put("achieved", found.achieved());
    found.values().forEach(results.json().putArray("values")::add);
    return results
        .csv(
            "calibration.csv",
            List.of(found.key(), measure),
            rows -> found.tried().forEach((x, y) -> rows.add(x, y)))
        .figure(
            "calibration",
            "Every value that was tried, and the one that meets the target.",
            () -> plot(found))
        .signOff(
            "Found in %s. Backend: %s."
                .formatted(
                    Numbers.count(found.solves(), "solve"), Provenance.backend(engine, results)));
  }

  private static void cohort(Calibration.Found found, Results results) {
    double r0 = found.outcomes().number(Measure.R0);
    double cohortR0 = found.outcomes().number(Measure.COHORT_R0);
    if (Double.isNaN(cohortR0)) {
      return;
    }
    results.json().put("cohort_r0", cohortR0);
    if (found.measure().equals(Measure.R0) && cohortR0 != r0) {
      results.warning(
          "the fish vary, and r0 is only the average fry's: the cohort's R0 is then %s. To set that, use --target cohort_r0=%s"
              .formatted(Numbers.significant(cohortR0, 4), Numbers.plain(found.target())));
    }
    if (Doubt.isAbsurd(cohortR0)) {
      results.warning(
          "R0 is then %s, far from that of any lasting population; check the scenario's units"
              .formatted(Numbers.significant(cohortR0, 3)));
    }
    if (Doubt.isNoSmolts(found.outcomes().number(Measure.SMOLTS_PER_FRY))
        && !results.hasNoticeOf("no smolts")) {
      results.warning("the river then has no smolts; `smolt simulate` shows what its fish do");
    }
  }

  /** The doubts of {@code solve}, but for those that {@link #cohort} words for a calibration. */
  private static void bounds(Calibration.Found found, Results results) {
    Solved solved = found.solved();
    if (solved != null) {
      List<Doubt> doubts =
          solved.doubts().stream()
              .filter(d -> d.kind() != Doubt.Kind.ABSURD_R0 && d.kind() != Doubt.Kind.NO_SMOLTS)
              .toList();
      DoubtWords.of(doubts, solved.rules().river(), results).forEach(results::warning);
    }
  }

  private static Plot plot(Calibration.Found found) {
    double[] tried = found.tried().keySet().stream().mapToDouble(x -> x).toArray();
    double[] gave = found.tried().values().stream().mapToDouble(y -> y).toArray();
    boolean isR0 = MeasureWords.isR0(found.measure());
    Plot plot =
        new Plot(Axis.of(KeyWords.of(found.key())), MeasureWords.axis(found.measure()))
            .line("", tried, gave, Colour.BLUE.solid())
            .points("", tried, gave, Colour.BLUE.solid())
            .verticalLine(Numbers.significant(found.value(), 4), found.value());
    if (isR0 && found.target() == 1) {
      return plot.horizontalLine("Target: R0 = 1", 1);
    }
    plot.horizontalLine("Target", found.target());
    return isR0 ? plot.replacementOnY() : plot;
  }
}
