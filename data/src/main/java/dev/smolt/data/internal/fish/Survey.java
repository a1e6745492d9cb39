package dev.smolt.data.internal.fish;

import dev.smolt.models.DayOfYear;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/**
 * Observed fish, against which a whole model is scored.
 *
 * @param file where they were read
 * @param kind what was observed of them
 * @param fish each kind of fish, with how many there were
 */
public record Survey(Path file, Kind kind, List<Fish> fish, List<String> omissions) {
  /** What stands for an age, a date or a year that is not known. */
  public static final int UNKNOWN = -1;

  /** What can be observed. */
  public enum Kind {
    /** Lengths at known ages and dates. */
    LENGTHS,
    /** Whether fish of known lengths smolted. */
    CHOICES,
    /** The ages or lengths of smolts on leaving. */
    SMOLTS;

    /** Its name in options, JSON and files. */
    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * Some fish that were alike.
   *
   * @param year the cohort or year whose luck they share
   * @param age in whole years, which go up on Jan 1
   * @param day of the year, where Jan 1 is 0
   * @param lengthMm NaN if it is not known
   */
  public record Fish(int year, int age, int day, double lengthMm, boolean smolted, double count) {
    /** The day of life on which it was seen, if it was of some age. */
    public int dayOfLife(int atAge) {
      return atAge * DayOfYear.DAYS + day;
    }
  }

  /** The number of fish. */
  public double size() {
    return fish.stream().mapToDouble(Fish::count).sum();
  }
}
