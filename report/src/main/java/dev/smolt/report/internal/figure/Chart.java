package dev.smolt.report.internal.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.block.BlockBorder;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.LookupPaintScale;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;

/** Turns a {@link Plot} into a JFreeChart, which lays out its axes, title and legends. */
final class Chart {
  private static final Shape SWATCH = new Rectangle2D.Double(-6, -5, 12, 10);
  private static final int LONGEST_LEGEND = 24;

  private final Plot plot;
  private final Extent xs;
  private final Extent ys;
  private final List<Consumer<Canvas>> painters = new ArrayList<>();
  private final Map<String, LegendItem> legend = new LinkedHashMap<>();
  private final List<PaintScaleLegend> colourBars = new ArrayList<>();

  private Chart(Plot plot) {
    this.plot = plot;
    xs = new Extent(plot.x);
    ys = new Extent(plot.y);
  }

  static JFreeChart of(Plot plot, String letter) {
    Chart chart = new Chart(plot);
    plot.layers.forEach(chart::add);
    return chart.assemble((letter + plot.title).strip());
  }

  private void add(Layer layer) {
    if (layer instanceof Layer.Line line) {
      add(line.x(), line.y(), canvas -> canvas.line(line.x(), line.y(), line.style()));
      LegendItem key = key(ifShown(line.name(), line.x(), line.y()));
      key.setLineVisible(true);
      key.setLine(new Line2D.Double(-11, 0, 11, 0));
      key.setLinePaint(Theme.paint(line.style().colour(), 1));
      key.setLineStroke(Theme.stroke(line.style()));
    } else if (layer instanceof Layer.Points dots) {
      add(dots.x(), dots.y(), canvas -> canvas.points(dots.x(), dots.y(), dots.style()));
      pointKey(ifShown(dots.name(), dots.x(), dots.y()), dots.style());
    } else if (layer instanceof Layer.ErrorBars bars) {
      ys.include(bars.low());
      add(bars.x(), bars.high(), canvas -> errorBars(canvas, bars));
    } else if (layer instanceof Layer.Band band) {
      Color paint =
          swatch(ifShown(band.name(), band.x(), band.high()), Theme.paint(band.colour(), 0.25));
      ys.include(band.low());
      add(band.x(), band.high(), canvas -> canvas.band(band.x(), band.low(), band.high(), paint));
    } else if (layer instanceof Layer.Histogram histogram) {
      histogram(histogram);
    } else if (layer instanceof Layer.Box box) {
      box(box);
    } else if (layer instanceof Layer.Reference line) {
      (line.vertical() ? xs : ys).include(line.at());
      if (line.vertical() && !line.label().isEmpty()) {
        ys.leaveHeadroom();
      }
      painters.add(canvas -> canvas.reference(line));
    } else if (layer instanceof Layer.Label label) {
      painters.add(canvas -> label(canvas, label));
    } else if (layer instanceof Layer.Categories map) {
      categories(map);
    } else if (layer instanceof Layer.Heat heat) {
      heat(heat);
    } else if (layer instanceof Layer.Contours grid) {
      xs.includeFlush(grid.x());
      ys.includeFlush(grid.y());
      painters.add(canvas -> Grids.contours(canvas, grid));
    }
  }

  private void add(double[] x, double[] y, Consumer<Canvas> painter) {
    xs.include(x);
    ys.include(y);
    painters.add(painter);
  }

  /** A layer that draws nothing stays out of the legend. */
  private String ifShown(String name, double[] x, double[] y) {
    return IntStream.range(0, x.length).anyMatch(i -> plot.x.shows(x[i]) && plot.y.shows(y[i]))
        ? name
        : "";
  }

  private static void errorBars(Canvas canvas, Layer.ErrorBars bars) {
    for (int i = 0; i < bars.x().length; i++) {
      canvas.errorBar(bars.x()[i], bars.low()[i], bars.high()[i], bars.colour());
    }
  }

  private static void label(Canvas canvas, Layer.Label label) {
    if (canvas.shows(label.x(), label.y())) {
      canvas.text(label.text(), canvas.x(label.x()), canvas.y(label.y()) - label.risePixels());
    }
  }

  private void histogram(Layer.Histogram bins) {
    boolean isEmpty = Arrays.stream(bins.heights()).noneMatch(height -> height > 0);
    Color paint = swatch(isEmpty ? "" : bins.name(), Theme.paint(bins.colour(), 0.65));
    double[] x = new double[2 * bins.heights().length];
    double[] top = new double[x.length];
    Arrays.setAll(x, i -> bins.edges()[(i + 1) / 2]);
    Arrays.setAll(top, i -> bins.heights()[i / 2]);
    ys.includeFlush(0);
    add(x, top, canvas -> canvas.band(x, new double[x.length], top, paint));
  }

  private void box(Layer.Box box) {
    double[] x = box.x();
    double[] y = box.y();
    boolean isShading = Double.isInfinite(y[0]);
    boolean isEmpty = x[0] == x[1] || y[0] == y[1];
    Color paint = swatch(isEmpty ? "" : box.name(), Theme.paint(box.colour(), isShading ? 0.2 : 1));
    if (x[0] == 0) {
      xs.includeFlush(0);
    }
    if (y[0] == 0) {
      ys.includeFlush(0);
    }
    add(x, y, canvas -> canvas.fill(canvas.box(x[0], x[1], y[0], y[1]), paint));
    if (!isShading && !isEmpty) {
      // Printed in grey, neighbours are parted by their outlines.
      painters.add(
          canvas -> canvas.draw(canvas.box(x[0], x[1], y[0], y[1]), Theme.INK, Theme.OUTLINE));
    }
  }

  private void categories(Layer.Categories map) {
    List<Color> paints = map.colours().stream().map(colour -> Theme.paint(colour, 0.75)).toList();
    Arrays.stream(map.cells())
        .flatMapToInt(Arrays::stream)
        .filter(kind -> kind >= 0)
        .distinct()
        .sorted()
        .forEach(kind -> swatch(map.names().get(kind), paints.get(kind)));
    cells(map.x(), map.y(), map.cells(), paints::get);
  }

  private void heat(Layer.Heat heat) {
    cells(heat.x(), heat.y(), Grids.shades(heat.z()), Grids::shade);
    double[] range = Grids.range(heat.z());
    LookupPaintScale scale = new LookupPaintScale(range[0], range[1], Grids.shade(0));
    for (int i = 0; i < Grids.SHADES; i++) {
      scale.add(range[0] + (range[1] - range[0]) * i / Grids.SHADES, Grids.shade(i));
    }
    Axis axis = Axis.of(heat.label()).range(range[0], range[1]);
    PaintScaleLegend bar = new PaintScaleLegend(scale, Axes.of(axis, new Extent(axis)));
    bar.setPosition(RectangleEdge.RIGHT);
    bar.setAxisLocation(AxisLocation.BOTTOM_OR_RIGHT);
    bar.setSubdivisionCount(Grids.SHADES);
    bar.setStripWidth(12);
    bar.setMargin(8, 0, 48, 0);
    colourBars.add(bar);
  }

  private void cells(double[] x, double[] y, int[][] cells, IntFunction<Color> paint) {
    double[] xEdges = Grids.edges(x, plot.x);
    double[] yEdges = Grids.edges(y, plot.y);
    xs.includeFlush(xEdges);
    ys.includeFlush(yEdges);
    painters.add(canvas -> Grids.fill(canvas, xEdges, yEdges, cells, paint));
  }

  private void pointKey(String name, Style style) {
    LegendItem key = key(name);
    key.setShapeVisible(true);
    key.setShape(Theme.marker(style, 0, 0));
    key.setFillPaint(style.isDashed() ? Color.WHITE : Theme.paint(style.colour(), 1));
    key.setOutlinePaint(Theme.paint(style.colour(), 1));
  }

  private Color swatch(String name, Color paint) {
    LegendItem key = key(name);
    key.setShapeVisible(true);
    key.setShape(SWATCH);
    key.setFillPaint(paint);
    return paint;
  }

  /** The legend's entry for a name. Layers that share the name each add their part to it. */
  private LegendItem key(String name) {
    Color none = new Color(0, true);
    return legend.computeIfAbsent(
        name,
        text ->
            new LegendItem(
                Theme.text(text, 60),
                null,
                null,
                null,
                false,
                SWATCH,
                true,
                none,
                true,
                none,
                new BasicStroke(1.2f),
                false,
                SWATCH,
                Theme.HAIRLINE,
                none));
  }

  private JFreeChart assemble(String title) {
    legend.remove("");
    JFreeChart chart = new JFreeChart(null, Theme.TITLE, area(), !legend.isEmpty());
    chart.setBackgroundPaint(Color.WHITE);
    chart.setPadding(new RectangleInsets(4, 2, 4, 2));
    if (!title.isEmpty()) {
      TextTitle heading = new TextTitle(Theme.text(title), Theme.TITLE);
      heading.setHorizontalAlignment(HorizontalAlignment.LEFT);
      heading.setTextAlignment(HorizontalAlignment.LEFT);
      heading.setPadding(2, 8, 0, 0);
      chart.setTitle(heading);
    }
    if (!legend.isEmpty()) {
      chart.getLegend().setFrame(BlockBorder.NONE);
      chart.getLegend().setItemFont(Theme.SMALL);
      chart.getLegend().setItemLabelPadding(new RectangleInsets(2, 3, 2, 12));
    }
    colourBars.forEach(chart::addSubtitle);
    return chart;
  }

  private XYPlot area() {
    XYPlot area =
        new XYPlot(null, Axes.of(plot.x, xs), Axes.of(plot.y, ys), new XYLineAndShapeRenderer());
    area.getRangeAxis().setInverted(plot.y.scale() == Axis.Scale.NAMES);
    area.setInsets(new RectangleInsets(8, 6, 2, 18));
    area.setAxisOffset(RectangleInsets.ZERO_INSETS);
    area.setOutlinePaint(Theme.INK);
    area.setOutlineStroke(Theme.HAIRLINE);
    area.setDomainGridlinesVisible(plot.x.scale() != Axis.Scale.NAMES);
    area.setRangeGridlinesVisible(plot.y.scale() != Axis.Scale.NAMES);
    area.setDomainGridlinePaint(Theme.GRID);
    area.setRangeGridlinePaint(Theme.GRID);
    area.setDomainGridlineStroke(Theme.HAIRLINE);
    area.setRangeGridlineStroke(Theme.HAIRLINE);
    LegendItemCollection keys = new LegendItemCollection();
    legend.values().stream().limit(LONGEST_LEGEND).forEach(keys::add);
    if (legend.size() > LONGEST_LEGEND) {
      keys.add(key("and " + (legend.size() - LONGEST_LEGEND) + " more"));
    }
    area.setFixedLegendItems(keys);
    area.addAnnotation(
        new AbstractXYAnnotation() {
          @Override
          public void draw(
              Graphics2D g,
              XYPlot unused,
              Rectangle2D box,
              ValueAxis x,
              ValueAxis y,
              int index,
              PlotRenderingInfo info) {
            Canvas canvas = new Canvas(g, box, x, y, plot, new Labels());
            painters.forEach(painter -> painter.accept(canvas));
            canvas.labels().write(canvas);
          }
        });
    return area;
  }
}
