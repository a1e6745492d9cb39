package dev.smolt.scenarios.setting;

import java.util.Locale;

/**
 * How far one of a scenario's values can be trusted.
 *
 * @param kind where it came from
 * @param source the paper, the data or the reason, in its author's words; may be empty
 */
public record Standing(Kind kind, String source) {
  /** That of a value for which its file claims nothing. */
  public static final Standing OWN = new Standing(Kind.USER, "");

  /** That of a key which was left out. */
  public static final Standing UNSET = new Standing(Kind.DEFAULT, "");

  /** Where a value can come from. */
  public enum Kind {
    /** The user gave or changed it. */
    USER,
    /** Chosen without evidence, or so that a result meets a target. */
    ASSUMED,
    /** Estimated from field data. */
    FITTED,
    /** Taken from a publication. */
    PUBLISHED,
    /** What Smolt takes when a scenario is silent. */
    DEFAULT;

    /** Its name in a scenario and in JSON. */
    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
