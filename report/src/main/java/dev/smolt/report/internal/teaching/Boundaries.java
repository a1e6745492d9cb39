package dev.smolt.report.internal.teaching;

import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.smolt.data.internal.text.Numbers;
import dev.smolt.models.teaching.MonthlyGrowth;
import dev.smolt.models.teaching.TeachingModel;
import dev.smolt.models.teaching.TeachingRules;
import dev.smolt.report.internal.figure.Colour;
import dev.smolt.report.internal.figure.Plot;
import dev.smolt.report.internal.output.Results;
import dev.smolt.report.internal.output.TextTable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The boundary between waiting and smolting, for several values of L50: Figure 11.5. */
final class Boundaries {
  private Boundaries() {}

  static void add(List<TeachingRules> byL50, Results results) {
    TextTable table =
        new TextTable(
            "The smolting threshold at age 1, by ocean conditions:", "L50 (mm)", "Parr smolt");
    ArrayNode list = results.json().putArray("boundaries");
    for (TeachingRules rules : byL50) {
      table.row(Numbers.plain(l50(rules)), PlanResults.smoltsWhen(rules));
      list.addObject()
          .put("l50_mm", l50(rules))
          .put("threshold_mm", threshold(rules))
          .put("threshold_whole_mm", Math.ceil(threshold(rules)));
    }
    if (byL50.size() > 1) {
      results.table(table);
    }
    results.csv(
        "boundary.csv",
        List.of("l50_mm", "start_length_mm", "growth_mm"),
        rows -> byL50.forEach(rules -> rows(rules, rows)));
    if (byL50.stream().anyMatch(rules -> rules.smoltingThresholdMm(1).isPresent())) {
      results.figure(
          "boundary",
          "The threshold boundary at age 1. Fish above and to the right of a line smolt in the coming March. The higher L50 is, the larger a smolt must be to survive at sea.",
          () -> plot(byL50));
    }
  }

  private static void rows(TeachingRules rules, Results.Rows rows) {
    if (rules.smoltingThresholdMm(1).isPresent()) {
      for (double mm : growthsMm(rules.model().growth())) {
        rows.add(l50(rules), threshold(rules) - mm, mm);
      }
    }
  }

  private static Plot plot(List<TeachingRules> byL50) {
    TeachingModel model = byL50.get(0).model();
    double[] growths = growthsMm(model.growth());
    Plot plot =
        new Plot("Length at the start of the window, l (mm)", "Growth in the window, b (mm)");
    for (int i = 0; i < byL50.size(); i++) {
      TeachingRules rules = byL50.get(i);
      double[] lengths = Arrays.stream(growths).map(mm -> threshold(rules) - mm).toArray();
      plot.line("L50 = " + Numbers.plain(l50(rules)) + " mm", lengths, growths, Colour.nthStyle(i));
    }
    return plot.verticalLine("Fish of age 1", model.growth().lengthsMm(model.fryMm(), 0, 1)[3]);
  }

  private static double[] growthsMm(MonthlyGrowth growth) {
    return IntStream.rangeClosed(growth.window().minMm(), growth.window().maxMm())
        .mapToDouble(mm -> growth.multiplier() * mm)
        .toArray();
  }

  private static double threshold(TeachingRules rules) {
    return rules.smoltingThresholdMm(1).orElse(Double.NaN);
  }

  private static double l50(TeachingRules rules) {
    return rules.model().sea().l50Mm();
  }
}
