package dev.smolt.report.internal.answer;

import dev.smolt.data.internal.text.Numbers;
import dev.smolt.models.lifehistory.Doubt;

/** An R0 in a sentence that claims no more than the number shows. */
public final class R0Words {
  /** An R0 that was scaled to 1 stays this near it on another grid. */
  private static final double SCALED = 0.003;

  /** What is said of an R0 that {@link #seemsSet}. */
  public static final String SET =
      "a value so near 1 was most likely set, and is no evidence that the population is stable.";

  private R0Words() {}

  /** Whether an R0 is too near 1 to have got there by itself. */
  public static boolean seemsSet(double r0) {
    return Math.abs(r0 - 1) < SCALED;
  }

  /**
   * A whole sentence.
   *
   * @param aside what follows the number, such as its interval in brackets; may be empty
   * @param doubted whether there are warnings about the scenario
   */
  public static String sentence(double r0, String aside, boolean doubted) {
    String stated = "R0 is " + Numbers.significant(r0, 4) + aside;
    if (doubted) {
      return stated + "; but see the warnings.";
    }
    if (Doubt.isAbsurd(r0)) {
      return stated + ", which is far from that of any lasting population.";
    }
    if (seemsSet(r0)) {
      return stated + ", but " + SET;
    }
    return "%s: if the scenario's values hold, each generation is %s than the last."
        .formatted(stated, Numbers.percent(Math.abs(r0 - 1)) + (r0 > 1 ? " larger" : " smaller"));
  }

  /** Significant digits, from {@code fewest} up, that show a difference between any two values. */
  public static int digits(int fewest, double... values) {
    int digits = fewest;
    for (double one : values) {
      for (double other : values) {
        while (Change.isReal(one, other)
            && Numbers.significant(one, digits).equals(Numbers.significant(other, digits))) {
          digits++;
        }
      }
    }
    return digits;
  }
}
