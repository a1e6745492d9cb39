package dev.smolt.report.internal.coho;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.smolt.data.internal.text.Numbers;
import dev.smolt.models.coho.Coho;
import dev.smolt.models.coho.CohoCohort;
import dev.smolt.models.coho.CohoGrowth;
import dev.smolt.models.coho.MaturityRule;
import dev.smolt.report.internal.output.Results;
import dev.smolt.report.internal.output.TextTable;
import dev.smolt.studies.coho.SexOutcome;
import dev.smolt.studies.internal.CohoNames;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** The best ages at maturity, in words, tables and JSON. */
final class RuleResults {
  static final String K =
      "Here k is a fish's own growth coefficient: the higher it is, the larger the smolt.";

  private RuleResults() {}

  static void add(List<SexOutcome> outcomes, Results results) {
    TextTable switches =
        new TextTable(
            "Switch points", "Sex", "From age", "To age", "k (per month)", "Smolt length (cm)");
    TextTable ages =
        new TextTable(
            "Ages at maturity",
            "Sex",
            "Age",
            "Share of fry",
            "Share of spawners",
            "Mean length (cm)",
            "Fitness at the mean k");
    answer(outcomes, results);
    for (SexOutcome outcome : outcomes) {
      String sex = CohoNames.plural(outcome.sex());
      results.finding(
          sex
              + " do best to return at "
              + inWords(outcome)
              + ". "
              + spawnersInWords(outcome.cohort()));
      ObjectNode json = describe(outcome, results.json().putObject(outcome.sex().word()));
      ArrayNode points = json.putArray("switch_points");
      List<MaturityRule.Span> spans = outcome.spans();
      for (int i = 1; i < spans.size(); i++) {
        double k = spans.get(i).fromK();
        double smoltCm = outcome.coho().growth().smoltLengthCm(k);
        int below = spans.get(i - 1).age();
        int above = spans.get(i).age();
        switches.row(sex, below, above, Numbers.fixed(k, 5), Numbers.fixed(smoltCm, 2));
        points
            .addObject()
            .put("k", k)
            .put("smolt_length_cm", smoltCm)
            .put("age_below", below)
            .put("age_above", above);
      }
      CohoCohort cohort = outcome.cohort();
      for (int age : SexOutcome.AGES) {
        ages.row(
            sex,
            age,
            Numbers.percent(cohort.shareOfFry(age)),
            Numbers.percent(cohort.shareOfSpawners(age)),
            Numbers.fixed(cohort.meanLengthCm(age), 1),
            fitnessAtMeanK(outcome, age));
      }
    }
    results.finding(K).table(switches).table(ages);
    Coho coho = outcomes.get(0).coho();
    results.csv(
        "fitness.csv",
        List.of("sex", "k", "smolt_length_cm", "age", "length_cm", "fitness", "best"),
        rows -> outcomes.forEach(outcome -> fitnessRows(coho, outcome, rows)));
  }

  /** Opens with the age at which most of each sex spawn. */
  static void answer(List<SexOutcome> outcomes, Results results) {
    results.answer(
        outcomes.stream()
            .map(RuleResults::commonest)
            .collect(
                Collectors.joining(
                    ", and ", "If each fish returns from the sea at its best age, ", ".")));
    explain(results);
  }

  /** Says what the words of a report mean. */
  static void explain(Results results) {
    results.basis(
        "A rule gives the age at which a fish returns to spawn, by how fast it grows; a switch point is where that age changes. Fitness is grams of eggs per fry for females, and an index of mating success for males, so the two cannot be compared.");
  }

  private static String commonest(SexOutcome outcome) {
    CohoCohort cohort = outcome.cohort();
    int age = Collections.max(SexOutcome.AGES, Comparator.comparingDouble(cohort::spawnersPerFry));
    return cohort.spawnersPerFry(age) > 0
        ? "%s of %s spawners are of age %d"
            .formatted(Numbers.percent(cohort.shareOfSpawners(age)), outcome.sex().word(), age)
        : "no " + outcome.sex().word() + " lives to spawn";
  }

  /** Fills in the JSON of one sex. */
  static ObjectNode describe(SexOutcome outcome, ObjectNode json) {
    CohoCohort cohort = outcome.cohort();
    json.put("mean_fitness", cohort.meanFitness())
        .put("smolts_per_fry", cohort.smoltsPerFry())
        .put("age_2_above_k", outcome.earlyAboveK())
        .put("age_4_below_k", outcome.lateBelowK());
    ArrayNode ages = json.putArray("ages");
    for (int age : SexOutcome.AGES) {
      describeAge(cohort, age, ages).put("fitness_at_mean_k", fitnessAtMeanK(outcome, age));
    }
    return json;
  }

  static ObjectNode describeAge(CohoCohort cohort, int age, ArrayNode ages) {
    return ages.addObject()
        .put("age", age)
        .put("share_of_fry", cohort.shareOfFry(age))
        .put("share_of_spawners", cohort.shareOfSpawners(age))
        .put("spawners_per_fry", cohort.spawnersPerFry(age))
        .put("mean_length_cm", cohort.meanLengthCm(age));
  }

  static String spawnersInWords(CohoCohort cohort) {
    if (Double.isNaN(cohort.shareOfSpawners(Coho.FIRST_AGE))) {
      return "None lives to spawn.";
    }
    return SexOutcome.AGES.stream()
        .map(age -> Numbers.percent(cohort.shareOfSpawners(age)) + " at age " + age)
        .collect(Collectors.joining(", ", "Their spawners are ", "."));
  }

  private static double fitnessAtMeanK(SexOutcome outcome, int age) {
    return outcome.coho().fitness(outcome.sex(), outcome.coho().growth().meanK(), age);
  }

  private static void fitnessRows(Coho coho, SexOutcome outcome, Results.Rows rows) {
    CohoGrowth growth = coho.growth();
    for (double k : CohoFigures.ks(growth)) {
      for (int age : SexOutcome.AGES) {
        rows.add(
            outcome.sex().word(),
            k,
            growth.smoltLengthCm(k),
            age,
            growth.lengthCm(k, Coho.monthOfReturn(age)),
            coho.fitness(outcome.sex(), k, age),
            outcome.rule().ageAt(k) == age);
      }
    }
  }

  /** Such as "age 4 below k = 0.05062, then age 3 below k = 0.1419, then age 2". */
  static String inWords(SexOutcome outcome) {
    List<MaturityRule.Span> spans = outcome.spans();
    StringBuilder words = new StringBuilder();
    for (MaturityRule.Span span : spans.subList(0, spans.size() - 1)) {
      words.append("age ").append(span.age()).append(" up to k = ");
      words.append(Numbers.significant(span.toK(), 4)).append(", then ");
    }
    return words.append("age ").append(spans.get(spans.size() - 1).age()).toString();
  }
}
