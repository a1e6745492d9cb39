package dev.smolt.report.internal.figure;

/** The palette of Okabe and Ito, which colour-blind readers can tell apart, and two greys. */
public enum Colour {
  BLUE(0x0072B2),
  ORANGE(0xE69F00),
  GREEN(0x009E73),
  VERMILION(0xD55E00),
  SKY(0x56B4E9),
  PURPLE(0xCC79A7),
  YELLOW(0xF0E442),
  BLACK(0x000000),
  GREY(0x808080),
  LIGHT_GREY(0xDDDDDD);

  final int rgb;

  Colour(int rgb) {
    this.rgb = rgb;
  }

  /** The colour for a series, counted from 0. */
  public static Colour nth(int series) {
    return values()[series % values().length];
  }

  /** A line for a series, counted from 0, that differs from its neighbours in grey as well. */
  public static Style nthStyle(int series) {
    return new Style(nth(series), series % 4 > 0, false, Style.Marker.nth(series));
  }

  /** A solid line, or filled circles, in this colour. */
  public Style solid() {
    return new Style(this, false, false, Style.Marker.CIRCLE);
  }

  /** A dashed line, or hollow circles, in this colour. */
  public Style dashed() {
    return new Style(this, true, false, Style.Marker.CIRCLE);
  }
}
