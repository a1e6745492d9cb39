package dev.smolt.studies.lifehistory;

import dev.smolt.models.lifehistory.Cohort;
import dev.smolt.models.lifehistory.Doubt;
import dev.smolt.models.lifehistory.Fates;
import dev.smolt.models.lifehistory.Life;
import dev.smolt.models.lifehistory.Lineage;
import dev.smolt.models.lifehistory.Rules;
import dev.smolt.models.lifehistory.Sample;
import java.util.Arrays;
import java.util.List;

/**
 * A cohort under its river's best rules.
 *
 * @param rules the average fish's
 * @param exact what becomes of the cohort, by forward iteration
 * @param sample the same among single fish
 * @param seed what they were drawn by
 * @param lineages each growth genotype by its own rules and by the average fish's; none if
 *     genotypes do not vary
 */
public record Simulated(
    Rules rules, Fates exact, Sample sample, long seed, List<Lineage> lineages) {
  /** How many {@link #drawLives} gives, if the fish differ. */
  public static final int LIVES = 40;

  private static final double[] PACES = {0.5, 0.75, 1, 1.25, 1.5};

  /** The eggs that an egg of the whole cohort leaves. */
  public double cohortR0() {
    return Counting.r0(rules.river(), exact);
  }

  /** See {@link Solved#lastAgeReached}. */
  public int lastAgeReached() {
    return Counting.lastAgeReached(exact);
  }

  /** The reasons to doubt it. */
  public List<Doubt> doubts() {
    return Counting.doubts(rules.river(), exact);
  }

  /**
   * Draws some lives, had none died. If the fish are alike, these grow at from half to one and a
   * half times their rate.
   */
  public List<Life> drawLives() {
    return lives(rules, seed);
  }

  static List<Life> lives(Rules rules, long seed) {
    Cohort cohort = new Cohort(rules).withoutDeaths();
    return rules.river().fishAreAlike()
        ? Arrays.stream(PACES).mapToObj(pace -> cohort.life(pace, seed)).toList()
        : cohort.lives(LIVES, seed);
  }
}
