package dev.smolt.cli.internal.command;

import dev.smolt.data.internal.text.BadInputException;
import dev.smolt.report.internal.output.Results;
import dev.smolt.scenarios.Scenario;
import dev.smolt.studies.internal.design.Draws;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Doubt about a scenario's keys, which a command carries through to its results. */
final class UncertainOptions {
  private static final int USUAL_DRAWS = 200;

  @Option(
      names = "--uncertain",
      paramLabel = "FILE|KEY=DISTRIBUTION",
      description =
          "Give 95%% intervals, from a fit's draws.csv or from a distribution such as growth.multiplier=normal:1:0.1. May be repeated.")
  private List<String> uncertain = new ArrayList<>();

  @Option(
      names = "--draws",
      paramLabel = "N",
      description = "How many draws --uncertain takes (default: " + USUAL_DRAWS + ").")
  private @Nullable Integer count;

  /** The draws, if any were asked for. With no changed river, give the baseline twice. */
  <P> Optional<Draws<P>> read(
      Scenario<P> baseline, Scenario<P> changed, long seed, Results results) {
    if (uncertain.isEmpty() && count != null) {
      throw new BadInputException("--draws needs something to draw; give --uncertain too");
    }
    if (uncertain.isEmpty()) {
      results.basis(
          "Every value is taken as exact. --uncertain would carry the doubt about some into the answer.");
      return Optional.empty();
    }
    int draws = Objects.requireNonNullElse(count, USUAL_DRAWS);
    return Optional.of(Draws.of(baseline, changed, uncertain, draws, seed, results::notice));
  }
}
