package dev.smolt.report.internal.figure;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.Paint;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.HashSet;
import java.util.Set;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.ui.RectangleEdge;

/** A plot's data area, on which things are drawn in the data's own units. */
record Canvas(
    Graphics2D g, Rectangle2D area, ValueAxis xAxis, ValueAxis yAxis, Plot plot, Labels labels) {
  /** Far enough outside the area to be clipped, and near enough to be drawn quickly. */
  private static final double FAR = 1e5;

  double x(double value) {
    return pixel(xAxis, value, RectangleEdge.BOTTOM);
  }

  double y(double value) {
    return pixel(yAxis, value, RectangleEdge.LEFT);
  }

  void line(double[] xs, double[] ys, Style style) {
    Path2D path = new Path2D.Double();
    boolean joined = false;
    for (int i = 0; i < xs.length; i++) {
      boolean shown = shows(xs[i], ys[i]);
      if (shown && !joined) {
        path.moveTo(x(xs[i]), y(ys[i]));
      } else if (shown && path.getCurrentPoint().distance(x(xs[i]), y(ys[i])) > 0.3) {
        path.lineTo(x(xs[i]), y(ys[i]));
      }
      joined = shown;
    }
    draw(path, Theme.paint(style), Theme.stroke(style));
    labels.avoid(path);
  }

  void points(double[] xs, double[] ys, Style style) {
    Set<Long> taken = new HashSet<>();
    double grain = xs.length > 2000 ? 2 : 0.5;
    for (int i = 0; i < xs.length; i++) {
      double x = x(xs[i]);
      double y = y(ys[i]);
      if (shows(xs[i], ys[i]) && taken.add((Math.round(x / grain) << 32) + Math.round(y / grain))) {
        Shape marker = Theme.marker(style, x, y);
        labels.avoid(marker);
        if (style.isDashed()) {
          draw(marker, Theme.paint(style), new BasicStroke(1.3f));
        } else {
          fill(marker, Theme.paint(style));
          if (!style.isFaint()) {
            draw(marker, Theme.INK, new BasicStroke(0.6f));
          }
        }
      }
    }
  }

  void band(double[] xs, double[] low, double[] high, Paint paint) {
    Path2D path = new Path2D.Double();
    int start = 0;
    for (int end = 0; end <= xs.length; end++) {
      if (end == xs.length || Double.isNaN(xs[end] + low[end] + high[end])) {
        if (end > start) {
          path.moveTo(x(xs[start]), y(low[start]));
          for (int i = start; i < end; i++) {
            path.lineTo(x(xs[i]), y(high[i]));
          }
          for (int i = end - 1; i > start; i--) {
            path.lineTo(x(xs[i]), y(low[i]));
          }
          path.closePath();
        }
        start = end + 1;
      }
    }
    fill(path, paint);
  }

  void errorBar(double at, double low, double high, Colour colour) {
    if (!Double.isNaN(at + low + high)) {
      Path2D bar = new Path2D.Double(new Line2D.Double(x(at), y(low), x(at), y(high)));
      bar.append(new Line2D.Double(x(at) - 3, y(low), x(at) + 3, y(low)), false);
      bar.append(new Line2D.Double(x(at) - 3, y(high), x(at) + 3, y(high)), false);
      draw(bar, Theme.paint(colour, 1), new BasicStroke(1.2f));
    }
  }

  void reference(Layer.Reference line) {
    double at = line.at();
    if (!Double.isFinite(at)) {
      return;
    }
    Shape across =
        line.vertical()
            ? new Line2D.Double(x(at), area.getMinY(), x(at), area.getMaxY())
            : new Line2D.Double(area.getMinX(), y(at), area.getMaxX(), y(at));
    draw(across, Theme.INK, Theme.stroke(Colour.BLACK.dashed().faint()));
    if (!area.intersectsLine((Line2D) across)) {
      return;
    }
    double half = Theme.width(Theme.text(line.label()), Theme.SMALL) / 2 + 5;
    if (line.vertical()) {
      boolean fits = x(at) + 2 * half < area.getMaxX();
      text(line.label(), x(at) + (fits ? half : -half), area.getMinY() + 11);
    } else {
      labels.addAlong(line.label(), y(at) + (y(at) - 18 > area.getMinY() ? -9 : 10));
    }
  }

  /** Asks for words centred on a pixel, to be written once all else is drawn. */
  void text(String text, double x, double y) {
    labels.add(text, x, y);
  }

  Rectangle2D box(double x0, double x1, double y0, double y1) {
    Rectangle2D box = new Rectangle2D.Double();
    box.setFrameFromDiagonal(x(x0), y(y0), x(x1), y(y1));
    return box;
  }

  void fill(Shape shape, Paint paint) {
    g.setPaint(paint);
    g.fill(shape);
  }

  void draw(Shape shape, Paint paint, Stroke stroke) {
    g.setPaint(paint);
    g.setStroke(stroke);
    g.draw(shape);
  }

  boolean shows(double x, double y) {
    return plot.x.shows(x) && plot.y.shows(y);
  }

  private double pixel(ValueAxis axis, double value, RectangleEdge edge) {
    return Math.max(-FAR, Math.min(FAR, axis.valueToJava2D(value, area, edge)));
  }
}
