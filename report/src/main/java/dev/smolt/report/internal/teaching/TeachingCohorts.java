package dev.smolt.report.internal.teaching;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.smolt.data.internal.text.Numbers;
import dev.smolt.models.teaching.TeachingCohort;
import dev.smolt.models.teaching.TeachingCohort.Count;
import dev.smolt.models.teaching.TeachingModel;
import dev.smolt.models.teaching.TeachingRules;
import dev.smolt.report.internal.answer.Change;
import dev.smolt.report.internal.figure.Axis;
import dev.smolt.report.internal.figure.Bars;
import dev.smolt.report.internal.figure.Colour;
import dev.smolt.report.internal.output.Results;
import dev.smolt.report.internal.output.TextTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Cohorts as results: one simulated, or three around a change. */
final class TeachingCohorts {

  private static final List<String> COLUMNS =
      List.of(
          "case",
          "age",
          "deciding",
          "maturing",
          "spawning",
          "stream_eggs",
          "to_sea",
          "sea_eggs",
          "mean_smolt_mm");

  /** Ages that a smaller share of the first August's fish reach are left to the CSV and JSON. */
  private static final double WORTH_A_ROW = 0.001;

  /** A cohort, with its names for programs and for people. */
  private record Case(String key, String label, TeachingCohort cohort, int lastAge) {
    double at(Count count, int age) {
      return age <= lastAge ? cohort.at(count, age) : 0;
    }

    boolean reaches(int age) {
      return at(Count.DECIDING, age) >= WORTH_A_ROW * at(Count.DECIDING, 1);
    }

    /** The columns from {@code deciding} on. */
    List<Double> row(int age) {
      return List.of(
          at(Count.DECIDING, age),
          at(Count.MATURING, age),
          at(Count.SPAWNING, age),
          at(Count.STREAM_EGGS, age),
          at(Count.TO_SEA, age),
          at(Count.SEA_EGGS, age),
          at(Count.SMOLT_MM, age) / at(Count.TO_SEA, age));
    }
  }

  private TeachingCohorts() {}

  static void addSimulation(
      TeachingModel model, TeachingCohort exact, TeachingCohort drawn, long fish, Results results) {
    results.answer(
        "Of all fry, %s go to sea, and %s to mature in the stream. %s"
            .formatted(
                Numbers.percent(exact.total(Count.TO_SEA)),
                exact.total(Count.MATURING) == 0
                    ? "none begins"
                    : Numbers.percent(exact.total(Count.MATURING)) + " begin",
                PlanResults.worth(model, exact.eggs(), results)));
    results.finding(
        "As a check, %s simulated fish averaged %s eggs (standard error %s), against the exact %s."
            .formatted(
                Numbers.count(fish),
                Numbers.significant(drawn.eggs(), 4),
                Numbers.significant(drawn.eggsStandardError(), 2),
                Numbers.significant(exact.eggs(), 4)));
    PlanResults.explain(model, results);
    results
        .json()
        .put("expected_eggs", exact.eggs())
        .put("mean_eggs", drawn.eggs())
        .put("mean_eggs_se", drawn.eggsStandardError())
        .put("r0", model.eggSurvival() * exact.eggs());
    add(
        List.of(
            new Case("exact", "Exact", exact, model.lastAge()),
            new Case("simulated", "Simulated", drawn, model.lastAge())),
        results);
  }

  static void addChange(
      TeachingRules old,
      double r0Fixed,
      TeachingRules evolved,
      List<TeachingCohort> cohorts,
      Results results) {
    TeachingModel before = old.model();
    TeachingModel after = evolved.model();
    results.answer(new Change("R0", old.r0(), r0Fixed, evolved.r0()).inWords());
    PlanResults.explain(before, results);
    results.basis(Change.RULES);
    String was = PlanResults.smoltsWhen(old);
    String becomes = PlanResults.smoltsWhen(evolved);
    results.finding(
        "At age 1, parr smolt %s under the old rules, and %s under the new."
            .formatted(was, was.equals(becomes) ? "the same, to the nearest mm," : becomes));
    if (before.mortality().m0() == after.mortality().m0()
        && before.mortality().m1() != after.mortality().m1()) {
      results.notice(
          "m1 goes from "
              + Numbers.plain(before.mortality().m1())
              + " to "
              + Numbers.plain(after.mortality().m1())
              + " mm; unless survival.m0 and survival.m1 are given, it follows the monthly growth and the fry's length");
    }
    results
        .json()
        .put("r0_baseline", old.r0())
        .put("r0_fixed_rules", r0Fixed)
        .put("r0_evolved_rules", evolved.r0());
    PlanResults.decisions(old, results.json().putArray("decisions_baseline"));
    PlanResults.decisions(evolved, results.json().putArray("decisions_evolved"));
    add(
        List.of(
            new Case("baseline", "Baseline", cohorts.get(0), before.lastAge()),
            new Case("fixed_rules", "Old rules", cohorts.get(1), after.lastAge()),
            new Case("evolved_rules", "New rules", cohorts.get(2), after.lastAge())),
        results);
  }

  private static void add(List<Case> cases, Results results) {
    TextTable table =
        new TextTable(
            "Shares of all fry:",
            "Cohort",
            "Age",
            "Alive on Sep 1",
            "Spawn in stream",
            "Go to sea",
            "Smolt length (mm)");
    ArrayNode list = results.json().putArray("ages");
    List<List<Object>> lines = new ArrayList<>();
    for (Case c : cases) {
      for (int age = 1; age <= c.lastAge && c.at(Count.DECIDING, age) > 0; age++) {
        List<Double> row = c.row(age);
        if (c.reaches(age)) {
          table.row(
              c.label,
              age,
              Numbers.percent(c.at(Count.DECIDING, age)),
              Numbers.percent(c.at(Count.SPAWNING, age)),
              Numbers.percent(c.at(Count.TO_SEA, age)),
              Numbers.fixed(row.get(row.size() - 1), 1));
        }
        ObjectNode json = list.addObject().put("case", c.key).put("age", age);
        IntStream.range(0, row.size()).forEach(i -> json.put(COLUMNS.get(i + 2), row.get(i)));
        lines.add(Stream.<Object>concat(Stream.of(c.key, age), row.stream()).toList());
      }
    }
    results
        .table(table)
        .csv("ages.csv", COLUMNS, rows -> lines.forEach(line -> rows.add(line.toArray())));
    int[] ages =
        IntStream.rangeClosed(1, cases.stream().mapToInt(Case::lastAge).max().orElseThrow())
            .filter(
                age -> cases.stream().anyMatch(c -> c.reaches(age) && c.at(Count.TO_SEA, age) > 0))
            .toArray();
    if (ages.length > 0) {
      results.figure(
          "smolt-ages",
          "The share of all fry that go to sea at each age. Ages that next to no fish reaches are left to ages.csv.",
          () -> smoltAges(cases, ages));
    }
  }

  private static Bars smoltAges(List<Case> cases, int[] ages) {
    List<String> names = Arrays.stream(ages).mapToObj(Integer::toString).toList();
    Bars bars = new Bars("Age on going to sea (years)", names, Axis.of("Share of fry").percent());
    for (Case c : cases) {
      double[] shares = Arrays.stream(ages).mapToDouble(age -> c.at(Count.TO_SEA, age)).toArray();
      bars.series(c.label, shares, Colour.nth(cases.indexOf(c)));
    }
    return bars;
  }
}
