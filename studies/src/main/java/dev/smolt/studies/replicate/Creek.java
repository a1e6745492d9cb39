package dev.smolt.studies.replicate;

import dev.smolt.data.internal.text.Numbers;
import dev.smolt.models.lifehistory.Choice;
import dev.smolt.models.lifehistory.Cohort;
import dev.smolt.models.lifehistory.Emergence;
import dev.smolt.models.lifehistory.LifeHistory;
import dev.smolt.models.lifehistory.Mix;
import dev.smolt.models.lifehistory.Occasion;
import dev.smolt.models.lifehistory.Rules;
import dev.smolt.models.lifehistory.Variation;
import dev.smolt.solver.Backend;
import dev.smolt.solver.Interval;
import dev.smolt.studies.internal.Phrases;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Scott Creek under one of the 2009 paper's assumptions, solved.
 *
 * @param rules the rules by which the fish live
 * @param river where they live, which differs from the rules' own river in the short term
 * @param mix what becomes of a cohort of varied fish
 * @param average the same for fish that emerge on the usual date and grow at the usual rate
 */
record Creek(Rules rules, LifeHistory river, Mix mix, Mix average) {
  /** Assumed: the paper shows the spread of its fish only in figures. */
  static final Variation SPREAD = new Variation(30, 0, 0.25, 11);

  /** The paper's figures show no older fish, and later rules feel the assumed last age. */
  static final int OLDEST_SHOWN = 2;

  static Creek of(Rules rules, LifeHistory river, Backend backend) {
    return new Creek(
        rules,
        river,
        new Mix(new Cohort(rules, river.withVariation(SPREAD)).exact(backend)),
        new Mix(new Cohort(rules, river).exact(backend)));
  }

  /** The average fish's length at the end of a window, if it has not committed. */
  double averageMm(Choice choice, int age) {
    Emergence start = river.emergence();
    return river.lengthAfterMm(
        start.lengthMm(), 1, start.date().atAge(0), occasion(choice, age).lastDay() + 1);
  }

  Occasion occasion(Choice choice, int age) {
    return river.occasions().stream()
        .filter(o -> o.choice() == choice && o.age() == age)
        .findFirst()
        .orElseThrow();
  }

  List<Interval> ranges(Choice choice, int age) {
    return rules.intervalsMm(occasion(choice, age));
  }

  /** The least length that smolts at an age; infinite if none does. */
  double smoltsFromMm(int age) {
    return ranges(Choice.SMOLT, age).stream()
        .mapToDouble(Interval::from)
        .findFirst()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /**
   * Where a maturing range that lies wholly above the average fish starts; infinite if none does.
   */
  double largeMatureFromMm(int age) {
    double average = averageMm(Choice.MATURE, age);
    return ranges(Choice.MATURE, age).stream()
        .mapToDouble(Interval::from)
        .filter(from -> from > average)
        .findFirst()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** Whether a maturing range lies wholly below the average fish. */
  boolean smallMature(int age) {
    double average = averageMm(Choice.MATURE, age);
    return ranges(Choice.MATURE, age).stream().anyMatch(range -> range.to() < average);
  }

  /** Whether no length commits at any age that the paper shows. */
  boolean never(Choice choice) {
    return IntStream.rangeClosed(0, OLDEST_SHOWN).allMatch(age -> ranges(choice, age).isEmpty());
  }

  /** The lengths that commit at an age, in words. */
  String lengths(Choice choice, int age) {
    String lengths = Phrases.lengths(rules, occasion(choice, age));
    return lengths.equals("all") || lengths.equals("none") ? lengths : lengths + " (mm)";
  }

  /** The same for each age that the paper shows. */
  String lengths(Choice choice) {
    return IntStream.rangeClosed(0, OLDEST_SHOWN)
        .mapToObj(age -> "age " + age + ": " + lengths(choice, age))
        .collect(Collectors.joining("; "));
  }

  /** The cohort in words. */
  String summary() {
    double age = mix.meanSeaAge();
    return Numbers.percent(mix.maturing())
        + " mature; "
        + (Double.isNaN(age) ? "no smolts" : "mean sea age " + Numbers.fixed(age, 3));
  }
}
