package dev.smolt.report.internal.atlantic;

import dev.smolt.data.internal.text.Numbers;
import dev.smolt.models.atlantic.SalmonCohort;
import dev.smolt.report.internal.answer.Change;
import dev.smolt.report.internal.figure.Bars;
import dev.smolt.report.internal.figure.Colour;
import dev.smolt.report.internal.figure.Figure;
import dev.smolt.report.internal.output.Results;
import dev.smolt.report.internal.output.TextTable;
import dev.smolt.studies.internal.Turn;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Cohorts of the same fry in different rivers. */
final class ChangeResults {
  record Case(String key, String name, SalmonCohort cohort) {
    double perThousand(Turn turn, int years) {
      return turn.groups(cohort).stream()
          .filter(group -> group.years() == years)
          .mapToDouble(group -> 1000 * group.perFry())
          .sum();
    }
  }

  private ChangeResults() {}

  static void add(List<Case> cases, Results results) {
    List<SalmonCohort> cohorts = cases.stream().map(Case::cohort).toList();
    double[] r0 = cohorts.stream().mapToDouble(SalmonCohort::r0).toArray();
    results.answer(new Change("R0", r0).withGivenRules().inWords()).basis(CohortResults.SWITCHES);
    for (Case one : cases) {
      CohortResults.describe(
          one.cohort, results.json().put("r0_" + one.key, one.cohort.r0()).putObject(one.key));
      CohortResults.unfinished(one.cohort)
          .ifPresent(doubt -> results.warning(doubt + " (" + one.name + ")"));
    }
    results.json().putNull("r0_evolved_rules");
    TextTable table =
        new TextTable(
            "Fish per 1,000 fry",
            Stream.concat(Stream.of("Stage", "When"), cases.stream().map(Case::name)).toList());
    List<Object[]> tidy = new ArrayList<>();
    List<Bars> panels = new ArrayList<>();
    for (Turn turn : Turn.values()) {
      List<Integer> years = CohortResults.years(turn, cohorts);
      for (int year : years) {
        Stream<String> numbers =
            cases.stream().map(one -> Numbers.fixed(one.perThousand(turn, year), 3));
        table.row(Stream.concat(Stream.of(turn.title, turn.when(year)), numbers).toArray());
      }
      for (int year : turn.years(cohorts)) {
        cases.forEach(
            one ->
                tidy.add(
                    new Object[] {one.key, turn.key, year, one.perThousand(turn, year) / 1000}));
      }
      Bars bars = CohortResults.byYear(turn, years);
      for (int i = 0; i < cases.size(); i++) {
        Case one = cases.get(i);
        bars.series(
            one.name,
            years.stream().mapToDouble(year -> one.perThousand(turn, year)).toArray(),
            Colour.nth(i));
      }
      if (!years.isEmpty()) {
        panels.add(bars);
      }
    }
    results
        .table(table)
        .csv(
            "comparison.csv",
            List.of("case", "stage", "age_or_sea_winters", "per_fry"),
            rows -> tidy.forEach(rows::add));
    if (!panels.isEmpty()) {
      results.figure(
          "life-histories",
          "Fish that live to each stage, before and after the change. Ages that next to no fish reaches are left to comparison.csv.",
          () -> Figure.grid(panels));
    }
  }
}
