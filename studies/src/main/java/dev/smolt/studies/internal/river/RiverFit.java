package dev.smolt.studies.internal.river;

import dev.smolt.data.internal.fish.Survey;
import dev.smolt.data.internal.text.BadInputException;
import dev.smolt.data.internal.text.Numbers;
import dev.smolt.fitting.NoFitException;
import dev.smolt.fitting.internal.Evidence;
import dev.smolt.fitting.internal.Posterior;
import dev.smolt.models.lifehistory.LifeHistory;
import dev.smolt.scenarios.Scenario;
import dev.smolt.solver.Interval;
import dev.smolt.studies.Engine;
import dev.smolt.studies.internal.design.Keys;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/**
 * Some keys of a river, fitted to its fish all at once.
 *
 * @param scenario with each key at the posterior's peak
 * @param keys what was learnt of each
 * @param twins the pairs of keys that the fish cannot tell apart
 * @param scores the surveys beside that scenario
 * @param posterior with its diagnostics
 * @param years how many the intervals allow for
 * @param solves how many it took
 */
public record RiverFit(
    Scenario<LifeHistory> scenario,
    List<Fitted> keys,
    List<Twins> twins,
    List<Score> scores,
    Posterior posterior,
    int years,
    int solves) {
  private static final int MOST_KEYS = 12;
  private static final int LEAST_FISH = 10;
  private static final int LEAST_FISH_PER_KEY = 5;
  private static final double ALIKE = 0.95;

  /**
   * One key.
   *
   * @param value at the peak
   * @param draws equally likely values, in the same order for every key
   * @param doubtLeft the posterior's SD as a share of the prior's, on the scale where the prior is
   *     normal
   * @param widening by how much the years widened its interval
   * @param inert whether it changes nothing that the surveys show
   * @param atEdge whether the fish push it to an end of its prior
   */
  public record Fitted(
      Prior prior,
      double value,
      double[] draws,
      double doubtLeft,
      double widening,
      boolean inert,
      boolean atEdge) {
    /** The ends of its 95% interval. */
    public Interval interval() {
      Percentile asInR = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
      return new Interval(asInR.evaluate(draws, 2.5), asInR.evaluate(draws, 97.5));
    }

    /** Whether the fish say little of it. */
    public boolean restsOnPrior() {
      return doubtLeft > 0.8;
    }
  }

  /** Two keys, and the correlation of their draws. */
  public record Twins(String one, String other, double correlation) {}

  /** Fits the keys, each given as {@code key=prior}, in parallel streams. */
  public static RiverFit of(
      Scenario<LifeHistory> start,
      List<String> free,
      Likelihood likelihood,
      int draws,
      long seed,
      Engine engine) {
    List<Prior> priors = free.stream().map(typed -> Prior.of(typed, start)).toList();
    check(priors, likelihood);
    Keys own = new Keys(start.settings());
    double[] guess =
        priors.stream()
            .mapToDouble(p -> p.zOf((Double) own.find(p.key()).orElseThrow().value()))
            .toArray();
    return engine.run(
        "Fitting",
        (backend, progress) -> {
          // What is wrong with the river whatever its keys is said here, and not taken for a bad
          // point.
          likelihood.scores(start.parameters(), backend);
          AtomicInteger solves = new AtomicInteger();
          double effort = Posterior.effort(priors.size(), draws);
          Evidence evidence =
              likelihood.evidence(
                  z -> {
                    progress.accept(Math.min(0.99, solves.incrementAndGet() / effort));
                    return riverAt(start, priors, z);
                  },
                  backend);
          Posterior posterior;
          try {
            posterior = Posterior.of(evidence, guess, draws, seed);
          } catch (NoFitException none) {
            throw new BadInputException("--free: " + none.getMessage(), none);
          }
          Scenario<LifeHistory> best =
              at(start, priors, posterior.peak())
                  .marked(priors.stream().map(Prior::key).toList(), likelihood.standing());
          List<Fitted> keys =
              IntStream.range(0, priors.size())
                  .mapToObj(i -> fitted(priors.get(i), i, posterior, evidence))
                  .toList();
          return new RiverFit(
              best,
              keys,
              twins(keys),
              likelihood.scores(best.parameters(), backend),
              posterior,
              likelihood.years(),
              solves.get());
        });
  }

  private static void check(List<Prior> priors, Likelihood likelihood) {
    if (priors.size() > MOST_KEYS) {
      throw new BadInputException(
          "--free is given "
              + priors.size()
              + " times; fit at most "
              + MOST_KEYS
              + " keys at once");
    }
    Set<String> seen = new HashSet<>();
    for (Prior prior : priors) {
      if (!seen.add(prior.key())) {
        throw prior.written().error("that key is free twice; keep one");
      }
    }
    long fish = Math.round(likelihood.surveys().stream().mapToDouble(Survey::size).sum());
    int needed = Math.max(LEAST_FISH, LEAST_FISH_PER_KEY * priors.size());
    if (fish < needed) {
      throw new BadInputException(
          "%s: too few fish: there are %d, and a fit of %s needs at least %d; add fish, or free fewer keys"
              .formatted(
                  likelihood.surveys().get(0).file(),
                  fish,
                  Numbers.count(priors.size(), "key"),
                  needed));
    }
  }

  private static Scenario<LifeHistory> at(
      Scenario<LifeHistory> start, List<Prior> priors, double[] z) {
    return start.with(
        IntStream.range(0, z.length).mapToObj(i -> priors.get(i).assignment(z[i])).toList(),
        "--free");
  }

  /** Empty where values that are each allowed do not fit together. */
  private static Optional<LifeHistory> riverAt(
      Scenario<LifeHistory> start, List<Prior> priors, double[] z) {
    try {
      return Optional.of(at(start, priors, z).parameters());
    } catch (BadInputException impossible) {
      return Optional.empty();
    }
  }

  private static Fitted fitted(Prior prior, int i, Posterior posterior, Evidence evidence) {
    double[] z = posterior.draws().stream().mapToDouble(draw -> draw[i]).toArray();
    double peak = posterior.peak()[i];
    double[] moved = posterior.peak().clone();
    moved[i] += peak > 0 ? -1 : 1;
    boolean inert =
        Math.abs(evidence.logLikelihood(moved) - evidence.logLikelihood(posterior.peak())) < 1e-6;
    return new Fitted(
        prior,
        prior.value(peak),
        Arrays.stream(z).map(prior::value).toArray(),
        Math.sqrt(StatUtils.variance(z)),
        posterior.widening()[i],
        inert,
        Math.abs(peak) > 2.3);
  }

  private static List<Twins> twins(List<Fitted> keys) {
    List<Twins> twins = new ArrayList<>();
    for (int i = 0; i < keys.size(); i++) {
      for (Fitted other : keys.subList(i + 1, keys.size())) {
        double correlation = new PearsonsCorrelation().correlation(keys.get(i).draws, other.draws);
        if (Math.abs(correlation) > ALIKE) {
          twins.add(new Twins(keys.get(i).prior.key(), other.prior.key(), correlation));
        }
      }
    }
    return twins;
  }
}
