package dev.smolt.report.internal.lifehistory;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.smolt.data.internal.text.Numbers;
import dev.smolt.models.lifehistory.Rules;
import dev.smolt.report.internal.output.Results;
import dev.smolt.studies.lifehistory.GridCheck;

/** How far an answer moves on a grid of half the points. */
final class GridCheckResults {

  private GridCheckResults() {}

  static void add(Rules fine, GridCheck check, ShownAges shown, Results results) {
    Rules coarse = check.coarse();
    double change = check.valueChange();
    double shiftMm = check.shiftMm();
    int reshaped = check.reshaped();
    int points = coarse.river().resolution().points();
    ObjectNode json =
        results
            .json()
            .putObject("grid_check")
            .put("points", points)
            .put("emergence_value", coarse.emergenceValue())
            .put("value_change", change)
            .put("threshold_shift_mm", shiftMm)
            .put("reshaped_decisions", reshaped);
    RulesResults.decisions(coarse, json.putArray("decisions"));
    results.finding(
        "On half the grid (%s points) the average fry's R0 moves by %s, and the thresholds of any age by at most %s mm%s."
            .formatted(
                Numbers.count(points),
                Numbers.percent(Math.abs(change)),
                Numbers.significant(shiftMm, 2),
                reshaped == 0
                    ? ""
                    : ", apart from "
                        + Numbers.count(reshaped, "decision")
                        + " where a range of lengths appears or vanishes"));
    results.reportTable(
        RulesSideBySide.table(
            "Lengths that commit (mm), on both grids:",
            shown,
            fine,
            "This grid",
            coarse,
            "Half the points"));
    if (check.stillMoves()) {
      results.warning(
          "The answer still moves with the grid; "
              + DoubtWords.finerGrid(fine.river())
              + " until what you report stays put.");
    }
  }
}
