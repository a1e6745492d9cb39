package dev.smolt.studies.internal.river;

import dev.smolt.studies.internal.river.Overlay.Spread;
import dev.smolt.studies.internal.river.Score.When;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Where a model differs from a survey by more than chance would give, and by enough to matter.
 *
 * @param lengths from the group with the most fish
 * @param ages of smolts, by age
 * @param choices by class of length, each at its least length
 */
public record Misses(List<Lengths> lengths, List<Share> ages, List<Share> choices) {
  /** The width of the classes in which choices are judged. */
  public static final int CLASS_MM = 10;

  /** Fewer fish than this show no miss. */
  public static final int FEW = 20;

  /** The standard errors that a miss must pass. */
  public static final double SURE = 3;

  /** The least miss in a mean length that matters. */
  public static final double MATTERS_MM = 5;

  /** The same for a share. */
  public static final double MATTERS_SHARE = 0.1;

  /** The same for an SD, as a factor. */
  public static final double MATTERS_RATIO = 1.4;

  /** The lengths of one group of fish, and the model's. */
  public record Lengths(When when, Spread seen, Spread model) {
    /** Whether the model has no such fish. */
    public boolean absent() {
      return !(model.fish() > 0);
    }

    /** Whether it misses their mean. */
    public boolean inMean() {
      return Math.abs(model.mean() - seen.mean())
          > Math.max(MATTERS_MM, SURE * seen.sd() / Math.sqrt(seen.fish()));
    }

    /** Whether it misses their SD. */
    public boolean inSd() {
      return Math.abs(Math.log(model.sd() / seen.sd()))
          > Math.max(Math.log(MATTERS_RATIO), SURE / Math.sqrt(2 * seen.fish()));
    }

    boolean isMiss() {
      return seen.fish() >= FEW && (absent() || inMean() || inSd());
    }
  }

  /** A share of so many fish at an age or a length, and the model's. */
  public record Share(int at, double fish, double seen, double model) {
    static Share of(Overlay overlay, int place, int width, double fish) {
      return new Share(
          place * width, fish, overlay.observed()[place] / fish, overlay.expected()[place] / fish);
    }

    boolean isMiss() {
      double middle = (seen + model) / 2;
      return fish >= FEW
          && Math.abs(seen - model)
              > Math.max(MATTERS_SHARE, SURE * Math.sqrt(middle * (1 - middle) / fish));
    }
  }

  /** Judges one survey. */
  public static Misses of(Score score) {
    Overlay ages = score.ages();
    double aged = ages.seen().fish();
    double[] measured = score.measured().binned(CLASS_MM).observed();
    Overlay smolted = score.smolted().binned(CLASS_MM);
    return new Misses(
        score.lengths().entrySet().stream()
            .map(e -> new Lengths(e.getKey(), e.getValue().seen(), e.getValue().modelled()))
            .filter(Lengths::isMiss)
            .sorted(Comparator.comparingDouble(miss -> -miss.seen().fish()))
            .toList(),
        IntStream.range(0, ages.observed().length)
            .mapToObj(age -> Share.of(ages, age, 1, aged))
            .filter(Share::isMiss)
            .toList(),
        IntStream.range(0, measured.length)
            .mapToObj(i -> Share.of(smolted, i, CLASS_MM, measured[i]))
            .filter(Share::isMiss)
            .toList());
  }
}
