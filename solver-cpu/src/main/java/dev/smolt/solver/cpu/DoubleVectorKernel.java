package dev.smolt.solver.cpu;

import dev.smolt.solver.Step;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The window's update on vectors of doubles. Vector code crawls until C2 compiles it, and C2 counts
 * calls far more than turns of a loop; so each row is a call of a small method.
 */
final class DoubleVectorKernel {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final Class<?> TYPE = SPECIES.vectorType();
  private static final int LANES = SPECIES.length();
  private static final int WIDTH = DoubleTile.WIDTH;

  /**
   * The columns in the inner of two loops along a row. C2 unrolls two short loops fully, whereas it
   * would split one long loop into three, and run the first and the last a vector at a time.
   */
  private static final int BLOCK = Math.min(WIDTH, 4 * LANES);

  private DoubleVectorKernel() {}

  static int bits() {
    return SPECIES.vectorBitSize();
  }

  /** Row r is read from {@code in + r * WIDTH}, and written to {@code out + r * WIDTH}. */
  static void stepBack(Step step, double[] cells, int from, int to, int in, int out) {
    int[] below = step.below();
    double[] w = step.weights();
    switch (step.outcomes()) {
      case 1 -> {
        for (int row = from; row < to; row++) {
          one(below, w, cells, row, in, out);
        }
      }
      case 3 -> {
        // Counting terms, not rows, lets C2 check the tables' bounds once for the whole loop.
        int target = out + from * WIDTH;
        for (int term = 3 * from; term < 3 * to; term += 3, target += WIDTH) {
          three(below, w, cells, term, in, target & Tile.INDEX_MASK);
        }
      }
      default -> {
        for (int row = from; row < to; row++) {
          any(step, cells, row, in, out);
        }
      }
    }
  }

  private static void one(int[] below, double[] w, double[] cells, int row, int in, int out) {
    int a = start(in, below[row]);
    int target = start(out, row);
    DoubleVector w0 = DoubleVector.broadcast(SPECIES, w[2 * row]);
    DoubleVector w1 = DoubleVector.broadcast(SPECIES, w[2 * row + 1]);
    for (int j = 0; j < WIDTH; j += LANES) {
      load(cells, a + j)
          .mul(w0)
          .add(load(cells, a + WIDTH + j).mul(w1))
          .intoArray(cells, target + j);
    }
  }

  private static void three(int[] below, double[] w, double[] cells, int term, int in, int target) {
    int a = start(in, below[term]);
    int b = start(in, below[term + 1]);
    int c = start(in, below[term + 2]);
    DoubleVector w0 = DoubleVector.broadcast(SPECIES, w[2 * term]);
    DoubleVector w1 = DoubleVector.broadcast(SPECIES, w[2 * term + 1]);
    DoubleVector w2 = DoubleVector.broadcast(SPECIES, w[2 * term + 2]);
    DoubleVector w3 = DoubleVector.broadcast(SPECIES, w[2 * term + 3]);
    DoubleVector w4 = DoubleVector.broadcast(SPECIES, w[2 * term + 4]);
    DoubleVector w5 = DoubleVector.broadcast(SPECIES, w[2 * term + 5]);
    for (int block = 0; block < WIDTH; block += BLOCK) {
      for (int k = 0; k < BLOCK; k += LANES) {
        int j = block + k;
        load(cells, a + j)
            .mul(w0)
            .add(load(cells, a + WIDTH + j).mul(w1))
            .add(load(cells, b + j).mul(w2))
            .add(load(cells, b + WIDTH + j).mul(w3))
            .add(load(cells, c + j).mul(w4))
            .add(load(cells, c + WIDTH + j).mul(w5))
            .intoArray(cells, target + j);
      }
    }
  }

  private static void any(Step step, double[] cells, int row, int in, int out) {
    int[] below = step.below();
    double[] w = step.weights();
    int outcomes = step.outcomes();
    for (int j = 0; j < WIDTH; j += 2 * LANES) {
      // Adding to minus zero changes no bit of the first term.
      DoubleVector left = DoubleVector.broadcast(SPECIES, -0.0);
      DoubleVector right = left;
      for (int term = row * outcomes; term < (row + 1) * outcomes; term++) {
        int a = start(in + j, below[term]);
        DoubleVector lower = DoubleVector.broadcast(SPECIES, w[2 * term]);
        DoubleVector upper = DoubleVector.broadcast(SPECIES, w[2 * term + 1]);
        left = exact(left).add(load(cells, a).mul(lower)).add(load(cells, a + WIDTH).mul(upper));
        right =
            exact(right)
                .add(load(cells, a + LANES).mul(lower))
                .add(load(cells, a + WIDTH + LANES).mul(upper));
      }
      exact(left).intoArray(cells, start(out + j, row));
      exact(right).intoArray(cells, start(out + j, row) + LANES);
    }
  }

  /** Adds the row that starts at an index to the sums of its columns. */
  static void addTo(double[] sums, double[] cells, int start) {
    for (int j = 0; j < WIDTH; j += LANES) {
      load(sums, j).add(load(cells, start + j)).intoArray(sums, j);
    }
  }

  private static int start(int origin, int row) {
    return (origin + row * WIDTH) & Tile.INDEX_MASK;
  }

  private static DoubleVector load(double[] cells, int index) {
    return exact(DoubleVector.fromArray(SPECIES, cells, index));
  }

  /**
   * Tells C2 the vector's class. Compiling this early, it may have no profile to learn that from,
   * and would then put every vector on the heap for the rest of the run.
   */
  private static DoubleVector exact(DoubleVector vector) {
    return (DoubleVector) TYPE.cast(vector);
  }
}
