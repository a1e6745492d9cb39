package dev.smolt.report.internal.figure;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;

/** JFreeChart's axes, marked with our ticks so that they are the same in every locale. */
final class Axes {
  private static final double WIDEST_NAME = 170;

  private Axes() {}

  static ValueAxis of(Axis axis, Extent extent) {
    ValueAxis made = new Ruler(axis);
    double[] ends = extent.ends();
    made.setRange(ends[0], ends[1]);
    made.setLabel(axis.label().isEmpty() ? null : Theme.text(axis.label()));
    made.setLabelFont(Theme.LABEL);
    made.setLabelPaint(Theme.INK);
    made.setTickLabelFont(Theme.SMALL);
    made.setTickLabelPaint(Theme.INK);
    made.setTickLabelInsets(new RectangleInsets(5, 6, 2, 6));
    made.setTickMarkPaint(Theme.INK);
    made.setTickMarkOutsideLength(4);
    made.setTickMarksVisible(axis.scale() != Axis.Scale.NAMES);
    made.setLabelInsets(new RectangleInsets(1, 1, 1, 1));
    made.setAxisLineVisible(false);
    return made;
  }

  private static List<NumberTick> level(Axis axis, ValueAxis made, Rectangle2D area) {
    int room = (int) Math.max(5, area.getWidth() / 52);
    List<Ticks.Tick> ticks = Ticks.of(axis, made.getLowerBound(), made.getUpperBound(), room);
    while (crowded(ticks, made, area) && axis.scale() != Axis.Scale.NAMES && room > 2) {
      ticks = Ticks.of(axis, made.getLowerBound(), made.getUpperBound(), --room);
    }
    boolean upright = crowded(ticks, made, area);
    if (made.isVerticalTickLabels() != upright) {
      made.setVerticalTickLabels(upright);
    }
    TextAnchor anchor = upright ? TextAnchor.CENTER_RIGHT : TextAnchor.TOP_CENTER;
    double angle = upright ? -Math.PI / 2 : 0;
    return ticks.stream()
        .map(tick -> new NumberTick(tick.at(), tick.text(), anchor, anchor, angle))
        .toList();
  }

  private static boolean crowded(List<Ticks.Tick> ticks, ValueAxis made, Rectangle2D area) {
    double free = Double.NEGATIVE_INFINITY;
    for (Ticks.Tick tick : ticks) {
      double centre = made.valueToJava2D(tick.at(), area, RectangleEdge.BOTTOM);
      double half = Theme.width(tick.text(), Theme.SMALL) / 2 + 2;
      if (centre - half < free) {
        return true;
      }
      free = centre + half;
    }
    return false;
  }

  /** A long name takes two lines, as two ticks astride its place. */
  private static List<NumberTick> upright(
      Axis axis, ValueAxis made, Rectangle2D area, RectangleEdge edge) {
    int room = (int) Math.max(5, area.getHeight() / 30);
    TextAnchor anchor =
        edge.equals(RectangleEdge.RIGHT) ? TextAnchor.CENTER_LEFT : TextAnchor.CENTER_RIGHT;
    double lineHeight = 12.5 * made.getRange().getLength() / area.getHeight();
    List<NumberTick> ticks = new ArrayList<>();
    for (Ticks.Tick tick : Ticks.of(axis, made.getLowerBound(), made.getUpperBound(), room)) {
      List<String> lines = Theme.lines(tick.text(), Theme.SMALL, WIDEST_NAME);
      for (int i = 0; i < lines.size(); i++) {
        double at = tick.at() + (i - (lines.size() - 1) / 2.0) * lineHeight;
        ticks.add(new NumberTick(at, lines.get(i), anchor, anchor, 0));
      }
    }
    return ticks;
  }

  /** Places values as its scale says, and breaks a label that is longer than itself. */
  private static final class Ruler extends NumberAxis {
    private static final long serialVersionUID = 1;

    private final transient Axis axis;
    private transient List<String> lines = List.of();

    Ruler(Axis axis) {
      this.axis = axis;
    }

    @Override
    public double valueToJava2D(double value, Rectangle2D area, RectangleEdge edge) {
      if (!axis.isLog()) {
        return super.valueToJava2D(value, area, edge);
      }
      double low = getLowerBound();
      double logarithm = Math.log(Math.max(value, Double.MIN_NORMAL)) - Math.log(low);
      double share = logarithm / (Math.log(getUpperBound()) - Math.log(low));
      return RectangleEdge.isTopOrBottom(edge)
          ? area.getMinX() + share * area.getWidth()
          : area.getMaxY() - share * area.getHeight();
    }

    @Override
    public List<NumberTick> refreshTicks(
        Graphics2D g, AxisState state, Rectangle2D area, RectangleEdge edge) {
      return RectangleEdge.isTopOrBottom(edge)
          ? level(axis, this, area)
          : upright(axis, this, area, edge);
    }

    @Override
    public AxisSpace reserveSpace(
        Graphics2D g,
        org.jfree.chart.plot.Plot plot,
        Rectangle2D panel,
        RectangleEdge edge,
        AxisSpace space) {
      boolean isLevel = RectangleEdge.isTopOrBottom(edge);
      // The y axis has been given its room by now, and the x axis's ticks must fit the rest.
      Rectangle2D area = isLevel && space != null ? space.shrink(panel, null) : panel;
      double room = isLevel ? area.getWidth() + 20 : area.getHeight() - 30;
      lines = Theme.lines(Theme.text(axis.label()), Theme.LABEL, room);
      return super.reserveSpace(g, plot, area, edge, space);
    }

    @Override
    protected Rectangle2D getLabelEnclosure(Graphics2D g, RectangleEdge edge) {
      Rectangle2D one = super.getLabelEnclosure(g, edge);
      return new Rectangle2D.Double(
          0, 0, lines.size() * one.getWidth(), lines.size() * one.getHeight());
    }

    @Override
    protected AxisState drawLabel(
        String label,
        Graphics2D g,
        Rectangle2D panel,
        Rectangle2D area,
        RectangleEdge edge,
        AxisState state) {
      // A label that is longer than an upright axis runs on below it, where there is no title.
      double longest =
          lines.stream().mapToDouble(line -> Theme.width(line, Theme.LABEL)).max().orElse(0);
      Rectangle2D beside = area.getBounds2D();
      beside.add(area.getX(), area.getY() + longest);
      for (int i = 0; i < lines.size(); i++) {
        String line = lines.get(RectangleEdge.isTopOrBottom(edge) ? i : lines.size() - 1 - i);
        super.drawLabel(line, g, panel, beside, edge, state);
      }
      return state;
    }
  }
}
