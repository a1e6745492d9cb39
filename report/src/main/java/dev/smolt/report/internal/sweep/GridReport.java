package dev.smolt.report.internal.sweep;

import dev.smolt.report.internal.figure.Axis;
import dev.smolt.report.internal.figure.Colour;
import dev.smolt.report.internal.figure.Figure;
import dev.smolt.report.internal.figure.Plot;
import dev.smolt.report.internal.figure.Style;
import dev.smolt.report.internal.output.Results;
import dev.smolt.report.internal.output.TextTable;
import dev.smolt.studies.Measure;
import dev.smolt.studies.Measure.Kind;
import dev.smolt.studies.internal.design.GridDesign;
import dev.smolt.studies.internal.sweep.Bounds;
import dev.smolt.studies.internal.sweep.Columns;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A grid as curves along each of its sides, and as maps if it has two. */
record GridReport(GridDesign grid, List<Side> sides, Columns columns, Bounds bounds) {
  private static final int MOST_ROWS = 25;
  private static final int MOST_SIDES = 6;
  private static final int MOST_CURVES = 6;
  private static final int MOST_MARKERS = 40;

  void addTo(Results results) {
    if (columns.quantities().isEmpty()) {
      return;
    }
    results.table(grid.runs() <= MOST_ROWS ? everyRun() : ranges());
    List<Integer> varied =
        IntStream.range(0, sides.size()).filter(side -> sides.get(side).varies()).boxed().toList();
    if (columns.quantities().stream().noneMatch(columns::varies)) {
      return;
    }
    if (varied.size() == 2) {
      new Maps(grid, sides, varied.get(0), varied.get(1), columns).addTo(results);
    }
    for (int side : varied.subList(0, Math.min(varied.size(), MOST_SIDES))) {
      results.figure(
          "curves-" + grid.factors().get(side).name(),
          "Results against "
              + sides.get(side).subject()
              + (varied.size() > 1 ? ", as means over all else that varies" : "")
              + ". A gap is a run with no such value, and a result that never changes is left out.",
          () -> curves(side));
    }
  }

  private TextTable everyRun() {
    List<Measure> shown =
        Stream.concat(columns.category().stream(), columns.headlines().stream())
            .filter(
                measure ->
                    columns.varies(measure)
                        || SweepReport.leading(columns).contains(measure)
                        || grid.runs() == 1)
            .toList();
    TextTable table =
        new TextTable(
            "",
            Stream.concat(
                    sides.stream().map(side -> side.label), shown.stream().map(MeasureWords::of))
                .toList());
    for (int run = 0; run < grid.runs(); run++) {
      List<@Nullable Object> cells = new ArrayList<>();
      for (int side = 0; side < grid.factors().size(); side++) {
        cells.add(sides.get(side).name(grid.level(run, side)));
      }
      for (Measure measure : shown) {
        cells.add(cell(measure, run));
      }
      table.row(cells.toArray());
    }
    return table;
  }

  private String cell(Measure measure, int run) {
    if (bounds.isFloor(measure, run)) {
      return MeasureWords.FLOOR;
    }
    double value = columns.values(measure)[run];
    return measure.isQuantity() || Double.isNaN(value)
        ? MeasureWords.cell(measure, value)
        : columns.words(measure).get((int) value);
  }

  private TextTable ranges() {
    TextTable table = new TextTable("", "Result", "Least", "Greatest");
    for (Measure measure : columns.headlines()) {
      DoubleSummaryStatistics all = Arrays.stream(columns.finite(measure)).summaryStatistics();
      table.row(
          MeasureWords.of(measure),
          MeasureWords.cell(measure, all.getMin()),
          MeasureWords.cell(measure, all.getMax()));
    }
    return table;
  }

  private Figure curves(int factor) {
    List<Plot> panels = new ArrayList<>();
    List<Measure> fitness = columns.of(Kind.FITNESS);
    if (fitness.stream().anyMatch(columns::varies)) {
      Plot plot = panel(factor, Axis.of("R0"), fitness);
      panels.add(MeasureWords.isR0(fitness.get(0)) ? plot.replacementOnY() : plot);
    }
    for (boolean chances : List.of(true, false)) {
      List<Measure> shares =
          changing(Kind.SHARE).stream().filter(m -> MeasureWords.isChance(m) == chances).toList();
      if (!shares.isEmpty()) {
        Axis axis = Axis.of(chances ? "Chance" : "Share").percent().range(-0.03, 1.03);
        panels.add(panel(factor, axis, shares));
      }
    }
    List<Measure> thresholds = changing(Kind.THRESHOLD);
    if (!thresholds.isEmpty()) {
      String unit = thresholds.get(0).label().replaceFirst("^.*( \\(.*\\))$", "$1");
      panels.add(panel(factor, Axis.of("Threshold" + unit), thresholds));
    }
    changing(Kind.COHORT).stream()
        .filter(measure -> !measure.name().matches(".*_(low|high)"))
        .limit(4L - panels.size())
        .forEach(one -> panels.add(panel(factor, MeasureWords.axis(one), List.of(one))));
    return Figure.panels(2, panels);
  }

  private List<Measure> changing(Kind kind) {
    return columns.of(kind).stream().filter(columns::varies).toList();
  }

  /** A lone curve is named by its axis, and several by a legend. */
  private Plot panel(int factor, Axis y, List<Measure> measures) {
    Side side = sides.get(factor);
    boolean lone = measures.size() == 1;
    String label = lone ? MeasureWords.of(measures.get(0)) : y.label();
    Plot plot = new Plot(side.axis, new Axis(label, y.scale(), y.from(), y.to(), y.names()));
    List<Curve> curves = new ArrayList<>();
    for (Measure measure : measures) {
      String name =
          lone ? "" : MeasureWords.of(measure).replaceAll(" threshold(?=,)| \\(.*\\)$", "");
      new Curve(name, means(factor, side, columns.values(measure))).addTo(curves);
    }
    for (int i = 0; i < Math.min(curves.size(), MOST_CURVES); i++) {
      String name = curves.get(i).name();
      double[] means = curves.get(i).values();
      Style style =
          (i % 2 == 0 ? Colour.nth(i).solid() : Colour.nth(i).dashed()).with(Style.Marker.nth(i));
      if (side.continuous) {
        plot.line(name, side.positions, means, style);
      }
      if (!side.continuous || means.length <= MOST_MARKERS) {
        plot.points(name, side.positions, means, style);
      }
    }
    return plot;
  }

  private double[] means(int factor, Side side, double[] values) {
    double[] sums = new double[side.positions.length];
    int[] counts = new int[sums.length];
    for (int run = 0; run < values.length; run++) {
      if (!Double.isNaN(values[run])) {
        int place = side.place(grid.level(run, factor));
        sums[place] += values[run];
        counts[place]++;
      }
    }
    Arrays.setAll(sums, place -> sums[place] / counts[place]);
    return sums;
  }
}
