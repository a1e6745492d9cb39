package dev.smolt.studies.lifehistory;

import dev.smolt.data.internal.text.BadInputException;
import dev.smolt.models.BadParameterException;
import dev.smolt.models.lifehistory.Cohort;
import dev.smolt.models.lifehistory.Doubt;
import dev.smolt.models.lifehistory.Fates;
import dev.smolt.models.lifehistory.Genotype;
import dev.smolt.models.lifehistory.Genotypes;
import dev.smolt.models.lifehistory.LifeHistory;
import dev.smolt.models.lifehistory.Lineage;
import dev.smolt.models.lifehistory.Mix;
import dev.smolt.models.lifehistory.ObservedFish;
import dev.smolt.models.lifehistory.Rules;
import dev.smolt.models.lifehistory.Variation;
import dev.smolt.scenarios.internal.Memory;
import dev.smolt.solver.Backend;
import dev.smolt.solver.Solution;
import dev.smolt.studies.Engine;
import dev.smolt.studies.Iterated;
import dev.smolt.studies.Measure;
import dev.smolt.studies.Outcomes;
import dev.smolt.studies.Study;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;

/** The studies of a life-history river. */
public final class LifeHistoryStudy
    implements Study<LifeHistory, Solved, Simulated, Compared>, Iterated<LifeHistory> {
  private static final int FEWEST_SURVIVORS = 30;

  /** A study, which needs nothing to be set. */
  public LifeHistoryStudy() {}

  @Override
  public Solved solve(LifeHistory river, Engine engine) {
    return solve(river, List.of(), false, engine);
  }

  /** The same, with the choices of any observed fish, and perhaps again at half the points. */
  public Solved solve(
      LifeHistory river, List<ObservedFish> fish, boolean checkGrid, Engine engine) {
    int half = river.resolution().points() / 2;
    if (checkGrid && half < 2) {
      throw new BadInputException("--check-grid halves the grid, so grid.points must be 4 or more");
    }
    long started = System.nanoTime();
    Rules rules = rules(river, engine);
    double seconds = (System.nanoTime() - started) / 1e9;

    Cohort average = new Cohort(rules, river.withVariation(Variation.NONE));
    Fates drawn = average.sample(Solved.FEW_FISH, Solved.SEED, 1).fates();
    boolean vary = !river.variation().isNone();
    // One drawn smolt shows that there are some, but only the exact cohort that there are none.
    Fates all =
        vary || drawn.total(Fates.Count.TO_SEA) == 0 || tooFewToTell(river, drawn)
            ? engine.<Fates>run("Following", new Cohort(rules)::exact)
            : drawn;
    double cohortR0 = vary ? Counting.r0(river, all) : rules.r0();
    return new Solved(
        rules,
        cohortR0,
        seconds,
        Stream.concat(
                Doubt.ofOutcome(cohortR0, all.total(Fates.Count.TO_SEA)).stream(),
                Doubt.of(river, drawn).stream())
            .toList(),
        fish.stream()
            .map(f -> new Solved.Prediction(f, rules.payoff(f.occasion(), f.startMm(), f.endMm())))
            .toList(),
        checkGrid ? GridCheck.of(rules, rules(river.withPoints(half), engine)) : null,
        all);
  }

  @Override
  public Simulated simulate(LifeHistory river, long fish, long seed, Engine engine) {
    Rules rules = rules(river, engine);
    Cohort cohort = new Cohort(rules);
    return new Simulated(
        rules,
        engine.run("Following", cohort::exact),
        engine.follow("Drawing", progress -> cohort.sample(fish, seed, engine.threads(), progress)),
        seed,
        genotypes(
            river, engine, (genotype, backend) -> Lineage.of(genotype, river, rules, backend)));
  }

  @Override
  public Compared compare(LifeHistory baseline, LifeHistory changed, Engine engine) {
    Rules old = rules(baseline, engine);
    Rules evolved = rules(changed, engine);
    List<Fates> fates =
        Stream.of(new Cohort(old), new Cohort(old, changed), new Cohort(evolved))
            .map(cohort -> engine.<Fates>run("Following", cohort::exact))
            .toList();
    double fixed = engine.run(backend -> old.r0In(changed, backend));
    boolean alike = baseline.variation().genotypes().equals(changed.variation().genotypes());
    return new Compared(
        new Compared.Case(old, baseline, old.r0(), new Mix(fates.get(0))),
        new Compared.Case(old, changed, fixed, new Mix(fates.get(1))),
        new Compared.Case(evolved, changed, evolved.r0(), new Mix(fates.get(2))),
        alike
            ? genotypes(baseline, engine, (g, on) -> change(g, baseline, changed, on))
            : List.of());
  }

  @Override
  public Outcomes outcomes(LifeHistory river, Backend backend, boolean withCohort) {
    return new LifeHistoryOutcomes(river)
        .of(finite(Rules.solve(river, backend)), backend, withCohort);
  }

  @Override
  public Outcomes fitnessAndThresholds(LifeHistory river, Backend backend) {
    Rules rules = finite(Rules.solve(river, backend));
    Outcomes values = new LifeHistoryOutcomes(river).of(rules, backend, false);
    return river.variation().isNone()
        ? values
        : values.put(Measure.COHORT_R0, Counting.r0(river, new Cohort(rules).exact(backend)));
  }

  @Override
  public ToDoubleBiFunction<LifeHistory, Backend> fixedRules(LifeHistory river, Backend backend) {
    return finite(Rules.solve(river, backend))::r0In;
  }

  @Override
  public List<Outcomes> outcomesOfChange(
      LifeHistory baseline, LifeHistory changed, Backend backend) {
    Rules old = finite(Rules.solve(baseline, backend));
    return List.of(
        new LifeHistoryOutcomes(baseline).of(old, backend, true),
        new LifeHistoryOutcomes(changed).under(old, backend),
        outcomes(changed, backend, true));
  }

  @Override
  public double heapShare(LifeHistory river) {
    // A cohort's tables are built while the solve's are still held.
    return Memory.share(2 * river.bytesToSolve(), river.resolution().points());
  }

  @Override
  public Solution solution(LifeHistory river, Backend backend) {
    return Rules.solve(river, backend).solution();
  }

  /** One survivor shows the course of fish that are alike, but a handful not that of others. */
  private static boolean tooFewToTell(LifeHistory river, Fates drawn) {
    double committed = drawn.total(Fates.Count.SMOLTING) + drawn.total(Fates.Count.MATURING);
    return !river.fishAreAlike() && committed * Solved.FEW_FISH < FEWEST_SURVIVORS;
  }

  private static Compared.Genotypic change(
      Genotype genotype, LifeHistory baseline, LifeHistory changed, Backend backend) {
    Rules old = Rules.solve(genotype.in(baseline), backend);
    double before = baseline.emergence().eggSurvival() * new Cohort(old).exact(backend).eggs();
    return new Compared.Genotypic(before, Lineage.of(genotype, changed, old, backend));
  }

  private static <T> List<T> genotypes(
      LifeHistory river, Engine engine, BiFunction<Genotype, Backend, T> work) {
    Genotypes genotypes = river.variation().genotypes();
    try {
      return engine.each(
          "Genotypes",
          genotypes.vary() ? genotypes.all() : List.<Genotype>of(),
          genotype -> engine.run(backend -> work.apply(genotype, backend)));
    } catch (BadParameterException e) {
      throw new BadInputException(
          "a genotype's growth is out of range ("
              + e.getMessage()
              + "); lower the CVs in variation.genotypes",
          e);
    }
  }

  private static Rules rules(LifeHistory river, Engine engine) {
    return finite(
        engine.run("Solving", (backend, progress) -> Rules.solve(river, backend, progress)));
  }

  private static Rules finite(Rules rules) {
    if (!rules.solution().isFinite()) {
      throw new BadInputException(
          "the eggs overflow the precision in use; check spawning.eggs and ocean.eggs, or use --precision double");
    }
    return rules;
  }
}
