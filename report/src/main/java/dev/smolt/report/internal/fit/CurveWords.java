package dev.smolt.report.internal.fit;

import dev.smolt.data.internal.text.Numbers;
import dev.smolt.fitting.GrowthModel;
import dev.smolt.report.internal.scenario.KeyWords;
import dev.smolt.studies.internal.fit.GrowthCurves;
import dev.smolt.studies.internal.fit.Quantity;

/** Growth curves and their parameters, by the names that journals use. */
record CurveWords(GrowthCurves curves) {
  /** A curve's name within a sentence. */
  static String name(GrowthModel model) {
    return switch (model) {
      case CASE1 -> "Richards";
      case CASE2 -> "Gompertz";
      case CASE3 -> "power";
      case CASE4 -> "exponential";
      case VON_BERTALANFFY -> "von Bertalanffy";
      case LOGISTIC -> "logistic";
    };
  }

  /** The same in a legend or a table. */
  static String label(GrowthModel model) {
    return KeyWords.raised(name(model));
  }

  /** As in "the Gompertz curve". */
  static String curve(GrowthModel model) {
    return "the " + name(model) + " curve";
  }

  /** A parameter, with its unit. */
  String of(Quantity quantity) {
    String unit = DataWords.unit(curves.fish().lengthUnit());
    return switch (quantity.key()) {
      case "l1" -> "Length at age " + Numbers.plain(curves.t1()) + unit;
      case "l2" -> "Length at age " + Numbers.plain(curves.t2()) + unit;
      case "a" -> "Slowing of growth a (per year)";
      case "b" -> "Shape b";
      case "l_inf" -> "Asymptotic length L∞" + unit;
      case "k" -> "Growth coefficient K (per year)";
      case "t0" -> "Age at zero length t0 (years)";
      default -> quantity.key();
    };
  }
}
