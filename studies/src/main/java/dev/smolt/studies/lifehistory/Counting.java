package dev.smolt.studies.lifehistory;

import dev.smolt.models.DayOfYear;
import dev.smolt.models.SizeMortality;
import dev.smolt.models.lifehistory.Doubt;
import dev.smolt.models.lifehistory.Fates;
import dev.smolt.models.lifehistory.Fates.Count;
import dev.smolt.models.lifehistory.LifeHistory;
import dev.smolt.models.lifehistory.Survival;
import java.util.List;
import java.util.stream.Stream;

/** How a river's cohort is counted. */
public final class Counting {
  /** An age is reached if this share of the fish that live to commit have yet to do so. */
  private static final double REACHED = 0.001;

  private Counting() {}

  /**
   * The day on which the fry that shares are taken of are alive: the first on which one can die in
   * the stream, as it can on any day by its length, heat or flow. Deaths before it are inside the
   * egg survival.
   */
  public static DayOfYear day(LifeHistory river) {
    Survival survival = river.survival();
    DayOfYear emergence = river.emergence().date();
    if (survival.firstYear() == null
        || !survival.byLength().equals(SizeMortality.NONE)
        || survival.byTemperature() != null
        || survival.byFlow() != null) {
      return emergence;
    }
    for (int day = emergence.number(); day <= DayOfYear.DAYS; day++) {
      if (survival.daily(0, new DayOfYear(day)) < 1) {
        return new DayOfYear(day);
      }
    }
    return new DayOfYear(DayOfYear.DAYS);
  }

  /** The oldest age at which fish still have a choice to make; the last age if none commits. */
  static int lastAgeReached(Fates fates) {
    int age = fates.lastAge();
    double undecided = Math.max(0, fates.total(Count.LEFT_AT_END) - fates.at(Count.SPAWNING, age));
    double all = undecided + fates.total(Count.SMOLTING) + fates.total(Count.MATURING);
    for (; age > 0; age--) {
      undecided += fates.at(Count.SMOLTING, age) + fates.at(Count.MATURING, age);
      if (undecided >= REACHED * all) {
        break;
      }
    }
    return age;
  }

  /** The eggs that an egg of a whole cohort leaves. */
  static double r0(LifeHistory river, Fates exact) {
    return river.emergence().eggSurvival() * exact.eggs();
  }

  /** Every reason to doubt an exact cohort. */
  static List<Doubt> doubts(LifeHistory river, Fates exact) {
    return Stream.concat(
            Doubt.ofOutcome(r0(river, exact), exact.total(Count.TO_SEA)).stream(),
            Doubt.of(river, exact).stream())
        .toList();
  }
}
