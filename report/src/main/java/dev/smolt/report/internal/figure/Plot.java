package dev.smolt.report.internal.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * A panel with two axes. Layers are drawn in the order given.
 *
 * <p>A layer's name goes in the legend, once however often it is used; an empty name does not. NaN
 * leaves a gap. Grids are indexed {@code [x][y]}, with rising coordinates at the cells' centres.
 */
public final class Plot implements Figure {
  private static final String REPLACEMENT = "R0 = 1";

  final Axis x;
  final Axis y;
  final List<Layer> layers = new ArrayList<>();
  String title = "";

  /** An empty plot. */
  public Plot(Axis x, Axis y) {
    this.x = x;
    this.y = y;
  }

  /** An empty plot with linear axes. */
  public Plot(String xLabel, String yLabel) {
    this(Axis.of(xLabel), Axis.of(yLabel));
  }

  /** So many evenly spaced values, both ends included. */
  public static double[] spaced(double from, double to, int count) {
    return IntStream.range(0, count)
        .mapToDouble(i -> from + (to - from) * i / Math.max(1, count - 1))
        .toArray();
  }

  /** Sets a short heading above the panel. */
  public Plot title(String text) {
    title = text;
    return this;
  }

  /** Adds a line. */
  public Plot line(String name, double[] xs, double[] ys, Style style) {
    return add(new Layer.Line(name, xs, ys, style));
  }

  /** Adds a function's line. */
  public Plot curve(String name, double[] xs, DoubleUnaryOperator function, Style style) {
    return line(name, xs, Arrays.stream(xs).map(function).toArray(), style);
  }

  /** Adds points. Those that would hide one another exactly are drawn once. */
  public Plot points(String name, double[] xs, double[] ys, Style style) {
    return add(new Layer.Points(name, xs, ys, style));
  }

  /** Adds upright error bars. */
  public Plot errorBars(double[] xs, double[] low, double[] high, Colour colour) {
    return add(new Layer.ErrorBars(xs, low, high, colour));
  }

  /** Adds a translucent band between two lines. */
  public Plot band(String name, double[] xs, double[] low, double[] high, Colour colour) {
    return add(new Layer.Band(name, xs, low, high, colour));
  }

  /** Adds a translucent histogram, which has one more edge than it has heights. */
  public Plot histogram(String name, double[] edges, double[] heights, Colour colour) {
    return add(new Layer.Histogram(name, edges, heights, colour));
  }

  /** Adds a histogram of the counts of values in equal bins. */
  public Plot histogram(String name, double[] values, int bins, Colour colour) {
    double[] finite = Arrays.stream(values).filter(Double::isFinite).toArray();
    double low = Arrays.stream(finite).min().orElse(0);
    double most = Arrays.stream(finite).max().orElse(0);
    double high = most > low ? most : low + Math.max(1, Math.abs(low)) / 10;
    double[] counts = new double[bins];
    for (double value : finite) {
      counts[Math.min(bins - 1, (int) ((value - low) / (high - low) * bins))]++;
    }
    return histogram(name, spaced(low, high, bins + 1), counts, colour);
  }

  /** Shades a stretch of the x axis, such as a decision window. */
  public Plot shade(String name, double from, double to, Colour colour) {
    double[] everyY = {Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY};
    return add(new Layer.Box(name, new double[] {from, to}, everyY, colour));
  }

  /** Adds a solid rectangle. */
  public Plot box(
      String name, double left, double right, double bottom, double top, Colour colour) {
    return add(new Layer.Box(name, new double[] {left, right}, new double[] {bottom, top}, colour));
  }

  /** Adds an upright reference line, with a label beside it. */
  public Plot verticalLine(String label, double atX) {
    return add(new Layer.Reference(label, true, atX));
  }

  /** Adds a level reference line, with a label above it. */
  public Plot horizontalLine(String label, double atY) {
    return add(new Layer.Reference(label, false, atY));
  }

  /** Adds the line at R0 = 1, where R0 is the y axis. */
  public Plot replacementOnY() {
    return horizontalLine(REPLACEMENT, 1);
  }

  /** Adds the line at R0 = 1, where R0 is the x axis. */
  public Plot replacementOnX() {
    return verticalLine(REPLACEMENT, 1);
  }

  /** Writes a few words just above a point. */
  public Plot label(String text, double atX, double atY) {
    return add(new Layer.Label(text, atX, atY, 12));
  }

  /** Writes a few words over a point, such as the name of a line on it. */
  public Plot tag(String text, double atX, double atY) {
    return add(new Layer.Label(text, atX, atY, 0));
  }

  /**
   * Adds a map of categories, such as the best choice. A cell holds an index into the names and
   * colours, or -1 to stay blank. The legend lists the categories that occur.
   */
  public Plot categories(
      double[] xs, double[] ys, int[][] cells, List<String> names, List<Colour> colours) {
    return add(new Layer.Categories(xs, ys, cells, names, colours));
  }

  /** Adds a heat map in viridis colours, with a labelled colour bar. */
  public Plot heatMap(String label, double[] xs, double[] ys, double[][] z) {
    return add(new Layer.Heat(label, xs, ys, z));
  }

  /** Adds labelled contours at the given levels, or at round ones if none is given. */
  public Plot contours(double[] xs, double[] ys, double[][] z, double... levels) {
    return add(new Layer.Contours(xs, ys, z, levels, ""));
  }

  /** Adds the contour along which a map of R0 is 1. */
  public Plot replacementContour(double[] xs, double[] ys, double[][] r0) {
    return add(new Layer.Contours(xs, ys, r0, new double[] {1}, "R0 = "));
  }

  Plot add(Layer layer) {
    layers.add(layer);
    return this;
  }
}
