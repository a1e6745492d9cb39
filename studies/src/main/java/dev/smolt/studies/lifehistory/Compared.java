package dev.smolt.studies.lifehistory;

import dev.smolt.models.lifehistory.Doubt;
import dev.smolt.models.lifehistory.LifeHistory;
import dev.smolt.models.lifehistory.Lineage;
import dev.smolt.models.lifehistory.Mix;
import dev.smolt.models.lifehistory.Rules;
import java.util.List;

/**
 * A changed river.
 *
 * @param baseline the first river, by its own rules
 * @param fixedRules the short term: the changed river, by the first one's rules
 * @param evolvedRules the long term: the changed river, by its own
 * @param genotypes the same for each growth genotype, if both rivers have the same ones and they
 *     vary
 */
public record Compared(
    Case baseline, Case fixedRules, Case evolvedRules, List<Genotypic> genotypes) {
  /**
   * One river under one set of rules.
   *
   * @param rules what the fish go by
   * @param river where they live
   * @param r0 that of the average fry
   * @param mix what becomes of the whole cohort
   */
  public record Case(Rules rules, LifeHistory river, double r0, Mix mix) {
    /** The reasons to doubt it. */
    public List<Doubt> doubts() {
      return Counting.doubts(river, mix.fates());
    }

    /** The R0 of the whole cohort, which is the average fry's unless the fish vary. */
    public double cohortR0() {
      return river.variation().isNone() ? r0 : Counting.r0(river, mix.fates());
    }
  }

  /**
   * One genotype through the change.
   *
   * @param r0Before its R0 in the baseline
   * @param after how it fares in the changed river, where the other rules are its own old ones
   */
  public record Genotypic(double r0Before, Lineage after) {}

  /** The greatest in any case; see {@link Solved#lastAgeReached}. */
  public int lastAgeReached() {
    return cases().stream()
        .mapToInt(c -> Counting.lastAgeReached(c.mix().fates()))
        .reduce(0, Math::max);
  }

  /** The three cases, in their order here. */
  public List<Case> cases() {
    return List.of(baseline, fixedRules, evolvedRules);
  }
}
