package dev.smolt.report.internal.fit;

import static dev.smolt.report.internal.fit.ScenarioToml.number;

import dev.smolt.data.internal.fish.AgedFish;
import dev.smolt.data.internal.text.Numbers;
import dev.smolt.fitting.GrowthCurve;
import dev.smolt.fitting.GrowthFit;
import dev.smolt.models.BadParameterException;
import dev.smolt.models.SchnuteGrowth;
import dev.smolt.report.internal.output.Results;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A fitted curve as a scenario's growth, which is in mm and years. */
final class GrowthToml {
  private GrowthToml() {}

  static void add(Results results, GrowthFit fit, AgedFish fish, long seed) {
    GrowthCurve curve = fit.curve();
    double mm = ScenarioToml.millimetres(fish.lengthUnit());
    // A von Bertalanffy curve can be below zero at the youngest age, where it is no anchor.
    double t1 = curve.l1() > 0 ? curve.t1() : (curve.t0() + curve.t2()) / 2;
    SchnuteGrowth growth;
    try {
      growth =
          new SchnuteGrowth(
              t1, curve.t2(), curve.lengthAt(t1) * mm, curve.l2() * mm, curve.a(), curve.b());
    } catch (BadParameterException outOfRange) {
      results.notice(
          "No TOML is written, since a scenario cannot take this curve (%s). Check the units, or choose another with --model."
              .formatted(outOfRange.getMessage()));
      return;
    }
    Set<String> held = new HashSet<>();
    if (!fit.model().fitsA()) {
      held.add("growth.a");
    }
    if (!fit.model().fitsB()) {
      held.add("growth.b");
    }
    ScenarioToml.add(
        results,
        "growth.toml",
        fish.lengthUnit(),
        """
        [growth]  # %s, fitted to %s fish; outside l1_mm to l2_mm it is extrapolated
        kind = "schnute"
        t1_years = %s
        t2_years = %s
        l1_mm = %s
        l2_mm = %s
        a = %s
        b = %s
        """
            .formatted(
                fit.model(),
                Numbers.count(fit.size()),
                number(growth.t1Years()),
                number(growth.t2Years()),
                number(growth.l1Mm()),
                number(growth.l2Mm()),
                number(growth.a()),
                number(growth.b())),
        held);
    ScenarioToml.addDraws(
        results,
        seed,
        List.of("growth.l1_mm", "growth.l2_mm", "growth.a", "growth.b"),
        fit.draws(ScenarioToml.DRAWS, seed).stream()
            .map(c -> new double[] {c.lengthAt(t1) * mm, c.l2() * mm, c.a(), c.b()})
            .toList(),
        d -> new SchnuteGrowth(growth.t1Years(), growth.t2Years(), d[0], d[1], d[2], d[3]));
  }
}
