package dev.smolt.report.internal.figure;

import java.util.ArrayList;
import java.util.List;

/** A bar chart: for each category, one bar from each series, side by side unless stacked. */
public final class Bars implements Figure {
  record Series(String name, double[] values, Colour colour, double[] low, double[] high) {}

  private final Axis categories;
  private final Axis values;
  private final List<Series> series = new ArrayList<>();
  private String title = "";
  private boolean stacked;
  private boolean horizontal;
  private boolean ofR0;

  /** A chart with no series yet. */
  public Bars(String categoryLabel, List<String> categories, Axis values) {
    this.categories = Axis.of(categoryLabel).named(categories);
    this.values = values;
  }

  /** Sets a short heading above the panel. */
  public Bars title(String text) {
    title = text;
    return this;
  }

  /** Adds one value for each category. A series with an empty name stays out of the legend. */
  public Bars series(String name, double[] heights, Colour colour) {
    return series(name, heights, colour, new double[0], new double[0]);
  }

  /** The same, with an interval on each bar. */
  public Bars series(String name, double[] heights, Colour colour, double[] low, double[] high) {
    series.add(new Series(name, heights, colour, low, high));
    return this;
  }

  /** Puts the series end to end. */
  public Bars stacked() {
    stacked = true;
    return this;
  }

  /** Lays the bars level, with the first category on top: best for long names. */
  public Bars horizontal() {
    horizontal = true;
    return this;
  }

  /** Adds the line at R0 = 1, where the bars are of R0. */
  public Bars replacement() {
    ofR0 = true;
    return this;
  }

  Plot asPlot() {
    // The label of an upright line needs room above the first bar.
    Axis rows = ofR0 ? categories.range(-1.1, categories.to()) : categories;
    Plot plot = (horizontal ? new Plot(values, rows) : new Plot(categories, values));
    double width = stacked ? 0.7 : 0.76 / series.size();
    for (int category = 0; category < categories.names().size(); category++) {
      double[] stackEnds = new double[2];
      for (int i = 0; i < series.size(); i++) {
        Series one = series.get(i);
        double value = one.values()[category];
        if (Double.isNaN(value)) {
          continue;
        }
        double centre = category + (stacked ? 0 : (i - (series.size() - 1) / 2.0) * width);
        int side = value < 0 ? 0 : 1;
        double base = stacked ? stackEnds[side] : 0;
        stackEnds[side] += value;
        double[] across = {centre - width / 2, centre + width / 2};
        double[] along = {base, base + value};
        plot.add(
            new Layer.Box(
                one.name(),
                horizontal ? along : across,
                horizontal ? across : along,
                one.colour()));
        if (one.low().length > 0) {
          addInterval(plot, centre, base + one.low()[category], base + one.high()[category]);
        }
      }
    }
    plot.title(title);
    return !ofR0 ? plot : horizontal ? plot.replacementOnX() : plot.replacementOnY();
  }

  private void addInterval(Plot plot, double centre, double low, double high) {
    double[] across = {centre, centre};
    double[] along = {low, high};
    plot.line("", horizontal ? along : across, horizontal ? across : along, Colour.BLACK.solid());
  }
}
