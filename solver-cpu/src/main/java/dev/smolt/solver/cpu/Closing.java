package dev.smolt.solver.cpu;

import dev.smolt.solver.Band;
import dev.smolt.solver.Grid;
import dev.smolt.solver.Projection;
import dev.smolt.solver.Window;
import java.util.Arrays;
import java.util.List;

/**
 * Fills rows of a tile at a window's close. It gives the bits of {@link Window#closingValue}, but
 * places a block of cells on the grid at once, in a plain loop that C2 turns into vector code. The
 * Vector API would cost a short solve more in warming up than it saved.
 */
final class Closing {
  /** Enough to repay entering a vectorised loop, and few enough for the first-level cache. */
  private static final int CELLS = 512;

  /**
   * A whole number plus this has that number in its low bits, where it is read with no conversion.
   */
  private static final double SHIFT = 0x1p52;

  private final Window window;
  private final List<double[]> options;
  private final List<double[]> padded;
  private final Tile tile;
  private final int width;

  // By cell of the block, row after row.
  private final double[] alpha = new double[CELLS];
  private final double[] beta = new double[CELLS];
  private final double[] gamma = new double[CELLS];
  private final double[] shiftedBelow = new double[CELLS];
  private final double[] up = new double[CELLS];
  private final double[] best = new double[CELLS];

  private Band columns = new Band(0, 1);
  private Range betas = new Range(0, 0);
  private Range gammas = new Range(0, 0);

  private record Range(double least, double most) {
    static Range of(double[] values, int from, int to) {
      double least = values[from];
      double most = least;
      for (int i = from + 1; i < to; i++) {
        if (values[i] < least) {
          least = values[i];
        } else if (values[i] > most) {
          most = values[i];
        }
      }
      return new Range(least, most);
    }
  }

  Closing(Window window, List<double[]> options, Tile tile) {
    this.window = window;
    this.options = options;
    padded = options.stream().map(Closing::padToPowerOfTwo).toList();
    this.tile = tile;
    width = tile.width();
  }

  /** Sets the columns that the tile holds. If they are too few for it, the last is repeated. */
  void chooseColumns(Band chosen) {
    columns = chosen;
    Projection projection = window.projection();
    for (int cell = 0; cell < CELLS; cell++) {
      int b = Math.min(columns.from() + cell % width, columns.to() - 1);
      beta[cell] = projection.beta()[b];
      gamma[cell] = projection.gamma()[b];
    }
    betas = Range.of(beta, 0, width);
    gammas = Range.of(gamma, 0, width);
  }

  /** Row r goes to slot {@code r + write}. */
  void fill(int from, int to, int write) {
    for (int l = from; l < to; l += CELLS / width) {
      int rows = Math.min(CELLS / width, to - l);
      if (window.rule() == null) {
        fillWithBest(l, rows);
      } else {
        fillByRule(l, rows);
      }
      tile.store(l + write, best, rows);
    }
  }

  private void fillByRule(int firstRow, int rows) {
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns.size(); column++) {
        best[row * width + column] =
            window.closingValue(options, firstRow + row, columns.from() + column);
      }
    }
  }

  private void fillWithBest(int firstRow, int rows) {
    for (int row = 0; row < rows; row++) {
      Arrays.fill(
          alpha, row * width, (row + 1) * width, window.projection().alpha()[firstRow + row]);
    }
    fillPlaces(window.grid(), rows * width);
    if (mayLeaveGrid(Range.of(window.projection().alpha(), firstRow, firstRow + rows))) {
      clampPlaces(window.grid(), rows * width);
    }
    fillFrom(padded.get(0), rows * width);
    for (int option = 1; option < options.size(); option++) {
      fillWhereBetter(padded.get(option), rows * width);
    }
  }

  /**
   * {@link Grid#position} and {@link Grid#below}, but for clamping, which would triple the cost.
   */
  private void fillPlaces(Grid grid, int cells) {
    double min = grid.min();
    double density = grid.density();
    for (int cell = 0; cell < cells; cell++) {
      double position = (alpha[cell] * beta[cell] + gamma[cell] - min) * density;
      double below = Math.floor(position);
      up[cell] = position - below;
      shiftedBelow[cell] = below + SHIFT;
    }
  }

  /** Rounding keeps numbers in order, so no cell lies beyond the corners of the three ranges. */
  private boolean mayLeaveGrid(Range alphas) {
    return mayLeaveGrid(alphas.least() * betas.least())
        || mayLeaveGrid(alphas.least() * betas.most())
        || mayLeaveGrid(alphas.most() * betas.least())
        || mayLeaveGrid(alphas.most() * betas.most());
  }

  private boolean mayLeaveGrid(double product) {
    Grid grid = window.grid();
    return product + gammas.least() < grid.min()
        || grid.position(product + gammas.most()) >= grid.points() - 1;
  }

  private void clampPlaces(Grid grid, int cells) {
    double last = SHIFT + grid.points() - 2;
    for (int cell = 0; cell < cells; cell++) {
      if (shiftedBelow[cell] < SHIFT) {
        shiftedBelow[cell] = SHIFT;
        up[cell] = 0;
      } else if (shiftedBelow[cell] > last) {
        shiftedBelow[cell] = last;
        up[cell] = 1;
      }
    }
  }

  private void fillFrom(double[] values, int cells) {
    for (int cell = 0; cell < cells; cell++) {
      best[cell] = read(values, cell);
    }
  }

  private void fillWhereBetter(double[] values, int cells) {
    for (int cell = 0; cell < cells; cell++) {
      double value = read(values, cell);
      if (value > best[cell]) {
        best[cell] = value;
      }
    }
  }

  /** The mask changes no index, but spares C2 checking each against the array's bounds. */
  private double read(double[] values, int cell) {
    int below = (int) Double.doubleToRawLongBits(shiftedBelow[cell]);
    int mask = values.length - 1;
    return values[below & mask] * (1 - up[cell]) + values[(below + 1) & mask] * up[cell];
  }

  private static double[] padToPowerOfTwo(double[] values) {
    return Arrays.copyOf(values, 2 * Integer.highestOneBit(values.length - 1));
  }
}
