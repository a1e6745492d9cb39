package dev.smolt.report.internal.lifehistory;

import dev.smolt.models.lifehistory.DecisionWindow;
import dev.smolt.models.lifehistory.LifeHistory;
import dev.smolt.models.lifehistory.Occasion;
import dev.smolt.report.internal.output.Results;
import java.util.List;

/**
 * The ages whose rules are put into words, tables and figures. The CSV and JSON have every age.
 *
 * @param last the oldest that is shown
 * @param isCut whether the river has older ones
 */
record ShownAges(int last, boolean isCut) {
  /**
   * Fish that do not vary all commit at once, where real ones would straggle. So the next age is
   * shown too, unless it is the last chance, whose rule only reflects where the model ends.
   *
   * @param reached the oldest age at which the cohort's fish still have a choice to make
   * @param wanted an age to show in any case, such as that of an observed fish
   */
  static ShownAges of(LifeHistory river, int reached, int wanted) {
    int[] ages = river.occasions().stream().mapToInt(Occasion::age).sorted().toArray();
    int youngest = ages.length == 0 ? 0 : ages[0];
    int oldest = ages.length == 0 ? 0 : ages[ages.length - 1];
    int spare = river.variation().isNone() && reached + 1 < oldest ? 1 : 0;
    int last = Math.max(reached + spare, Math.max(youngest, wanted));
    return new ShownAges(last, last < oldest);
  }

  boolean has(Occasion occasion) {
    return occasion.age() <= last;
  }

  /** Each window's occasions by age, with the stream and the lagoon apart. */
  List<List<Occasion>> byWindow(LifeHistory river) {
    return AgeSpan.byWindow(river.occasions().stream().filter(this::has).toList());
  }

  /** What the caption of one window's figure ends with. */
  String caption(DecisionWindow window) {
    return window.lastAge() > last ? caption() : "";
  }

  /** What a caption ends with. */
  String caption() {
    return isCut
        ? " Ages over "
            + last
            + ", which next to no fish reaches undecided, are left to thresholds.csv."
        : "";
  }

  /** Says under the tables what was left out. */
  void addTo(Results results) {
    results.json().put("last_age_shown", last);
    if (isCut) {
      results.closing(
          "Ages over %d, which next to no fish reaches undecided, are left to --json, and to thresholds.csv in --out."
              .formatted(last));
    }
  }
}
