package dev.smolt.report.internal.lifehistory;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.smolt.data.internal.text.Numbers;
import dev.smolt.report.internal.output.Results;
import dev.smolt.report.internal.output.TextTable;
import dev.smolt.studies.lifehistory.Solved.Prediction;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** What the rules say that each observed fish does, and by how much that choice wins. */
final class PredictionResults {
  private static final int LISTED = 20;
  private static final List<String> KEYS =
      List.of(
          "id",
          "window",
          "age",
          "habitat",
          "start_mm",
          "end_mm",
          "decision",
          "commit_eggs",
          "wait_eggs",
          "margin_eggs");

  private static String decision(Prediction p) {
    return RulesResults.decision(p.fish().occasion(), p.payoff());
  }

  private PredictionResults() {}

  static void add(List<Prediction> all, Counted counted, Results results) {
    List<String> counts = new ArrayList<>();
    all.stream()
        .collect(
            Collectors.groupingBy(PredictionResults::decision, TreeMap::new, Collectors.counting()))
        .forEach((decision, count) -> counts.add(decision + " (" + Numbers.count(count) + ")"));
    results.finding(
        "The predicted choices of the "
            + Numbers.count(all.size())
            + " observed fish: "
            + String.join(", ", counts)
            + ".");
    TextTable table =
        new TextTable(
            all.size() > LISTED
                ? "The first " + LISTED + " observed fish (--out and --json give all):"
                : "The observed fish:",
            "Fish",
            "Window",
            "Age",
            "Start (mm)",
            "End (mm)",
            "Choice",
            "Wins by (" + counted.offspring() + ")");
    for (Prediction p : all.subList(0, Math.min(LISTED, all.size()))) {
      table.row(
          p.fish().id(),
          RuleWords.window(p.fish().occasion()),
          p.fish().occasion().age(),
          Numbers.fixed(p.fish().startMm(), 1),
          Numbers.fixed(p.fish().endMm(), 1),
          decision(p),
          Numbers.significant(p.margin(), 3));
    }
    results.table(table);
    ArrayNode list = results.json().putArray("observed_fish");
    all.forEach(p -> json(p, list.addObject()));
    results.csv(
        "predictions.csv",
        KEYS,
        rows ->
            list.forEach(
                row ->
                    rows.add(KEYS.stream().map(row::get).map(PredictionResults::cell).toArray())));
  }

  private static void json(Prediction p, ObjectNode json) {
    json.put("id", p.fish().id())
        .put("window", p.fish().occasion().window().name())
        .put("age", p.fish().occasion().age())
        .put("habitat", RulesResults.habitat(p.fish().occasion()))
        .put("start_mm", p.fish().startMm())
        .put("end_mm", p.fish().endMm())
        .put("decision", decision(p))
        .put("commit_eggs", p.payoff().committing())
        .put("wait_eggs", p.payoff().waiting())
        .put("margin_eggs", p.margin());
  }

  private static Object cell(JsonNode value) {
    return value.isNumber() ? value.numberValue() : value.asText();
  }
}
