package dev.smolt.report.internal.coho;

import dev.smolt.data.internal.text.Numbers;
import dev.smolt.models.Sex;
import dev.smolt.models.coho.CohoCohort;
import dev.smolt.report.internal.answer.Change;
import dev.smolt.report.internal.figure.Bars;
import dev.smolt.report.internal.figure.Colour;
import dev.smolt.report.internal.figure.Figure;
import dev.smolt.report.internal.output.Results;
import dev.smolt.report.internal.output.TextTable;
import dev.smolt.studies.coho.CohoStudy;
import dev.smolt.studies.coho.SexOutcome;
import dev.smolt.studies.internal.CohoNames;
import java.util.ArrayList;
import java.util.List;

/** A changed population under its old switch points, and under new ones. */
final class ChangeResults {
  private static final List<String> NAMES = List.of("Baseline", "Old rules", "New rules");
  private static final List<String> KEYS = List.of("baseline", "fixed_rules", "evolved_rules");

  private ChangeResults() {}

  static void add(CohoStudy.Compared compared, Results results) {
    List<List<SexOutcome>> bySex = compared.bySex();
    addR0(compared.r0(), results);
    TextTable table =
        new TextTable(
            "Fitness, switch points (k, per month) and the shares of spawners:",
            "Sex",
            "Case",
            "Mean fitness",
            "Age 4 below k",
            "Age 2 above k",
            "At age 2",
            "At age 3",
            "At age 4");
    List<Bars> panels = new ArrayList<>();
    for (List<SexOutcome> cases : bySex) {
      Sex sex = cases.get(0).sex();
      Bars bars = CohoFigures.barsByAge(sex);
      for (int i = 0; i < cases.size(); i++) {
        SexOutcome outcome = cases.get(i);
        double[] shares =
            SexOutcome.AGES.stream().mapToDouble(outcome.cohort()::shareOfSpawners).toArray();
        table.row(
            CohoNames.plural(sex),
            NAMES.get(i),
            outcome.cohort().meanFitness(),
            outcome.lateBelowK(),
            outcome.earlyAboveK(),
            Numbers.percent(shares[0]),
            Numbers.percent(shares[1]),
            Numbers.percent(shares[2]));
        bars.series(NAMES.get(i), shares, Colour.nth(i));
        RuleResults.describe(
            outcome,
            results.json().withObjectProperty(KEYS.get(i)).putObject(outcome.sex().word()));
      }
      panels.add(bars);
      String was = RuleResults.inWords(cases.get(0));
      String becomes = RuleResults.inWords(cases.get(2));
      results.finding(
          "Under the old rules, %s return at %s. Under the new they return %s."
              .formatted(
                  sex.word() + "s",
                  was,
                  was.equals(becomes) ? "in the same way" : "at " + becomes));
    }
    results
        .finding(RuleResults.K)
        .table(table)
        .csv(
            "comparison.csv",
            List.of("sex", "case", "age", "share_of_spawners", "spawners_per_fry", "mean_fitness"),
            rows -> bySex.forEach(cases -> rows(cases, rows)))
        .figure(
            "spawner-ages",
            "Ages of spawners before the change, and after it under the old rules and the new.",
            () -> Figure.panels(2, panels));
  }

  private static void addR0(double[] r0, Results results) {
    for (int i = 0; i < r0.length; i++) {
      results.json().put("r0_" + KEYS.get(i), r0[i]);
    }
    results.answer(
        Double.isNaN(r0[0])
            ? "Females leave no eggs in the baseline, so the change has no relative R0."
            : new Change("relative R0", r0).inWords());
    RuleResults.explain(results);
    results
        .basis(
            "This model has no egg survival, so R0 is relative: the females' fitness as a multiple of the baseline's, which is taken as 1.")
        .basis(Change.RULES);
  }

  private static void rows(List<SexOutcome> cases, Results.Rows rows) {
    for (int i = 0; i < cases.size(); i++) {
      CohoCohort cohort = cases.get(i).cohort();
      for (int age : SexOutcome.AGES) {
        rows.add(
            cases.get(i).sex().word(),
            KEYS.get(i),
            age,
            cohort.shareOfSpawners(age),
            cohort.spawnersPerFry(age),
            cohort.meanFitness());
      }
    }
  }
}
