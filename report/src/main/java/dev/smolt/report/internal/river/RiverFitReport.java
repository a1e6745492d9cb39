package dev.smolt.report.internal.river;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.smolt.data.internal.text.Numbers;
import dev.smolt.fitting.internal.Posterior;
import dev.smolt.report.internal.figure.Colour;
import dev.smolt.report.internal.figure.Figure;
import dev.smolt.report.internal.figure.Plot;
import dev.smolt.report.internal.output.Results;
import dev.smolt.report.internal.output.TextTable;
import dev.smolt.report.internal.scenario.KeyWords;
import dev.smolt.report.internal.scenario.Provenance;
import dev.smolt.solver.Interval;
import dev.smolt.studies.internal.river.RiverFit;
import dev.smolt.studies.internal.river.RiverFit.Fitted;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A river's fitted keys with their intervals, and every reason to doubt them. */
public final class RiverFitReport {
  private static final int BINS = 24;
  private static final int LEAST_EFFECTIVE = 50;

  private RiverFitReport() {}

  /** The results, under the fitted scenario. */
  public static Results of(RiverFit fit, long seed) {
    Results results = Provenance.of(fit.scenario()).detail("Seed", seed);
    double fish = fit.scores().stream().mapToDouble(score -> score.survey().size()).sum();
    explain(fit, results);
    if (fit.years() >= Posterior.LEAST_CLUSTERS) {
      results.basis(
          "The 95%% intervals allow for the luck that the fish of each of %d years share."
              .formatted(fit.years()));
    } else {
      results.warning(
          "The fish come from %s, so the intervals take each fish to be independent, and are too narrow if years differ. Give fish of %d years or more, with a column named year or cohort."
              .formatted(
                  fit.years() == 0 ? "no known year" : "only " + Numbers.count(fit.years(), "year"),
                  Posterior.LEAST_CLUSTERS));
    }
    estimates(fit.keys(), results);
    doubts(fit, results);
    results
        .json()
        .put("seed", seed)
        .putObject("diagnostics")
        .put("pareto_k", fit.posterior().paretoK())
        .put("effective_draws", fit.posterior().effectiveSize())
        .put("draws", fit.posterior().draws().size())
        .put("years", fit.years())
        .put("solves", fit.solves());
    results.figure(
        "posterior",
        "Draws from the posterior of each fitted parameter. The upright line is its best value.",
        () ->
            Figure.panels(
                Math.min(2, fit.keys().size()),
                fit.keys().stream().map(RiverFitReport::histogram).toList()));
    ScoreReport.add(fit.scores(), results);
    results.answer(
        "Fitted to %s fish, with 95%% intervals: %s. %s"
            .formatted(
                Numbers.fixed(fish, 0),
                fit.keys().stream().map(RiverFitReport::inWords).collect(Collectors.joining("; ")),
                MissWords.verdict(fit.scores())));
    return results.closing(
        "From %s. The importance sampling has a Pareto k of %s (it should be under 0.7), and is worth %s draws."
            .formatted(
                Numbers.count(fit.solves(), "solve"),
                Numbers.fixed(fit.posterior().paretoK(), 2),
                Numbers.fixed(fit.posterior().effectiveSize(), 0)));
  }

  private static void explain(RiverFit fit, Results results) {
    String free =
        fit.keys().stream()
            .map(Fitted::prior)
            .map(prior -> KeyWords.withKey(prior.key()) + ", from " + prior.written().value())
            .collect(Collectors.joining("; "));
    results
        .basis(
            "What was fitted, each from its prior: %s. Every other value is taken as known, and the intervals hold no doubt about it."
                .formatted(free))
        .basis(
            "Each value is the peak of the posterior, and its interval comes from draws around it, weighted by importance sampling. The fit is judged on the fish that it was fitted to, which is no test of prediction.");
  }

  private static String inWords(Fitted key) {
    return "the %s is %s%s (%s to %s)"
        .formatted(
            KeyWords.phrase(key.prior().key()),
            Numbers.significant(key.value(), 3),
            KeyWords.unitAfterNumber(key.prior().key()),
            Numbers.significant(key.interval().from(), 3),
            Numbers.significant(key.interval().to(), 3));
  }

  private static void estimates(List<Fitted> keys, Results results) {
    TextTable table =
        new TextTable(
            "Estimates", "Parameter", "Value", "95% from", "to", "Prior", "Widened by years");
    ObjectNode json = results.json().putObject("estimates");
    for (Fitted key : keys) {
      Interval interval = key.interval();
      String prior = key.prior().written().value();
      table.row(
          KeyWords.of(key.prior().key()),
          key.value(),
          interval.from(),
          interval.to(),
          prior,
          Numbers.fixed(key.widening(), 1));
      json.putObject(key.prior().key())
          .put("value", key.value())
          .put("low", interval.from())
          .put("high", interval.to())
          .put("prior", prior)
          .put("rests_on_prior", key.restsOnPrior())
          .put("widening", key.widening());
    }
    results
        .table(table)
        .csv(
            "estimates.csv",
            List.of("key", "value", "low", "high", "prior"),
            rows ->
                keys.forEach(
                    k ->
                        rows.add(
                            k.prior().key(),
                            k.value(),
                            k.interval().from(),
                            k.interval().to(),
                            k.prior().written().value())))
        .csv(
            "draws.csv",
            keys.stream().map(key -> key.prior().key()).toList(),
            rows ->
                IntStream.range(0, keys.get(0).draws().length)
                    .forEach(i -> rows.add(keys.stream().map(key -> key.draws()[i]).toArray())));
  }

  private static void doubts(RiverFit fit, Results results) {
    for (Fitted key : fit.keys()) {
      String name = key.prior().key();
      if (key.inert()) {
        results.warning(
            name
                + " changes nothing that these data show, so they cannot inform it: its value and interval are its prior's. Leave it out of --free.");
      } else if (key.restsOnPrior()) {
        results.warning(name + " rests on its prior: these fish say little of it.");
      } else if (key.atEdge()) {
        results.warning(
            name
                + " lies at an end of its prior, and the fish would take it further; widen the prior, or look for what else is wrong.");
      }
    }
    fit.twins()
        .forEach(
            pair ->
                results.warning(
                    "%s and %s cannot be told apart (their correlation is %s). Use them only together, as the draws that --out saves do, or fix one."
                        .formatted(
                            pair.one(), pair.other(), Numbers.fixed(pair.correlation(), 3))));
    Posterior posterior = fit.posterior();
    if (posterior.paretoK() > Posterior.TRUSTED_K || posterior.effectiveSize() < LEAST_EFFECTIVE) {
      results.warning(
          "The draws failed their check (Pareto k is %s, and they are worth %s), so do not trust the intervals. Free fewer keys, narrow the priors, or raise --draws."
              .formatted(
                  Numbers.fixed(posterior.paretoK(), 2),
                  Numbers.fixed(posterior.effectiveSize(), 0)));
    }
  }

  private static Plot histogram(Fitted key) {
    return new Plot(KeyWords.of(key.prior().key()), "Draws")
        .histogram("", key.draws(), BINS, Colour.BLUE)
        .verticalLine("", key.value());
  }
}
