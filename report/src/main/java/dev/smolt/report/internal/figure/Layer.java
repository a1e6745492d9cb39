package dev.smolt.report.internal.figure;

import java.util.List;

/** One thing drawn on a {@link Plot}. */
sealed interface Layer {
  record Line(String name, double[] x, double[] y, Style style) implements Layer {}

  record Points(String name, double[] x, double[] y, Style style) implements Layer {}

  record ErrorBars(double[] x, double[] low, double[] high, Colour colour) implements Layer {}

  record Band(String name, double[] x, double[] low, double[] high, Colour colour)
      implements Layer {}

  record Histogram(String name, double[] edges, double[] heights, Colour colour) implements Layer {}

  record Box(String name, double[] x, double[] y, Colour colour) implements Layer {}

  record Reference(String label, boolean vertical, double at) implements Layer {}

  record Label(String text, double x, double y, int risePixels) implements Layer {}

  record Categories(double[] x, double[] y, int[][] cells, List<String> names, List<Colour> colours)
      implements Layer {}

  record Heat(String label, double[] x, double[] y, double[][] z) implements Layer {}

  record Contours(double[] x, double[] y, double[][] z, double[] levels, String prefix)
      implements Layer {}
}
