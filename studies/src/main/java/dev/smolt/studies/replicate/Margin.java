package dev.smolt.studies.replicate;

/**
 * The least change that counts as a rise or a fall, in every claim of a direction. Each is three
 * times or more the furthest that doubling the grid moves such a result of the 2009 paper: 0.1% in
 * R0, 0.1 mm, 0.3 points in a share and 0.006 years.
 */
enum Margin {
  /** For R0 and other ratios, as a share of the smaller value. */
  RATIO(0.01),
  LENGTH_MM(1),
  SHARE(0.01),
  MEAN_AGE(0.02);

  /** All of that, for a reader. */
  static final String RULE =
      "A rise or a fall counts only if it is over 1% in R0 or another ratio, 1 mm in a length, 1 percentage point in a share, or 0.02 years in a mean age, so that numerical error cannot decide a verdict.";

  private final double least;

  Margin(double least) {
    this.least = least;
  }

  /** Whether a value rises by more than the margin. A missing one, which is NaN, does not. */
  boolean rises(double before, double after) {
    return after - before > (this == RATIO ? least * before : least);
  }

  boolean falls(double before, double after) {
    return rises(/* before= */ after, /* after= */ before);
  }
}
