package dev.smolt.report.internal.sweep;

import dev.smolt.report.internal.figure.Colour;
import dev.smolt.report.internal.figure.Figure;
import dev.smolt.report.internal.figure.Plot;
import dev.smolt.report.internal.output.Results;
import dev.smolt.report.internal.scenario.KeyWords;
import dev.smolt.studies.Measure;
import dev.smolt.studies.internal.design.GridDesign;
import dev.smolt.studies.internal.sweep.Columns;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** A grid of two sides, seen from above. */
final class Maps {
  private static final double NEAR_EDGE = 0.499;

  private final GridDesign grid;
  private final int across;
  private final int up;
  private final Columns columns;
  private final Side x;
  private final Side y;

  Maps(GridDesign grid, List<Side> sides, int across, int up, Columns columns) {
    this.grid = grid;
    this.across = across;
    this.up = up;
    this.columns = columns;
    x = sides.get(across);
    y = sides.get(up);
  }

  void addTo(Results results) {
    columns
        .category()
        .filter(category -> columns.words(category).size() > 1)
        .ifPresent(
            category ->
                results.figure(
                    "map",
                    MeasureWords.of(category) + "." + key(MeasureWords.phrase(columns.r0())),
                    () -> winners(category)));
    List<Measure> shaded = columns.headlines().stream().filter(columns::varies).toList();
    if (!shaded.isEmpty()) {
      results.figure(
          "heat-maps",
          "The main results on the grid."
              + key(
                  shaded.stream().filter(MeasureWords::isR0).count() > 1
                      ? "the panel's own R0, or else " + MeasureWords.phrase(columns.r0()) + ","
                      : MeasureWords.phrase(columns.r0())),
          () -> Figure.panels(2, shaded.stream().map(this::heat).toList()));
    }
  }

  /** What a caption needs to say of any map. */
  private String key(String r0) {
    boolean crosses =
        columns.quantities().stream()
            .filter(MeasureWords::isR0)
            .map(measure -> columns.share(measure, value -> value >= 1))
            .anyMatch(share -> share > 0 && share < 1);
    return (crosses ? " The line is where " + r0 + " passes 1." : "")
        + " A blank cell has no result.";
  }

  /** Where each word of a category holds. */
  private Plot winners(Measure category) {
    int[][] codes =
        Arrays.stream(cells(category))
            .map(
                column ->
                    Arrays.stream(column).mapToInt(v -> Double.isNaN(v) ? -1 : (int) v).toArray())
            .toArray(int[][]::new);
    List<String> words = columns.words(category);
    List<Colour> colours = words.stream().map(word -> colour(word, words)).toList();
    List<String> names = words.stream().map(KeyWords::raised).toList();
    return withContour(
        new Plot(x.axis, y.axis).categories(x.positions, y.positions, codes, names, colours),
        columns.r0());
  }

  private Plot heat(Measure measure) {
    return withContour(
        new Plot(x.axis, y.axis)
            .heatMap(MeasureWords.of(measure), x.positions, y.positions, cells(measure)),
        MeasureWords.isR0(measure) ? measure : columns.r0());
  }

  private static Colour colour(String word, List<String> words) {
    return switch (word) {
      case "anadromous" -> Colour.SKY;
      case "resident" -> Colour.ORANGE;
      case "none" -> Colour.LIGHT_GREY;
      default -> Colour.nth(words.indexOf(word));
    };
  }

  /** Between named levels there are no values, so there the line follows the cells' border. */
  private Plot withContour(Plot plot, Measure r0) {
    if (!columns.quantities().contains(r0)) {
      return plot;
    }
    double[][] cells = cells(r0);
    double[] xs = knots(x);
    double[] ys = knots(y);
    double[][] z = new double[xs.length][ys.length];
    for (int i = 0; i < xs.length; i++) {
      double[] column = cells[x.continuous ? i : i / 2];
      Arrays.setAll(z[i], j -> column[y.continuous ? j : j / 2]);
    }
    return plot.replacementContour(xs, ys, z);
  }

  private static double[] knots(Side side) {
    return side.continuous
        ? side.positions
        : Arrays.stream(side.positions)
            .flatMap(centre -> DoubleStream.of(centre - NEAR_EDGE, centre + NEAR_EDGE))
            .toArray();
  }

  private double[][] cells(Measure measure) {
    double[] values = columns.values(measure);
    double[][] cells = new double[x.positions.length][y.positions.length];
    for (int run = 0; run < values.length; run++) {
      cells[x.place(grid.level(run, across))][y.place(grid.level(run, up))] = values[run];
    }
    return cells;
  }
}
