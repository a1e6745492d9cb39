package dev.smolt.report.internal.figure;

import java.util.List;

/**
 * Where a figure's panels lie, in its own units. There are 100 to the inch, so that letters have
 * about 9 points, unless the paper is narrower than a panel can be.
 *
 * @param inches the width of it all on paper
 */
record Sheet(int columns, int rows, int panelWidth, int panelHeight, double inches) {
  private static final double UNITS_PER_INCH = 100;
  private static final double MM_PER_INCH = 25.4;
  private static final int NARROWEST = 330;
  private static final int NARROWEST_WITH_NAMES = 440;

  /** On narrow paper, panels go under each other before their letters are made smaller. */
  static Sheet of(List<Plot> plots, int wantedColumns, PrintSize size) {
    int usualWidth = wantedColumns == 1 ? 680 : wantedColumns == 2 ? 440 : 340;
    double room =
        size.widthMm().isPresent()
            ? size.widthMm().getAsDouble() / MM_PER_INCH * UNITS_PER_INCH
            : wantedColumns * usualWidth;
    int narrowest =
        Math.min(
            usualWidth,
            plots.stream().anyMatch(Sheet::hasNames) ? NARROWEST_WITH_NAMES : NARROWEST);
    int columns = Math.max(1, Math.min(wantedColumns, (int) (room / narrowest)));
    int width = Math.max(narrowest, (int) (room / columns));

    int usualHeight = plots.size() == 1 ? 420 : wantedColumns == 2 ? 350 : 310;
    // The axes' labels and the legend keep their size, so the height follows the width by a third.
    int height = usualHeight * (2 * usualWidth + width) / (3 * usualWidth);
    int tallest =
        plots.stream()
            .mapToInt(plot -> hasNames(plot) ? 120 + 26 * plot.y.names().size() : height)
            .max()
            .orElse(height);
    int rows = Math.max(1, (plots.size() + columns - 1) / columns);
    return new Sheet(columns, rows, width, tallest, room / UNITS_PER_INCH);
  }

  int width() {
    return columns * panelWidth;
  }

  int height() {
    return rows * panelHeight;
  }

  /** The length on paper of so many units. */
  double millimetres(int units) {
    return inches * MM_PER_INCH * units / width();
  }

  private static boolean hasNames(Plot plot) {
    return plot.y.scale() == Axis.Scale.NAMES;
  }
}
