package dev.smolt.report.internal.figure;

import dev.smolt.data.internal.text.Numbers;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.font.FontRenderContext;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.text.TextUtils;
import org.w3c.dom.Element;

/** A figure laid out, to be saved as SVG or PNG. It needs no display. */
public final class Drawing {
  /** An image of so many pixels takes 180 MB. */
  private static final double MOST_PNG_PIXELS = 6e7;

  static {
    System.setProperty("java.awt.headless", "true");
    // Otherwise upright labels reach the SVG as outlines, not as text.
    TextUtils.setUseDrawRotatedStringWorkaround(false);
    TextUtils.setDrawStringsWithFontAttributes(false);
  }

  private final List<JFreeChart> charts = new ArrayList<>();
  private final Sheet sheet;
  private final int dpi;

  /** Lays a figure out. */
  public Drawing(Figure figure, PrintSize size) {
    Panels grid = figure instanceof Panels panels ? panels : new Panels(1, List.of(figure));
    List<Plot> plots = grid.panels().stream().map(Drawing::plot).toList();
    for (Plot plot : plots) {
      boolean lettered = plots.size() > 1 && plots.size() <= 26;
      charts.add(Chart.of(plot, lettered ? "(" + (char) ('a' + charts.size()) + ") " : ""));
    }
    sheet = Sheet.of(plots, grid.columns(), size);
    double squareInches = sheet.inches() * sheet.inches() * sheet.height() / sheet.width();
    dpi = (int) Math.min(size.dpi(), Math.sqrt(MOST_PNG_PIXELS / squareInches));
  }

  /** The same, at the usual size. */
  public Drawing(Figure figure) {
    this(figure, PrintSize.USUAL);
  }

  /** The resolution of its PNG, which is less than was asked if the image would be huge. */
  public int dpi() {
    return dpi;
  }

  /** Why this Java cannot draw, and what to install, if it cannot. */
  public static Optional<String> obstacle() {
    try {
      Theme.SMALL.getStringBounds("0", new FontRenderContext(null, true, true));
      return Optional.empty();
    } catch (RuntimeException | LinkageError | InternalError e) {
      return Optional.of(
          "No figures were drawn, because this Java has no fonts or no graphics library. Install"
              + " a full Java runtime, fontconfig and a font (on Debian or Ubuntu: apt install"
              + " default-jre fontconfig fonts-liberation), and run the command again.");
    }
  }

  /** The figure as an SVG document, whose text can be edited. */
  public String svg() {
    try {
      SVGGeneratorContext context =
          SVGGeneratorContext.createDefault(
              DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument());
      context.setComment(null);
      context.setPrecision(2);
      SVGGraphics2D g = new SVGGraphics2D(context, false);
      g.setSVGCanvasSize(new Dimension(sheet.width(), sheet.height()));
      paint(g);
      Element root = g.getRoot();
      root.setAttribute("viewBox", "0 0 " + sheet.width() + " " + sheet.height());
      root.setAttribute("width", Numbers.fixed(sheet.millimetres(sheet.width()), 2) + "mm");
      root.setAttribute("height", Numbers.fixed(sheet.millimetres(sheet.height()), 2) + "mm");
      StringWriter text = new StringWriter();
      g.stream(root, text, false, false);
      return text.toString()
          .replaceFirst("(?s)^.*?<svg", "<svg")
          .replaceAll(
              "font-family=\"[^\"<>]*\"(?=[^<>]*>)", "font-family=\"" + Theme.SVG_FAMILIES + "\"");
    } catch (IOException | ParserConfigurationException e) {
      throw new IllegalStateException("cannot draw a figure: " + e.getMessage(), e);
    }
  }

  /** Writes the figure as a PNG, and leaves the stream open. */
  public void writePng(OutputStream out) throws IOException {
    int pixels = (int) Math.round(sheet.inches() * dpi);
    double scale = (double) pixels / sheet.width();
    BufferedImage image =
        new BufferedImage(pixels, (int) (scale * sheet.height()), BufferedImage.TYPE_3BYTE_BGR);
    Graphics2D g = image.createGraphics();
    g.scale(scale, scale);
    paint(g);
    g.dispose();
    out.write(Png.of(image, dpi));
  }

  private void paint(Graphics2D g) {
    g.setPaint(Color.WHITE);
    g.fillRect(0, 0, sheet.width(), sheet.height());
    g.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    for (int i = 0; i < charts.size(); i++) {
      int left = i % sheet.columns() * sheet.panelWidth();
      int top = i / sheet.columns() * sheet.panelHeight();
      charts
          .get(i)
          .draw(g, new Rectangle2D.Double(left, top, sheet.panelWidth(), sheet.panelHeight()));
    }
  }

  private static Plot plot(Figure panel) {
    if (panel instanceof Bars bars) {
      return bars.asPlot();
    }
    return panel instanceof Timeline timeline ? timeline.asPlot() : (Plot) panel;
  }
}
