package dev.smolt.report.internal.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.ui.TextAnchor;

/** The words inside one plot. They are written last, and each steps aside for those before it. */
final class Labels {
  private static final double HEIGHT = 14;
  private static final int MOST_STEPS = 12;

  private record Wanted(String text, double x, double y) {}

  private final List<Wanted> wanted = new ArrayList<>();
  private final List<Shape> data = new ArrayList<>();

  /** Notes a line or a marker, which {@link #addAlong} keeps clear of. */
  void avoid(Shape drawn) {
    data.add(drawn);
  }

  /** Asks for words at a height, as far to the right as they can be without hiding any data. */
  void addAlong(String text, double y) {
    add(text, Double.NaN, y);
  }

  /** Asks for words centred on a pixel. */
  void add(String text, double x, double y) {
    if (!text.isEmpty()) {
      wanted.add(new Wanted(Theme.text(text), x, y));
    }
  }

  /** Writes each on a pale ground. One that finds no room is left out. */
  void write(Canvas canvas) {
    List<Rectangle2D> taken = new ArrayList<>();
    for (Wanted label : wanted) {
      double width = Theme.width(label.text(), Theme.SMALL) + 4;
      double x = Double.isNaN(label.x()) ? clearOfData(canvas, width, label.y()) : label.x();
      Optional<Rectangle2D> place =
          IntStream.rangeClosed(0, 2 * MOST_STEPS)
              .map(i -> i % 2 == 0 ? -i / 2 : (i + 1) / 2)
              .mapToObj(step -> box(canvas, width, x, label.y() + step * (HEIGHT + 1)))
              .filter(box -> taken.stream().noneMatch(box::intersects))
              .findFirst();
      place.ifPresent(box -> write(canvas, label, box));
      place.ifPresent(taken::add);
    }
  }

  private double clearOfData(Canvas canvas, double width, double y) {
    double right = canvas.area().getMaxX() - width / 2 - 3;
    List<Shape> inked = data.stream().map(new BasicStroke(2)::createStrokedShape).toList();
    return DoubleStream.iterate(
            right, x -> x > canvas.area().getMinX() + width / 2, x -> x - width / 2)
        .filter(x -> inked.stream().noneMatch(shape -> shape.intersects(box(canvas, width, x, y))))
        .findFirst()
        .orElse(right);
  }

  private static void write(Canvas canvas, Wanted label, Rectangle2D box) {
    canvas.fill(box, new Color(0xCCFFFFFF, true));
    canvas.g().setFont(Theme.SMALL);
    canvas.g().setPaint(Theme.INK);
    TextUtils.drawAlignedString(
        label.text(),
        canvas.g(),
        (float) box.getCenterX(),
        (float) box.getCenterY(),
        TextAnchor.CENTER);
  }

  /** Centred on a pixel, but kept inside the plot. */
  private static Rectangle2D box(Canvas canvas, double width, double x, double y) {
    Rectangle2D area = canvas.area();
    return new Rectangle2D.Double(
        Math.max(area.getMinX(), Math.min(area.getMaxX() - width, x - width / 2)),
        Math.max(area.getMinY() + 1, Math.min(area.getMaxY() - HEIGHT - 1, y - HEIGHT / 2)),
        width,
        HEIGHT);
  }
}
