package dev.smolt.report.internal.lifehistory;

import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.smolt.data.internal.text.Numbers;
import dev.smolt.models.lifehistory.Occasion;
import dev.smolt.models.lifehistory.Payoff;
import dev.smolt.models.lifehistory.Rules;
import dev.smolt.report.internal.answer.R0Words;
import dev.smolt.report.internal.output.Results;
import dev.smolt.report.internal.output.TextTable;
import dev.smolt.solver.Grid;
import dev.smolt.solver.Interval;
import dev.smolt.studies.internal.Phrases;
import dev.smolt.studies.lifehistory.Solved;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Solved rules as findings, a table, JSON and CSV. */
final class RulesResults {
  /** CSV files hold lengths no finer than this many, so that a spreadsheet can open them. */
  private static final int VALUE_LENGTHS = 231;

  private static final int MAP_LENGTHS = 116;
  private static final int MAP_GROWTHS = 21;

  private RulesResults() {}

  static void add(Solved solved, ShownAges shown, Results results) {
    Rules rules = solved.rules();
    results.answer(
        RuleWords.course(rules.river(), solved.fates())
            + " "
            + R0Words.sentence(solved.cohortR0(), "", results.hasWarnings()));
    results.json().put("cohort_r0", solved.cohortR0());
    RuleWords.sentences(rules, shown).forEach(results::finding);
    RuleWords.departure(rules.river()).ifPresent(results::finding);
    Counted counted = new Counted(rules.river());
    if (!rules.river().variation().isNone()) {
      results.finding(ofVariedFish(rules));
    } else if (counted.countsEggs()) {
      results.finding(
          "%s can expect %s eggs in its life."
              .formatted(counted.oneFry(), Numbers.significant(rules.emergenceValue(), 4)));
    }
    results.table(table(rules, shown));
    data(rules, results);
    results.csv(
        "values.csv",
        columns("length_mm", "commit_eggs", "wait_eggs"),
        rows -> values(rules, rows));
    results.csv(
        "decisions.csv", columns("length_mm", "growth_mm", "decision"), rows -> map(rules, rows));
  }

  static String ofVariedFish(Rules rules) {
    return "The fish vary, and R0 is that of the whole cohort. The rules are the best for the average fry, whose own R0 by them is %s."
        .formatted(Numbers.significant(rules.r0(), 4));
  }

  /** The rules in JSON, and their thresholds in CSV. */
  static void data(Rules rules, Results results) {
    results
        .json()
        .put("emergence_value", rules.emergenceValue())
        .put("r0", rules.r0())
        .put("checksum", rules.solution().checksum());
    decisions(rules, results.json().putArray("decisions"));
    saveThresholds("thresholds.csv", rules, results);
  }

  static void saveThresholds(String fileName, Rules rules, Results results) {
    results.csv(fileName, columns("from_mm", "to_mm"), rows -> thresholds(rules, rows));
  }

  /** Fills a JSON list with each occasion's intervals. */
  static void decisions(Rules rules, ArrayNode list) {
    for (Occasion occasion : rules.river().occasions()) {
      addDecision(occasion, rules.intervalsMm(occasion), list);
    }
  }

  /** Adds one occasion's intervals to a JSON list. */
  static void addDecision(Occasion occasion, List<Interval> intervalsMm, ArrayNode list) {
    ArrayNode intervals =
        list.addObject()
            .put("window", occasion.window().name())
            .put("age", occasion.age())
            .put("habitat", habitat(occasion))
            .put("choice", occasion.choice().word())
            .putArray("intervals_mm");
    intervalsMm.forEach(i -> intervals.addArray().add(i.from()).add(i.to()));
  }

  static String habitat(Occasion occasion) {
    return occasion.inLagoon() ? "lagoon" : "stream";
  }

  static TextTable table(Rules rules, ShownAges shown) {
    TextTable table =
        new TextTable(
            "Fish that grew as expected %s at these lengths, and otherwise wait:"
                .formatted(
                    rules.river().variation().judgement().isExact()
                        ? "commit"
                        : "do best to commit"),
            "Window",
            "Closes",
            "Choice",
            "Age",
            "Lengths (mm)");
    for (List<Occasion> ages : shown.byWindow(rules.river())) {
      for (AgeSpan span : AgeSpan.of(ages, o -> Phrases.lengths(rules, o))) {
        Occasion o = span.first();
        table.row(
            RuleWords.window(o),
            o.window().closes(),
            o.choice().word(),
            span.ages(),
            Phrases.lengths(rules, o));
      }
    }
    return table;
  }

  private static void thresholds(Rules rules, Results.Rows rows) {
    for (Occasion occasion : rules.river().occasions()) {
      List<Interval> intervals = rules.intervalsMm(occasion);
      intervals.forEach(interval -> row(rows, occasion, interval.from(), interval.to()));
      if (intervals.isEmpty()) {
        row(rows, occasion, null, null);
      }
    }
  }

  private static void values(Rules rules, Results.Rows rows) {
    for (Occasion occasion : rules.river().occasions()) {
      for (double length : lengths(rules, VALUE_LENGTHS)) {
        Payoff payoff = rules.payoff(occasion, length);
        row(rows, occasion, length, payoff.committing(), payoff.waiting());
      }
    }
  }

  /** Growth is left empty where the fish decides on length alone. */
  private static void map(Rules rules, Results.Rows rows) {
    for (Occasion occasion : rules.river().occasions()) {
      Interval growth = RecentGrowth.plausibleMm(rules, occasion);
      for (double length : lengths(rules, MAP_LENGTHS)) {
        if (occasion.days() == 0) {
          row(rows, occasion, length, null, decision(occasion, rules.payoff(occasion, length)));
          continue;
        }
        for (double mm : new Grid(growth.from(), growth.to(), MAP_GROWTHS).tabulate(g -> g)) {
          if (rules.river().grid().clamp(length - mm) == length - mm) {
            row(
                rows,
                occasion,
                length,
                mm,
                decision(occasion, rules.payoff(occasion, length - mm, length)));
          }
        }
      }
    }
  }

  static String decision(Occasion occasion, Payoff payoff) {
    return payoff.commits() ? occasion.choice().word() : "wait";
  }

  private static double[] lengths(Rules rules, int count) {
    Grid grid = rules.river().grid();
    return new Grid(grid.min(), grid.max(), count).tabulate(length -> length);
  }

  private static List<String> columns(String... more) {
    return Stream.concat(Stream.of("window", "age", "habitat", "choice"), Stream.of(more)).toList();
  }

  private static void row(Results.Rows rows, Occasion occasion, @Nullable Object... more) {
    List<@Nullable Object> cells =
        new ArrayList<>(
            List.of(
                occasion.window().name(),
                occasion.age(),
                habitat(occasion),
                occasion.choice().word()));
    Collections.addAll(cells, more);
    rows.add(cells.toArray());
  }
}
