package dev.smolt.report.internal.atlantic;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.smolt.data.internal.text.Numbers;
import dev.smolt.models.Sex;
import dev.smolt.models.atlantic.SalmonCohort;
import dev.smolt.models.atlantic.SalmonLife.Stage;
import dev.smolt.report.internal.answer.R0Words;
import dev.smolt.report.internal.figure.Axis;
import dev.smolt.report.internal.figure.Bars;
import dev.smolt.report.internal.figure.Colour;
import dev.smolt.report.internal.figure.Figure;
import dev.smolt.report.internal.output.Results;
import dev.smolt.report.internal.output.TextTable;
import dev.smolt.studies.internal.Turn;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** Mature parr, smolt ages and sea winters, in words, tables and JSON. */
final class CohortResults {
  /** Groups rarer than this share of their stage are left to the table. */
  private static final double WORTH_A_MENTION = 0.01;

  /** Those rarer than this are left to the CSV file and the JSON. */
  private static final double WORTH_A_ROW = 0.001;

  /** The terms that a report of this model uses. */
  static final String SWITCHES =
      "A switch is a day on which a fish compares its length or its fat with a threshold, and so settles whether to go to sea (E) or to mature (G1, confirmed by G2). Those thresholds are its rules. A parr is a young fish in the stream, and a smolt one that goes to sea.";

  private CohortResults() {}

  static void add(SalmonCohort cohort, Results results) {
    TextTable table =
        new TextTable(
            "", "Stage", "When", "Sex", "Per 1,000 fry", "Standard error", "Mean length (mm)");
    for (Turn turn : Turn.values()) {
      results.finding(inWords(turn, cohort));
      for (SalmonCohort.Group group : turn.groups(cohort)) {
        if (group.perFry() < WORTH_A_ROW * cohort.perFry(turn.stage)) {
          continue;
        }
        table.row(
            turn.title,
            turn.when(group.years()),
            group.sex().word(),
            Numbers.fixed(1000 * group.perFry(), 3),
            Numbers.fixed(1000 * group.perFryError(), 3),
            Numbers.fixed(group.meanLengthMm(), 0));
      }
    }
    results.answer(
        "Of all fry, %s go to sea and %s return as adults. %s"
            .formatted(
                Numbers.percent(cohort.perFry(Stage.SMOLT)),
                Numbers.percent(cohort.perFry(Stage.ADULT)),
                R0Words.sentence(
                    cohort.r0(),
                    " (standard error of the simulation: "
                        + Numbers.significant(cohort.r0Error(), 2)
                        + ")",
                    results.hasWarnings())));
    results.finding(
        "A fry leaves "
            + Numbers.significant(cohort.eggsPerFry(), 3)
            + " eggs, on average over both sexes.");
    results.basis(SWITCHES);
    unfinished(cohort).ifPresent(results::warning);
    describe(cohort, results.json());
    results
        .table(table)
        .csv(
            "life-histories.csv",
            List.of(
                "stage", "age", "sea_winters", "sex", "per_fry", "per_fry_se", "mean_length_mm"),
            rows -> Arrays.stream(Turn.values()).forEach(turn -> rows(turn, cohort, rows)));
    List<Turn> turns = reached(cohort);
    if (!turns.isEmpty()) {
      results.figure(
          "life-histories",
          "Fish that live to each stage. Ages that next to no fish reaches are left to life-histories.csv.",
          () -> Figure.grid(turns.stream().map(turn -> bars(turn, cohort)).toList()));
    }
  }

  /** The stages that any fish lives to. */
  private static List<Turn> reached(SalmonCohort cohort) {
    return Arrays.stream(Turn.values())
        .filter(turn -> !years(turn, List.of(cohort)).isEmpty())
        .toList();
  }

  /** The years in which more than a very few fish of any of some cohorts are at a stage. */
  static List<Integer> years(Turn turn, List<SalmonCohort> cohorts) {
    return turn.years(cohorts).stream()
        .filter(year -> cohorts.stream().anyMatch(c -> c.share(turn.stage, year) >= WORTH_A_ROW))
        .toList();
  }

  static void describe(SalmonCohort cohort, ObjectNode json) {
    json.put("r0", cohort.r0())
        .put("r0_se", cohort.r0Error())
        .put("mean_eggs", cohort.eggsPerFry())
        .put("mean_eggs_se", cohort.eggsPerFryError());
    for (Turn turn : Turn.values()) {
      ArrayNode groups =
          json.put(turn.key + "_per_fry", cohort.perFry(turn.stage)).putArray(turn.key);
      for (SalmonCohort.Group group : turn.groups(cohort)) {
        groups
            .addObject()
            .put(turn.yearsKey, group.years())
            .put("sex", group.sex().word())
            .put("per_fry", group.perFry())
            .put("per_fry_se", group.perFryError())
            .put("mean_length_mm", group.meanLengthMm());
      }
    }
  }

  /** A warning, if the model ends before many of the fish have returned. */
  static Optional<String> unfinished(SalmonCohort cohort) {
    double left = cohort.perFry(Stage.UNFINISHED);
    double returned = cohort.perFry(Stage.ADULT);
    return left > WORTH_A_MENTION * returned
        ? Optional.of(
            Numbers.percent(left)
                + " of fry are alive and have not returned when the model ends, against "
                + Numbers.percent(returned)
                + " that have; raise spawning.last_age, or check the thresholds.")
        : Optional.empty();
  }

  private static String inWords(Turn turn, SalmonCohort cohort) {
    if (cohort.perFry(turn.stage) == 0) {
      return "There are no " + turn.title.toLowerCase(Locale.ROOT) + ".";
    }
    String start = turn.title + " are " + Numbers.percent(cohort.perFry(turn.stage)) + " of fry: ";
    return turn.years(List.of(cohort)).stream()
        .filter(years -> cohort.share(turn.stage, years) >= WORTH_A_MENTION)
        .map(
            years ->
                Numbers.percent(cohort.share(turn.stage, years))
                    + (turn == Turn.ADULTS ? " after " : " at ")
                    + turn.when(years))
        .collect(Collectors.joining(", ", start, "."));
  }

  private static void rows(Turn turn, SalmonCohort cohort, Results.Rows rows) {
    boolean adult = turn == Turn.ADULTS;
    for (SalmonCohort.Group group : turn.groups(cohort)) {
      rows.add(
          turn.key,
          adult ? null : group.years(),
          adult ? group.years() : null,
          group.sex().word(),
          group.perFry(),
          group.perFryError(),
          group.meanLengthMm());
    }
  }

  private static Bars bars(Turn turn, SalmonCohort cohort) {
    List<Integer> years = years(turn, List.of(cohort));
    double[] females = new double[years.size()];
    double[] males = new double[years.size()];
    for (SalmonCohort.Group group : turn.groups(cohort)) {
      if (years.contains(group.years())) {
        (group.sex() == Sex.MALE ? males : females)[years.indexOf(group.years())] =
            1000 * group.perFry();
      }
    }
    return byYear(turn, years)
        .stacked()
        .series("Females", females, Colour.ORANGE)
        .series("Males", males, Colour.BLUE);
  }

  static Bars byYear(Turn turn, List<Integer> years) {
    return new Bars(
            turn.yearsLabel,
            years.stream().map(String::valueOf).toList(),
            Axis.of("Fish per 1,000 fry"))
        .title(turn.title);
  }
}
