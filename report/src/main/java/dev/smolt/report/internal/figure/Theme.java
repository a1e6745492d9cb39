package dev.smolt.report.internal.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.GraphicsEnvironment;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.font.FontRenderContext;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.Stream;

/** Fonts, strokes and colours, in a figure's pixels. */
final class Theme {
  /** The fonts in each list have like widths, so an SVG laid out in one reads well in another. */
  private static final List<String> NARROW = List.of("Arial", "Liberation Sans", "Helvetica");

  private static final List<String> WIDE = List.of("DejaVu Sans", "Verdana");

  static final Font SMALL = new Font(family(), Font.PLAIN, 12);
  static final String SVG_FAMILIES =
      String.join(", ", WIDE.contains(SMALL.getName()) ? WIDE : NARROW) + ", sans-serif";
  static final Font LABEL = SMALL.deriveFont(13f);
  static final Font TITLE = SMALL.deriveFont(Font.BOLD, 13f);
  static final Color INK = new Color(0x222222);
  static final Color GRID = new Color(0xE8E8E8);
  static final Stroke HAIRLINE = new BasicStroke(0.8f);
  static final Stroke OUTLINE = new BasicStroke(0.5f);

  /** Viridis (van der Walt and Smith, CC0) at nine even steps. */
  private static final int[] VIRIDIS = {
    0x440154, 0x472D7B, 0x3B528B, 0x2C728E, 0x21918C, 0x28AE80, 0x5EC962, 0xADDC30, 0xFDE725
  };

  private static final int LONGEST_TEXT = 140;

  private Theme() {}

  static Color paint(Colour colour, double opacity) {
    return new Color(colour.rgb | (int) Math.round(255 * opacity) << 24, true);
  }

  static Color paint(Style style) {
    return paint(style.colour(), style.isFaint() ? 0.4 : 1);
  }

  static Stroke stroke(Style style) {
    float width = style.isFaint() ? 0.9f : 1.9f;
    float[] pattern =
        switch (style.marker()) {
          case CIRCLE, SQUARE -> new float[] {6, 4};
          case TRIANGLE -> new float[] {2, 2.5f};
          case DIAMOND -> new float[] {9, 3, 2, 3};
        };
    float[] dashes = style.isDashed() ? pattern : null;
    return new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0);
  }

  static Shape marker(Style style, double x, double y) {
    double r = style.isFaint() ? 2 : 3.6;
    return switch (style.marker()) {
      case CIRCLE -> new Ellipse2D.Double(x - r, y - r, 2 * r, 2 * r);
      case SQUARE -> new Rectangle2D.Double(x - 0.9 * r, y - 0.9 * r, 1.8 * r, 1.8 * r);
      case TRIANGLE -> polygon(x, y - 1.3 * r, x + 1.2 * r, y + r, x - 1.2 * r, y + r);
      case DIAMOND -> polygon(x, y - 1.5 * r, x + 1.3 * r, y, x, y + 1.5 * r, x - 1.3 * r, y);
    };
  }

  static Color viridis(double share) {
    double position = share * (VIRIDIS.length - 1);
    int below = Math.min((int) position, VIRIDIS.length - 2);
    float[] rgb = new Color(VIRIDIS[below]).getRGBColorComponents(null);
    float[] next = new Color(VIRIDIS[below + 1]).getRGBColorComponents(null);
    for (int i = 0; i < rgb.length; i++) {
      rgb[i] += (float) (position - below) * (next[i] - rgb[i]);
    }
    return new Color(rgb[0], rgb[1], rgb[2]);
  }

  /** Text that fits a figure, and holds nothing that XML forbids. */
  static String text(String text) {
    return text(text, LONGEST_TEXT);
  }

  static String text(String text, int longest) {
    String cut = text.length() > longest ? text.substring(0, longest - 1) + "…" : text;
    return cut.replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]", " ");
  }

  static double width(String text, Font font) {
    return font.getStringBounds(text, new FontRenderContext(null, true, true)).getWidth();
  }

  /** Text as one line if it fits a width, and otherwise as two of about the same length. */
  static List<String> lines(String text, Font font, double room) {
    int middle = text.length() / 2;
    int before = text.lastIndexOf(' ', middle);
    int after = text.indexOf(' ', middle);
    int space = after < 0 || (before > 0 && middle - before < after - middle) ? before : after;
    return space <= 0 || width(text, font) <= room
        ? List.of(text)
        : List.of(text.substring(0, space), text.substring(space + 1));
  }

  private static Shape polygon(double... corners) {
    Path2D path = new Path2D.Double();
    path.moveTo(corners[0], corners[1]);
    for (int i = 2; i < corners.length; i += 2) {
      path.lineTo(corners[i], corners[i + 1]);
    }
    path.closePath();
    return path;
  }

  private static String family() {
    List<String> installed =
        List.of(GraphicsEnvironment.getLocalGraphicsEnvironment().getAvailableFontFamilyNames());
    return Stream.concat(NARROW.stream(), WIDE.stream())
        .filter(installed::contains)
        .findFirst()
        .orElse(Font.SANS_SERIF);
  }
}
