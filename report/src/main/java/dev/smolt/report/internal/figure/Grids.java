package dev.smolt.report.internal.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.RenderingHints;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;

/** Maps and contours of values on a grid. */
final class Grids {
  /** The shades of a heat map: more than the eye separates, and few enough to merge cells. */
  static final int SHADES = 64;

  private Grids() {}

  /** The borders of cells, halfway between their centres as the axis places them. */
  static double[] edges(double[] centres, Axis axis) {
    double[] at = Arrays.stream(centres).map(v -> axis.isLog() ? Math.log(v) : v).toArray();
    int n = at.length;
    double[] edges = new double[n + 1];
    for (int i = 1; i < n; i++) {
      edges[i] = (at[i - 1] + at[i]) / 2;
    }
    edges[0] = n == 1 ? at[0] - 0.5 : 2 * at[0] - edges[1];
    edges[n] = 2 * at[n - 1] - edges[n - 1];
    return Arrays.stream(edges).map(v -> axis.isLog() ? Math.exp(v) : v).toArray();
  }

  /** The least and greatest finite values, moved apart if they are equal. */
  static double[] range(double[][] z) {
    DoubleSummaryStatistics all =
        Arrays.stream(z)
            .flatMapToDouble(Arrays::stream)
            .filter(Double::isFinite)
            .summaryStatistics();
    return new Extent(Axis.of("")).includeFlush(all.getMin(), all.getMax()).ends();
  }

  static int[][] shades(double[][] z) {
    double[] range = range(z);
    double scale = SHADES / (range[1] - range[0]);
    return Arrays.stream(z)
        .map(
            column ->
                Arrays.stream(column)
                    .mapToInt(
                        v ->
                            Double.isFinite(v)
                                ? Math.min(SHADES - 1, (int) ((v - range[0]) * scale))
                                : -1)
                    .toArray())
        .toArray(int[][]::new);
  }

  static Color shade(int index) {
    return Theme.viridis(index / (SHADES - 1.0));
  }

  /** Fills one path for each kind of cell, merging runs in a column and columns that are alike. */
  static void fill(
      Canvas canvas, double[] xs, double[] ys, int[][] cells, IntFunction<Color> paint) {
    Map<Integer, Path2D> paths = new TreeMap<>();
    int left = 0;
    for (int right = 1; right <= cells.length; right++) {
      int[] column = cells[left];
      if (right < cells.length && Arrays.equals(column, cells[right])) {
        continue;
      }
      int bottom = 0;
      for (int top = 1; top <= column.length; top++) {
        if (top == column.length || column[top] != column[bottom]) {
          if (column[bottom] >= 0) {
            paths
                .computeIfAbsent(column[bottom], kind -> new Path2D.Double())
                .append(canvas.box(xs[left], xs[right], ys[bottom], ys[top]), false);
          }
          bottom = top;
        }
      }
      left = right;
    }
    // Smoothed edges would let the page show through between cells.
    canvas
        .g()
        .setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
    paths.forEach((kind, path) -> canvas.fill(path, paint.apply(kind)));
    canvas.g().setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
  }

  static void contours(Canvas canvas, Layer.Contours grid) {
    double[] range = range(grid.z());
    double[] levels =
        grid.levels().length > 0
            ? grid.levels()
            : Ticks.round(range[0], range[1], 8, 0)
                .filter(v -> v > range[0] && v < range[1])
                .toArray();
    double[] xs = Arrays.stream(grid.x()).map(canvas::x).toArray();
    double[] ys = Arrays.stream(grid.y()).map(canvas::y).toArray();
    List<Runnable> labels = new ArrayList<>();
    for (double level : levels) {
      List<Line2D> pieces = contour(xs, ys, grid.z(), level);
      Path2D path = new Path2D.Double();
      pieces.forEach(piece -> path.append(piece, false));
      // The white shows on dark cells, and the ink on light ones. A lone line can be bolder.
      boolean lone = levels.length == 1;
      canvas.draw(
          path,
          lone ? Color.WHITE : new Color(0x99FFFFFF, true),
          new BasicStroke(lone ? 3.8f : 2.4f));
      canvas.draw(path, Theme.INK, new BasicStroke(lone ? 1.4f : 1));
      if (!pieces.isEmpty()) {
        // Neighbouring contours are labelled at different places along their lengths.
        Line2D at = pieces.get(pieces.size() * (3 + 2 * (labels.size() % 3)) / 10);
        labels.add(() -> canvas.text(grid.prefix() + Ticks.text(level), at.getX1(), at.getY1()));
      }
    }
    labels.forEach(Runnable::run);
  }

  /** Marching squares: the straight pieces along which z crosses a level. */
  static List<Line2D> contour(double[] xs, double[] ys, double[][] z, double level) {
    List<Line2D> pieces = new ArrayList<>();
    for (int i = 0; i + 1 < xs.length; i++) {
      for (int j = 0; j + 1 < ys.length; j++) {
        if (!Double.isFinite(z[i][j] + z[i + 1][j] + z[i + 1][j + 1] + z[i][j + 1])) {
          continue;
        }
        int[] is = {i, i + 1, i + 1, i, i};
        int[] js = {j, j, j + 1, j + 1, j};
        double[] from = null;
        for (int side = 0; side < 4; side++) {
          double a = z[is[side]][js[side]];
          double b = z[is[side + 1]][js[side + 1]];
          if ((a < level) != (b < level)) {
            double t = (level - a) / (b - a);
            double x = xs[is[side]] + t * (xs[is[side + 1]] - xs[is[side]]);
            double y = ys[js[side]] + t * (ys[js[side + 1]] - ys[js[side]]);
            if (from != null) {
              pieces.add(new Line2D.Double(from[0], from[1], x, y));
            }
            from = from == null ? new double[] {x, y} : null;
          }
        }
      }
    }
    return pieces;
  }
}
