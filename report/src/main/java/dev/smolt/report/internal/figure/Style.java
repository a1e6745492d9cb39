package dev.smolt.report.internal.figure;

/** How a line or its points look. Start from {@link Colour#solid} or {@link Colour#dashed}. */
public record Style(Colour colour, boolean isDashed, boolean isFaint, Marker marker) {
  /** The shape of a point, and the pattern of a dashed line. */
  public enum Marker {
    CIRCLE,
    SQUARE,
    TRIANGLE,
    DIAMOND;

    /** The shape for a series, counted from 0. */
    public static Marker nth(int series) {
      return values()[series % values().length];
    }
  }

  /** Thin or small, and translucent: for many trajectories, or a cloud of points. */
  public Style faint() {
    return new Style(colour, isDashed, true, marker);
  }

  /** With points of another shape. */
  public Style with(Marker shape) {
    return new Style(colour, isDashed, isFaint, shape);
  }
}
