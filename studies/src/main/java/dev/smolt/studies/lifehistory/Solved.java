package dev.smolt.studies.lifehistory;

import dev.smolt.models.lifehistory.Cohort;
import dev.smolt.models.lifehistory.Doubt;
import dev.smolt.models.lifehistory.Fates;
import dev.smolt.models.lifehistory.Life;
import dev.smolt.models.lifehistory.ObservedFish;
import dev.smolt.models.lifehistory.Payoff;
import dev.smolt.models.lifehistory.Rules;
import java.util.List;
import java.util.concurrent.ForkJoinTask;
import org.jspecify.annotations.Nullable;

/**
 * A river's best rules.
 *
 * @param rules the rules, with their thresholds and R0
 * @param cohortR0 the R0 of the whole cohort, which is the rules' own unless the fish vary
 * @param seconds the time that the solve took
 * @param doubts those about the model's bounds are judged from some average fry, drawn at random
 * @param predictions for the observed fish, if any were given
 * @param gridCheck the answer on half the grid, if that was asked for
 * @param fates what becomes of the cohort: exactly if the fish vary, and otherwise perhaps only
 *     among some drawn at random
 */
public record Solved(
    Rules rules,
    double cohortR0,
    double seconds,
    List<Doubt> doubts,
    List<Prediction> predictions,
    @Nullable GridCheck gridCheck,
    Fates fates) {
  static final long SEED = 1;

  /** Enough fish to see what most of them do, and few enough to be quick. */
  static final int FEW_FISH = 2000;

  /** The same, with the fates of some fish drawn at random. */
  public Solved(
      Rules rules,
      double cohortR0,
      double seconds,
      List<Doubt> doubts,
      List<Prediction> predictions,
      @Nullable GridCheck gridCheck) {
    this(
        rules,
        cohortR0,
        seconds,
        doubts,
        predictions,
        gridCheck,
        new Cohort(rules).sample(FEW_FISH, SEED, 1).fates());
  }

  /** The oldest age at which a thousandth or more of the fish that commit have yet to do so. */
  public int lastAgeReached() {
    return Counting.lastAgeReached(fates);
  }

  /**
   * What an observed fish should do.
   *
   * @param fish the fish
   * @param payoff what each choice is worth to it
   */
  public record Prediction(ObservedFish fish, Payoff payoff) {
    /** The eggs by which the better choice wins. */
    public double margin() {
      return Math.abs(payoff.committing() - payoff.waiting());
    }
  }

  /** Draws so many fry of the whole cohort, on every core that the caller may use. */
  public Fates drawFates(long fry) {
    int threads =
        ForkJoinTask.inForkJoinPool()
            ? ForkJoinTask.getPool().getParallelism()
            : Runtime.getRuntime().availableProcessors();
    return new Cohort(rules).sample(fry, SEED, threads).fates();
  }

  /** Draws some typical lives; see {@link Simulated#drawLives}. */
  public List<Life> drawLives() {
    return Simulated.lives(rules, SEED);
  }
}
