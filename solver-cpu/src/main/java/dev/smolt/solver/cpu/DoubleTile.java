package dev.smolt.solver.cpu;

import dev.smolt.solver.Step;

/** A tile in double precision. */
final class DoubleTile implements Tile {
  static final int WIDTH = ROW_BYTES / Double.BYTES;
  private static final int LEAD = LEAD_BYTES / Double.BYTES;

  private final boolean vectors;
  private double[] cells = new double[LEAD];

  DoubleTile(boolean vectors) {
    this.vectors = vectors;
  }

  @Override
  public int width() {
    return WIDTH;
  }

  @Override
  public int reserve(int slots) {
    if (capacity() < slots) {
      cells = new double[Math.toIntExact(Tile.arrayBytes(slots, capacity()) / Double.BYTES)];
    }
    return capacity();
  }

  @Override
  public void store(int slot, double[] values, int rows) {
    System.arraycopy(values, 0, cells, start(slot), rows * WIDTH);
  }

  @Override
  public double value(int slot, int column) {
    return cells[start(slot) + column];
  }

  @Override
  public void addTo(double[] sums, int slot) {
    if (vectors) {
      DoubleVectorKernel.addTo(sums, cells, start(slot));
    } else {
      for (int column = 0; column < WIDTH; column++) {
        sums[column] += cells[start(slot) + column];
      }
    }
  }

  @Override
  public void move(int fromSlot, int toSlot, int count) {
    System.arraycopy(cells, start(fromSlot), cells, start(toSlot), count * WIDTH);
  }

  @Override
  public void stepBack(Step step, int from, int to, int read, int write) {
    if (vectors) {
      DoubleVectorKernel.stepBack(step, cells, from, to, start(read), start(write));
    } else {
      for (int row = from; row < to; row++) {
        scalarRow(step, row, start(read), start(row + write));
      }
    }
  }

  private void scalarRow(Step step, int row, int in, int out) {
    int[] below = step.below();
    double[] w = step.weights();
    int first = row * step.outcomes();
    for (int column = 0; column < WIDTH; column++) {
      int a = in + below[first] * WIDTH + column;
      double sum = w[2 * first] * cells[a] + w[2 * first + 1] * cells[a + WIDTH];
      for (int term = first + 1; term < first + step.outcomes(); term++) {
        a = in + below[term] * WIDTH + column;
        sum = sum + w[2 * term] * cells[a] + w[2 * term + 1] * cells[a + WIDTH];
      }
      cells[out + column] = sum;
    }
  }

  private int capacity() {
    return (cells.length - LEAD) / WIDTH;
  }

  private static int start(int slot) {
    return LEAD + slot * WIDTH;
  }
}
