package dev.smolt.report.internal.doubt;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.smolt.data.internal.text.Numbers;
import dev.smolt.report.internal.output.Results;
import dev.smolt.report.internal.scenario.KeyWords;
import dev.smolt.studies.internal.design.Draws;

/** What any report says of the draws behind its intervals. */
public final class DrawWords {
  /** With fewer, not one draw is expected in each tail of a 95% interval. */
  private static final int FEWEST = 40;

  private static final int KEYS_NAMED = 6;

  private DrawWords() {}

  /** Says what was drawn, and returns the JSON's {@code uncertainty}, to be added to. */
  public static ObjectNode add(Draws<?> draws, Results results) {
    results.basis(
        "The intervals are from %s (seed %d) of: %s. They leave out any doubt about other values, or about the model itself."
            .formatted(
                Numbers.count(draws.size(), "draw"),
                draws.seed(),
                Numbers.some(
                    draws.keys().stream().map(KeyWords::phrase).toList(), 3 * KEYS_NAMED)));
    for (Draws.Carried change : draws.carried()) {
      results.finding(
          "%s is both drawn and changed, so the changed river has each draw %s %s."
              .formatted(
                  change.key(),
                  change.isRatio() ? "times" : change.amount() < 0 ? "less" : "plus",
                  Numbers.plain(Math.abs(change.amount()))));
    }
    if (!draws.outside().isEmpty()) {
      results.warning(
          "The scenario's own value lies outside all the draws of %s, so its results may lie outside the intervals. If the draws are a fit's, include that fit's TOML in the scenario."
              .formatted(Numbers.some(draws.outside(), KEYS_NAMED)));
    }
    draws.warnings().forEach(results::warning);
    if (draws.distinct() < FEWEST) {
      results.warning(
          "%d different draws are too few for a 95%% interval, which will be too narrow; %s."
              .formatted(
                  draws.distinct(),
                  draws.distinct() < draws.size()
                      ? "give a file with more rows"
                      : "raise --draws"));
    }
    ObjectNode json = results.json().putObject("uncertainty");
    draws
        .keys()
        .forEach(json.put("draws", draws.size()).put("seed", draws.seed()).putArray("keys")::add);
    return json;
  }
}
