package dev.smolt.report.internal.lifehistory;

import dev.smolt.models.lifehistory.Occasion;
import dev.smolt.models.lifehistory.Rules;
import dev.smolt.report.internal.output.TextTable;
import dev.smolt.studies.internal.Phrases;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The thresholds of two sets of rules in one table. */
final class RulesSideBySide {
  private RulesSideBySide() {}

  /** A dash marks an age that one of them does not have. */
  static TextTable table(
      String title, ShownAges shown, Rules one, String oneName, Rules other, String otherName) {
    Map<String, Map<Integer, Occasion>> windows = new LinkedHashMap<>();
    for (Rules rules : List.of(one, other)) {
      for (Occasion o : rules.river().occasions().stream().filter(shown::has).toList()) {
        windows
            .computeIfAbsent(o.choice() + o.window().name() + o.inLagoon(), name -> new TreeMap<>())
            .putIfAbsent(o.age(), o);
      }
    }
    TextTable table = new TextTable(title, "Window", "Choice", "Age", oneName, otherName);
    for (Map<Integer, Occasion> ages : windows.values()) {
      for (AgeSpan span :
          AgeSpan.of(
              List.copyOf(ages.values()), o -> List.of(lengths(one, o), lengths(other, o)))) {
        Occasion o = span.first();
        table.row(
            RuleWords.window(o),
            o.choice().word(),
            span.ages(),
            lengths(one, o),
            lengths(other, o));
      }
    }
    return table;
  }

  private static String lengths(Rules rules, Occasion occasion) {
    return rules.covers(occasion) ? Phrases.lengths(rules, occasion) : "-";
  }
}
