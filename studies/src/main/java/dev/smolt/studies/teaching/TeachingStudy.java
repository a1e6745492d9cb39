package dev.smolt.studies.teaching;

import dev.smolt.models.teaching.Lesson;
import dev.smolt.models.teaching.TeachingCohort;
import dev.smolt.models.teaching.TeachingCohort.Count;
import dev.smolt.models.teaching.TeachingModel;
import dev.smolt.models.teaching.TeachingRules;
import dev.smolt.solver.Backend;
import dev.smolt.solver.Solution;
import dev.smolt.studies.Engine;
import dev.smolt.studies.Iterated;
import dev.smolt.studies.Measure;
import dev.smolt.studies.Outcomes;
import dev.smolt.studies.Study;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;

/** The studies of the teaching model. */
public final class TeachingStudy
    implements Study<Lesson, TeachingStudy.Solved, TeachingStudy.Simulated, TeachingStudy.Compared>,
        Iterated<Lesson> {
  private static final double REACHED = 0.001;

  /**
   * A river's best rules.
   *
   * @param rules its own
   * @param byL50 those at each L50 of the lesson and at its own, from the least
   * @param lastAgeReached the oldest age at which a thousandth or more of the fish that see their
   *     first August are still in the stream
   */
  public record Solved(TeachingRules rules, List<TeachingRules> byL50, int lastAgeReached) {
    /** The same, where every age counts as reached. */
    public Solved(TeachingRules rules, List<TeachingRules> byL50) {
      this(rules, byL50, rules.model().lastAge());
    }
  }

  /**
   * A cohort under its river's best rules.
   *
   * @param model the river
   * @param exact by forward iteration
   * @param drawn among single fish
   * @param fish how many were drawn
   */
  public record Simulated(
      TeachingModel model, TeachingCohort exact, TeachingCohort drawn, long fish) {}

  /**
   * A changed river.
   *
   * @param old the baseline's rules
   * @param r0Fixed the R0 that they give in the changed river
   * @param evolved that river's own
   * @param cohorts of the baseline, the short term and the long term
   */
  public record Compared(
      TeachingRules old, double r0Fixed, TeachingRules evolved, List<TeachingCohort> cohorts) {}

  /** A study, which needs nothing to be set. */
  public TeachingStudy() {}

  @Override
  public Solved solve(Lesson lesson, Engine engine) {
    TeachingModel model = lesson.model();
    TeachingRules rules = rules(model, engine);
    TeachingCohort cohort = exact(rules, model, engine);
    int reached = model.lastAge();
    while (cohort.at(Count.DECIDING, reached) < REACHED * cohort.at(Count.DECIDING, 1)) {
      reached--;
    }
    return new Solved(
        rules,
        Stream.concat(Stream.of(model.sea().l50Mm()), lesson.otherL50sMm().stream())
            .distinct()
            .sorted()
            .map(mm -> rules(model.withL50(mm), engine))
            .toList(),
        reached);
  }

  @Override
  public Simulated simulate(Lesson lesson, long fish, long seed, Engine engine) {
    TeachingModel model = lesson.model();
    TeachingRules rules = rules(model, engine);
    return new Simulated(
        model,
        exact(rules, model, engine),
        TeachingCohort.sample(rules, model, fish, seed, engine.threads()),
        fish);
  }

  @Override
  public Compared compare(Lesson baseline, Lesson changed, Engine engine) {
    TeachingModel after = changed.model();
    TeachingRules old = rules(baseline.model(), engine);
    TeachingRules evolved = rules(after, engine);
    return new Compared(
        old,
        engine.run(backend -> old.r0In(after, backend)),
        evolved,
        List.of(
            exact(old, old.model(), engine),
            exact(old, after, engine),
            exact(evolved, after, engine)));
  }

  @Override
  public Outcomes outcomes(Lesson lesson, Backend backend, boolean withCohort) {
    TeachingModel model = lesson.model();
    TeachingRules rules = TeachingRules.solve(model, backend);
    Outcomes values = new Outcomes();
    values.put(Measure.R0, rules.r0());
    if (withCohort) {
      TeachingCohort cohort = TeachingCohort.exact(rules, model, backend);
      double seaEggShare = cohort.total(Count.SEA_EGGS) / cohort.eggs();
      values.put(Measure.LIFE_HISTORY, Measure.lifeHistory(seaEggShare));
      values.put(Measure.ANADROMOUS_EGG_SHARE, seaEggShare);
      values.put(
          new Measure("smolts_per_fry", "Smolts per fry", Measure.Kind.COHORT),
          cohort.total(Count.TO_SEA));
    }
    for (int age = 1; age <= model.lastAge(); age++) {
      values.put(
          new Measure(
              "threshold_smolt_age" + age + "_mm",
              "Threshold: smolt, age " + age + " (mm)",
              Measure.Kind.THRESHOLD),
          rules.smoltingThresholdMm(age).orElse(Double.NaN));
    }
    return values;
  }

  @Override
  public ToDoubleBiFunction<Lesson, Backend> fixedRules(Lesson lesson, Backend backend) {
    TeachingRules rules = TeachingRules.solve(lesson.model(), backend);
    return (changed, on) -> rules.r0In(changed.model(), on);
  }

  @Override
  public Solution solution(Lesson lesson, Backend backend) {
    return TeachingRules.solve(lesson.model(), backend).solution();
  }

  private static TeachingRules rules(TeachingModel model, Engine engine) {
    return engine.run(backend -> TeachingRules.solve(model, backend));
  }

  private static TeachingCohort exact(TeachingRules rules, TeachingModel river, Engine engine) {
    return engine.run(backend -> TeachingCohort.exact(rules, river, backend));
  }
}
