package dev.smolt.report.internal.figure;

import java.util.OptionalDouble;

/**
 * How large figures are to be on paper.
 *
 * @param widthMm that of each figure; without one, its panels take the room that suits them
 * @param dpi the dots in an inch of a PNG
 */
public record PrintSize(OptionalDouble widthMm, int dpi) {
  /** A single panel is then 173 mm and 2,040 pixels wide, which spans a journal's page. */
  public static final PrintSize USUAL = new PrintSize(OptionalDouble.empty(), 300);
}
