package dev.smolt.report.internal.figure;

import java.util.List;

/** One panel, or several side by side. */
public sealed interface Figure permits Plot, Bars, Timeline, Panels {
  /** Panels in rows of so many columns, lettered (a), (b) and so on. */
  static Figure panels(int columns, List<? extends Figure> panels) {
    return panels.size() == 1
        ? panels.get(0)
        : new Panels(Math.max(1, Math.min(columns, panels.size())), List.copyOf(panels));
  }

  /** Panels in two or three columns, whichever leaves fewer gaps. */
  static Figure grid(List<? extends Figure> panels) {
    return panels(panels.size() == 3 || panels.size() > 4 ? 3 : 2, panels);
  }

  /** Panels in one row. */
  static Figure row(Figure... panels) {
    return panels(panels.length, List.of(panels));
  }
}
