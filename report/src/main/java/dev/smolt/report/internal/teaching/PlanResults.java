package dev.smolt.report.internal.teaching;

import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.smolt.data.internal.text.Numbers;
import dev.smolt.models.teaching.Plan;
import dev.smolt.models.teaching.TeachingModel;
import dev.smolt.models.teaching.TeachingRules;
import dev.smolt.models.teaching.WindowGrowth;
import dev.smolt.report.internal.answer.R0Words;
import dev.smolt.report.internal.figure.Axis;
import dev.smolt.report.internal.figure.Colour;
import dev.smolt.report.internal.figure.Plot;
import dev.smolt.report.internal.output.Results;
import dev.smolt.report.internal.output.TextTable;
import dev.smolt.report.internal.scenario.KeyWords;
import dev.smolt.report.internal.scenario.ModelReport;
import dev.smolt.solver.Interval;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Solved rules as findings, a table, JSON, CSV and figures. */
final class PlanResults {
  /** A choice that a fish may face, having followed a plan so far. */
  private record Choice(Plan sofar, int age, Plan next) {}

  private PlanResults() {}

  static void add(TeachingRules rules, int lastAge, Results results) {
    TeachingModel model = rules.model();
    results.answer(
        "At the end of its first August, a parr smolts %s. %s"
            .formatted(smoltsWhen(rules), worth(model, rules.emergenceValue(), results)));
    explain(model, results);
    results.basis(
        "L50 is the length at which a smolt has half the greatest chance of surviving at sea.");
    if (model.spawning().possible()) {
      results.notice(
          "the chapter gives no values for spawning in the stream; the preset's are assumed");
    }
    results
        .json()
        .put("emergence_value", rules.emergenceValue())
        .put("r0", rules.r0())
        .put("checksum", rules.solution().checksum())
        .put("last_age_shown", lastAge)
        .put("m0", model.mortality().m0())
        .put("m1", model.mortality().m1());
    decisions(rules, results.json().putArray("decisions"));
    TextTable table =
        new TextTable(
            "The best choice by length at the end of August; other parr wait:",
            "Age",
            "Fish",
            "Choice",
            "Lengths (mm)");
    for (Choice c : commitments(model)) {
      if (c.age <= lastAge) {
        table.row(
            c.age, fish(c.sofar), KeyWords.name(word(c.next)), wholeMm(model, intervals(rules, c)));
      }
    }
    if (lastAge < model.lastAge()) {
      results.closing(
          "Next to no fish is still in the stream after age %d, so older ages are left to --json, and to thresholds.csv in --out."
              .formatted(lastAge));
    }
    results
        .table(table)
        .closing(
            "Monthly mortality is m0 + m1 / length, with m0 = "
                + Numbers.plain(model.mortality().m0())
                + ", m1 = "
                + Numbers.plain(model.mortality().m1())
                + " mm.")
        .csv(
            "thresholds.csv",
            List.of("age", "state", "choice", "from_mm", "to_mm"),
            rows -> thresholds(rules, rows))
        .csv(
            "values.csv",
            List.of("age", "state", "choice", "length_mm", "eggs"),
            rows -> values(rules, rows))
        .figure(
            "values",
            "What each choice is worth to a parr at the end of its first August. It takes the highest.",
            () -> valuePlot(rules))
        .figure(
            "growth",
            "Length of fish that have the least, the mean and the most growth in every window, up to the last age that fish reach in the stream. At L50, a smolt has half the greatest chance of surviving at sea.",
            () -> growthPlot(model, lastAge));
  }

  /** A fry's eggs. They give an R0 only if the scenario says how many eggs live to be fry. */
  static String worth(TeachingModel model, double eggs, Results results) {
    return model.eggSurvival() == 1
        ? "A new fry can expect " + Numbers.significant(eggs, 4) + " eggs in its life."
        : R0Words.sentence(model.eggSurvival() * eggs, "", results.hasWarnings());
  }

  /** Says what the words of a report mean. */
  static void explain(TeachingModel model, Results results) {
    results.basis(
        "A parr is a young fish in the stream. At the end of each August it waits or commits, for instance to smolting (going to sea) next March; the best rule is the one that gives the most eggs. Age 1 is its first year.");
    if (model.eggSurvival() == 1) {
      results
          .withdraw(ModelReport.FEMALES_R0)
          .basis(
              "Egg survival is 1 here, so R0 is only the eggs that a fry can expect, and does not say whether the population grows.");
    }
  }

  /** Fills a JSON list with the intervals of each choice other than to wait. */
  static void decisions(TeachingRules rules, ArrayNode list) {
    for (Choice c : commitments(rules.model())) {
      ArrayNode intervals =
          list.addObject()
              .put("window", "summer")
              .put("age", c.age)
              .put("state", fish(c.sofar))
              .put("choice", word(c.next))
              .putArray("intervals_mm");
      intervals(rules, c).forEach(i -> intervals.addArray().add(i.from()).add(i.to()));
    }
  }

  /** A clause such as "from 68 mm", on the parr of age 1. */
  static String smoltsWhen(TeachingRules rules) {
    List<Interval> intervals = rules.intervalsMm(Plan.WAIT, 1, Plan.SMOLT);
    if (intervals.isEmpty()) {
      return "at no length";
    }
    Interval first = intervals.get(0);
    return first.to() == rules.model().longestMm()
        ? "from " + (int) Math.ceil(first.from()) + " mm"
        : "at " + wholeMm(rules.model(), intervals).replace(" and up", " or more") + " mm";
  }

  /** A fish that begins to mature at age 1 has its first choice as a mature fish at age 2. */
  private static List<Choice> choices(TeachingModel model) {
    List<Choice> choices = new ArrayList<>();
    for (int age = 1; age <= model.lastAge(); age++) {
      for (Plan sofar : age == 1 ? List.of(Plan.WAIT) : List.of(Plan.WAIT, Plan.MATURE)) {
        for (Plan next : model.options(sofar)) {
          choices.add(new Choice(sofar, age, next));
        }
      }
    }
    return choices;
  }

  private static List<Choice> commitments(TeachingModel model) {
    return choices(model).stream().filter(c -> c.next != Plan.WAIT).toList();
  }

  private static List<Interval> intervals(TeachingRules rules, Choice c) {
    return rules.intervalsMm(c.sofar, c.age, c.next);
  }

  private static String wholeMm(TeachingModel model, List<Interval> intervals) {
    String lengths =
        intervals.stream()
            .map(
                i ->
                    (int) Math.ceil(i.from())
                        + (i.to() == model.longestMm() ? " and up" : " to " + (int) i.to()))
            .collect(Collectors.joining(", "));
    return lengths.isEmpty() ? "none" : lengths;
  }

  private static void thresholds(TeachingRules rules, Results.Rows rows) {
    for (Choice c : commitments(rules.model())) {
      List<Interval> intervals = intervals(rules, c);
      intervals.forEach(i -> rows.add(c.age, fish(c.sofar), word(c.next), i.from(), i.to()));
      if (intervals.isEmpty()) {
        rows.add(c.age, fish(c.sofar), word(c.next), null, null);
      }
    }
  }

  private static void values(TeachingRules rules, Results.Rows rows) {
    for (Choice c : choices(rules.model())) {
      for (int mm = (int) rules.model().fryMm(); mm <= rules.model().longestMm(); mm++) {
        rows.add(c.age, fish(c.sofar), word(c.next), mm, rules.value(c.sofar, c.age, c.next, mm));
      }
    }
  }

  private static Plot valuePlot(TeachingRules rules) {
    TeachingModel model = rules.model();
    double[] lengths =
        Plot.spaced(
            model.fryMm(),
            Math.max(model.fryMm() + 1, Math.min(model.longestMm(), model.sea().l50Mm())),
            200);
    Plot plot =
        new Plot(
            Axis.of("Length at the end of August (mm)"),
            Axis.of("Expected lifetime eggs").fromZero());
    List<Plan> plans = model.options(Plan.WAIT);
    for (Plan next : plans) {
      plot.curve(
          KeyWords.raised(KeyWords.name(word(next))),
          lengths,
          mm -> rules.value(Plan.WAIT, 1, next, mm),
          Colour.nthStyle(plans.indexOf(next)));
    }
    return plot;
  }

  private static Plot growthPlot(TeachingModel model, int lastAge) {
    int months = 12 * lastAge;
    Plot plot =
        new Plot(
            Axis.of("Month (1 is the first April)").whole(), Axis.of("Length (mm)").fromZero());
    for (int april = 1; april < months; april += 12) {
      plot.shade("Decision window", april + 3, april + 5, Colour.GREY);
    }
    WindowGrowth window = model.growth().window();
    double[] growths = {window.maxMm(), window.meanMm(), window.minMm()};
    List<String> names = List.of("Most growth", "Mean growth", "Least growth");
    for (int i = 0; i < growths.length; i++) {
      double[] lengths = model.growth().lengthsMm(model.fryMm(), growths[i], lastAge);
      plot.line(names.get(i), Plot.spaced(1, months + 1, months + 1), lengths, Colour.nthStyle(i));
    }
    return plot.horizontalLine("L50", model.sea().l50Mm());
  }

  private static String fish(Plan sofar) {
    return sofar == Plan.WAIT ? "parr" : "mature";
  }

  private static String word(Plan plan) {
    return plan.name().toLowerCase(Locale.ROOT);
  }
}
