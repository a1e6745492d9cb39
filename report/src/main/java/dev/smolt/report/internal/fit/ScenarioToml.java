package dev.smolt.report.internal.fit;

import dev.smolt.data.internal.fish.LengthUnit;
import dev.smolt.models.BadParameterException;
import dev.smolt.report.internal.output.Results;
import dev.smolt.scenarios.internal.toml.StandingTables;
import dev.smolt.scenarios.setting.Standing;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** The part of a scenario that a fit gives, to paste into one or to name in its include. */
final class ScenarioToml {
  /** The rows of draws.csv, where a draw costs next to nothing. */
  static final int DRAWS = 1000;

  private static final MathContext DIGITS = new MathContext(8);

  /** The keys that a fit can estimate. */
  private static final Pattern ESTIMATE =
      Pattern.compile(
          ".*\\.(rate|level|alpha|daily_sd_mm|growth_cv|monthly_c|intercept|slope|l1_mm|l2_mm|a|b)");

  private ScenarioToml() {}

  /** Shows the tables with the standing of their values, and saves them under {@code --out}. */
  static void add(Results results, String fileName, Optional<LengthUnit> unit, String tables) {
    add(results, fileName, unit, tables, Set.of());
  }

  /** The same, where some keys that a fit can estimate were held fixed. */
  static void add(
      Results results,
      String fileName,
      Optional<LengthUnit> unit,
      String tables,
      Set<String> held) {
    Standing fitted = new Standing(Standing.Kind.FITTED, "By smolt fit (" + results.title() + ")");
    Standing given =
        new Standing(Standing.Kind.ASSUMED, "Held fixed in the fit (" + results.title() + ")");
    String text =
        StandingTables.appendedTo(
            unit.isPresent() ? tables : "# The data's lengths were taken as mm.\n" + tables,
            key ->
                Optional.of(
                    ESTIMATE.matcher(key).matches() && !held.contains(key) ? fitted : given));
    if (unit.isEmpty()) {
      results.notice(
          "The lengths have no unit, so the TOML takes them as mm; --length-unit settles it.");
    }
    results.json().put("toml", text);
    results.listing(
        "For a scenario: paste this, or include the " + fileName + " that --out writes", text);
    results.file(fileName, () -> text);
  }

  /** Saves draws.csv, which has a column for each scenario key and a row for each draw. */
  static void addDraws(Results results, long seed, List<String> keys, List<double[]> draws) {
    results.detail("Seed", seed);
    results.csv(
        "draws.csv",
        keys,
        rows -> draws.forEach(draw -> rows.add(Arrays.stream(draw).boxed().toArray())));
  }

  /** The same, less any draws that a scenario would refuse, which are counted aloud. */
  static void addDraws(
      Results results,
      long seed,
      List<String> keys,
      List<double[]> draws,
      Consumer<double[]> check) {
    List<double[]> usable = draws.stream().filter(draw -> passes(draw, check)).toList();
    if (usable.size() < DRAWS / 2) {
      results.warning("No draws.csv is written, since these fish leave the values too unsure.");
      return;
    }
    if (usable.size() < draws.size()) {
      results.notice(
          "draws.csv leaves out %d of %d draws, which a scenario cannot take."
              .formatted(draws.size() - usable.size(), draws.size()));
    }
    addDraws(results, seed, keys, usable);
  }

  private static boolean passes(double[] draw, Consumer<double[]> check) {
    try {
      check.accept(draw);
      return true;
    } catch (BadParameterException outOfRange) {
      return false;
    }
  }

  /** How many mm one of the data's units is. */
  static double millimetres(Optional<LengthUnit> unit) {
    return unit.orElse(LengthUnit.MM).inMillimetres();
  }

  static String number(double value) {
    return BigDecimal.valueOf(value).round(DIGITS).stripTrailingZeros().toPlainString();
  }
}
