package dev.smolt.report.internal.lifehistory;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.smolt.data.internal.text.Numbers;
import dev.smolt.models.lifehistory.Fates;
import dev.smolt.models.lifehistory.Fates.Count;
import dev.smolt.models.lifehistory.Mix;
import dev.smolt.models.lifehistory.Rules;
import dev.smolt.report.internal.answer.Change;
import dev.smolt.report.internal.answer.R0Words;
import dev.smolt.report.internal.output.Results;
import dev.smolt.report.internal.output.TextTable;
import dev.smolt.studies.lifehistory.Compared;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * A changed river: in the short term under the old rules, and in the long term under new ones.
 *
 * @param old the baseline's rules
 * @param evolved the changed river's own
 * @param cases the baseline, the short term and the long term
 * @param shown the ages that fish reach in any of them
 */
record ComparisonResults(Rules old, Rules evolved, List<Case> cases, ShownAges shown) {
  /** A case, with its key in JSON and CSV and its name for people. */
  record Case(String key, String label, Compared.Case found) {
    double r0() {
      return found.r0();
    }

    double cohortR0() {
      return found.cohortR0();
    }

    Mix mix() {
      return found.mix();
    }
  }

  private record Statistic(
      String key, String label, ToDoubleFunction<Case> value, DoubleFunction<String> text) {}

  private static final Statistic R0 =
      new Statistic("r0", "R0 of the average fry", Case::r0, r0 -> Numbers.significant(r0, 4));
  private static final Statistic COHORT_R0 =
      new Statistic("cohort_r0", "R0", Case::cohortR0, R0.text());

  /** In the order of the columns of comparison.csv. */
  private static final List<Statistic> STATISTICS =
      List.of(
          R0,
          new Statistic(
              "to_sea",
              "Fry that live to go to sea",
              c -> c.mix().fates().total(Count.TO_SEA),
              Numbers::percent),
          new Statistic(
              "share_smolting",
              "Of fish that commit: smolt",
              c -> c.mix().smolting(),
              Numbers::percent),
          new Statistic(
              "share_maturing",
              "Of fish that commit: mature",
              c -> c.mix().maturing(),
              Numbers::percent),
          new Statistic(
              "mean_sea_age",
              "Mean age on going to sea (years)",
              c -> c.mix().meanSeaAge(),
              age -> Numbers.fixed(age, 2)),
          new Statistic(
              "mean_smolt_mm",
              "Mean smolt length (mm)",
              c -> c.mix().meanSmoltMm(),
              mm -> Numbers.fixed(mm, 1)),
          new Statistic(
              "share_of_eggs_from_sea",
              "Eggs from fish that went to sea",
              c -> c.mix().seaEggs(),
              Numbers::percent),
          COHORT_R0);

  static ComparisonResults of(Compared compared) {
    return new ComparisonResults(
        compared.baseline().rules(),
        compared.evolvedRules().rules(),
        List.of(
            new Case("baseline", "Baseline", compared.baseline()),
            new Case("fixed_rules", "Changed, old rules", compared.fixedRules()),
            new Case("evolved_rules", "Changed, new rules", compared.evolvedRules())),
        ShownAges.of(compared.evolvedRules().river(), compared.lastAgeReached(), 0));
  }

  void addTo(Results results) {
    findings(results);
    doubts(results);
    TextTable table =
        new TextTable(
            "", "Result", cases.get(0).label(), cases.get(1).label(), cases.get(2).label());
    List<Statistic> rowsShown = new ArrayList<>(STATISTICS);
    Collections.rotate(rowsShown, 1);
    if (!fishVary()) {
      rowsShown.remove(R0);
    }
    for (Statistic statistic : rowsShown) {
      double[] values = cases.stream().mapToDouble(statistic.value()).toArray();
      DoubleFunction<String> text =
          statistic.key().endsWith("r0")
              ? r0 -> Numbers.significant(r0, R0Words.digits(4, values))
              : statistic.text();
      table.row(
          Stream.concat(Stream.of(statistic.label()), Arrays.stream(values).mapToObj(text))
              .toArray());
    }
    results
        .table(table)
        .table(
            RulesSideBySide.table(
                "Lengths that commit (mm), for fish that grew as expected:",
                shown,
                old,
                "Old rules",
                evolved,
                "New rules"));
    shown.addTo(results);
    cases.forEach(c -> results.json().put("r0_" + c.key(), c.r0()));
    cases.forEach(c -> results.json().put("cohort_r0_" + c.key(), c.cohortR0()));
    cases.forEach(c -> json(c, results.json().putObject(c.key())));
    results.csv(
        "comparison.csv",
        Stream.concat(Stream.of("case"), STATISTICS.stream().map(Statistic::key)).toList(),
        rows ->
            cases.forEach(
                c ->
                    rows.add(
                        Stream.<Object>concat(
                                Stream.of(c.key()),
                                STATISTICS.stream().map(m -> m.value().applyAsDouble(c)))
                            .toArray())));
    results.csv("cohorts.csv", List.of("case", "age", "outcome", "share"), this::cohortRows);
    RulesResults.saveThresholds("thresholds.csv", old, results);
    RulesResults.saveThresholds("evolved-thresholds.csv", evolved, results);
  }

  private void findings(Results results) {
    if (old.river().equals(evolved.river())) {
      results.notice(
          "note: the two rivers are the same; say what differs with --change, or name a second scenario");
    }
    results.answer(
        new Change("R0", cases.stream().mapToDouble(Case::cohortR0).toArray()).inWords());
    new Counted(old.river()).explain(results);
    results.basis(Change.RULES);
    RuleWords.departure(evolved.river()).ifPresent(results::closing);
    if (cases.stream().anyMatch(c -> c.mix().smolting() >= 0.001)) {
      results.finding(
          "The mean age on going to sea is %s in the baseline, %s under the old rules, and %s under the new."
              .formatted(seaAge(cases.get(0)), seaAge(cases.get(1)), seaAge(cases.get(2))));
    }
    if (cases.stream().anyMatch(c -> c.mix().maturing() >= 0.001)) {
      results.finding(
          "Of the fish that live to commit, those that mature in the stream are %s in the baseline, %s under the old rules, and %s under the new."
              .formatted(maturing(cases.get(0)), maturing(cases.get(1)), maturing(cases.get(2))));
    }
    new Counted(old.river()).addTo(results);
    String changedFry = new Counted(evolved.river()).fry();
    if (!changedFry.equals(new Counted(old.river()).fry())) {
      results.warning(
          "In the changed river, shares are of %s, and in the baseline of %s; see that emergence.egg_survival counts no death twice, and leaves none out."
              .formatted(changedFry, new Counted(old.river()).fry()));
    }
    if (!fishVary()) {
      results.closing(
          "The fish do not vary, so each mix is that of the average fry. For a spread, --set variation.growth_cv or variation.emergence_sd_days.");
    } else {
      results.closing(
          "R0 is that of the whole cohort. The rules are the best for the average fry, so a varied cohort may fare worse by new ones than by the old.");
    }
  }

  private boolean fishVary() {
    return cases.stream().anyMatch(c -> !c.found().river().variation().isNone());
  }

  private void doubts(Results results) {
    List<String> unknown =
        evolved.river().occasions().stream()
            .filter(o -> !old.covers(o))
            .map(RuleWords::window)
            .distinct()
            .toList();
    if (!unknown.isEmpty()) {
      results.warning(
          "The old rules do not cover every age of the changed river's windows ("
              + String.join("; ", unknown)
              + "). Where they do not, fish that keep them wait.");
    }
    Map<String, List<String>> casesByDoubt = new LinkedHashMap<>();
    for (Case c : cases) {
      DoubtWords.of(c.found().doubts(), c.found().river(), results)
          .forEach(
              doubt ->
                  casesByDoubt.computeIfAbsent(doubt, same -> new ArrayList<>()).add(c.label()));
    }
    casesByDoubt.forEach(
        (doubt, labels) -> results.warning(doubt + " (" + String.join("; ", labels) + ")"));
  }

  private static void json(Case c, ObjectNode json) {
    STATISTICS.forEach(statistic -> json.put(statistic.key(), statistic.value().applyAsDouble(c)));
    RulesResults.decisions(c.found().rules(), json.putArray("decisions"));
    ArrayNode ages = json.putArray("ages");
    Fates fates = c.mix().fates();
    for (int age = 0; age <= fates.lastAge(); age++) {
      ObjectNode row = ages.addObject().put("age", age);
      for (Fate fate : Fate.values()) {
        row.put(fate.key(), fate.of(fates, age));
      }
    }
  }

  private void cohortRows(Results.Rows rows) {
    for (Case c : cases) {
      for (int age = 0; age <= c.mix().fates().lastAge(); age++) {
        for (Fate fate : Fate.values()) {
          rows.add(c.key(), age, fate.key(), fate.of(c.mix().fates(), age));
        }
      }
    }
  }

  private static String seaAge(Case c) {
    double age = c.mix().meanSeaAge();
    return Double.isNaN(age) ? "undefined (no smolts)" : Numbers.fixed(age, 2) + " years";
  }

  private static String maturing(Case c) {
    return Double.isNaN(c.mix().maturing()) ? "none" : Numbers.percent(c.mix().maturing());
  }
}
