package dev.smolt.report.internal.sweep;

import dev.smolt.data.internal.text.Numbers;
import dev.smolt.report.internal.figure.Axis;
import dev.smolt.report.internal.scenario.KeyWords;
import dev.smolt.studies.Measure;
import java.util.List;
import java.util.Map;

/**
 * A run's results in plain words. A measure's own label is kept in a sweep's journals and is part
 * of its identity, so the wording for readers is done here.
 */
public final class MeasureWords {
  /** In place of a threshold at the least length of the grid. */
  static final String FLOOR = "from the smallest";

  private static final List<Measure> R0S =
      List.of(Measure.COHORT_R0, Measure.R0, Measure.R0_FIXED_RULES);

  private static final Map<String, String> PLAINER =
      Map.ofEntries(
          Map.entry("r0_fixed_rules", "R0 with the rules unchanged"),
          Map.entry("anadromous_egg_share", "Share of eggs from sea-run fish"),
          Map.entry("smolting_share", "Share that smolt, of fish that commit"),
          Map.entry("maturing_per_fry", "Residents per fry"),
          Map.entry("mean_smolt_age", "Mean smolt age (years)"),
          Map.entry("final_adults", "Sea-run females in the last year"),
          Map.entry("final_adults_low", "Sea-run females in the last year, 2.5%"),
          Map.entry("final_adults_high", "Sea-run females in the last year, 97.5%"),
          Map.entry("final_threshold_shift_mm", "Threshold shift in the last year (mm)"));

  private MeasureWords() {}

  /** A result as an axis or a header, with its unit. */
  public static String of(Measure measure) {
    return PLAINER.getOrDefault(
        measure.name(),
        KeyWords.raised(
            KeyWords.name(measure.label())
                .replaceFirst("^Threshold: (.*?)(, age \\d)", "$1 threshold$2")
                .replaceFirst("^Upper limit: (.*?)(, age \\d)", "$1 upper limit$2")
                .replaceFirst("^(\\w+)s: fitness", "$1 fitness")
                .replaceFirst(
                    "^(\\w+)s: share of spawners of (age \\d)", "$1 spawners' share at $2")
                .replaceFirst("^(\\w+)s: commonest age of spawners", "$1 spawners' commonest age")
                .replaceFirst("^(\\w+)s: (age \\d) \\w+ k", "$1 threshold of k for $2")));
  }

  /** The same within a sentence: "the smolt threshold, age 1 (mm)". */
  static String phrase(Measure measure) {
    String words = KeyWords.lowered(of(measure));
    return isR0(measure) ? words : "the " + words;
  }

  /** Whether a population just replaces itself where this is 1. */
  static boolean isR0(Measure measure) {
    return R0S.contains(measure);
  }

  /** Whether it is a chance that a projection gives. */
  static boolean isChance(Measure measure) {
    return measure.name().endsWith("extinction");
  }

  /** An axis for one result. */
  static Axis axis(Measure measure) {
    Axis axis = Axis.of(of(measure));
    return measure.kind() == Measure.Kind.SHARE ? axis.percent() : axis;
  }

  /** A result in a table. */
  static String cell(Measure measure, double value) {
    return measure.kind() == Measure.Kind.SHARE
        ? Numbers.percent(value)
        : Numbers.significant(value, 4);
  }
}
