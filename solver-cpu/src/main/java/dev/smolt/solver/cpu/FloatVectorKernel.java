package dev.smolt.solver.cpu;

import dev.smolt.solver.Step;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/** {@link DoubleVectorKernel} on floats. The Vector API has no fast way to write the two as one. */
final class FloatVectorKernel {
  private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED;
  private static final Class<?> TYPE = SPECIES.vectorType();
  private static final int LANES = SPECIES.length();
  private static final int WIDTH = FloatTile.WIDTH;
  private static final int BLOCK = Math.min(WIDTH, 4 * LANES);

  private FloatVectorKernel() {}

  /** Row r is read from {@code in + r * WIDTH}, and written to {@code out + r * WIDTH}. */
  static void stepBack(Step step, float[] cells, int from, int to, int in, int out) {
    int[] below = step.below();
    double[] w = step.weights();
    switch (step.outcomes()) {
      case 1 -> {
        for (int row = from; row < to; row++) {
          one(below, w, cells, row, in, out);
        }
      }
      case 3 -> {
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

  private static void one(int[] below, double[] w, float[] cells, int row, int in, int out) {
    int a = start(in, below[row]);
    int target = start(out, row);
    FloatVector w0 = FloatVector.broadcast(SPECIES, (float) w[2 * row]);
    FloatVector w1 = FloatVector.broadcast(SPECIES, (float) w[2 * row + 1]);
    for (int j = 0; j < WIDTH; j += LANES) {
      load(cells, a + j)
          .mul(w0)
          .add(load(cells, a + WIDTH + j).mul(w1))
          .intoArray(cells, target + j);
    }
  }

  private static void three(int[] below, double[] w, float[] cells, int term, int in, int target) {
    int a = start(in, below[term]);
    int b = start(in, below[term + 1]);
    int c = start(in, below[term + 2]);
    FloatVector w0 = FloatVector.broadcast(SPECIES, (float) w[2 * term]);
    FloatVector w1 = FloatVector.broadcast(SPECIES, (float) w[2 * term + 1]);
    FloatVector w2 = FloatVector.broadcast(SPECIES, (float) w[2 * term + 2]);
    FloatVector w3 = FloatVector.broadcast(SPECIES, (float) w[2 * term + 3]);
    FloatVector w4 = FloatVector.broadcast(SPECIES, (float) w[2 * term + 4]);
    FloatVector w5 = FloatVector.broadcast(SPECIES, (float) w[2 * term + 5]);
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

  private static void any(Step step, float[] cells, int row, int in, int out) {
    int[] below = step.below();
    double[] w = step.weights();
    int outcomes = step.outcomes();
    for (int j = 0; j < WIDTH; j += 2 * LANES) {
      // Adding to minus zero changes no bit of the first term.
      FloatVector left = FloatVector.broadcast(SPECIES, -0f);
      FloatVector right = left;
      for (int term = row * outcomes; term < (row + 1) * outcomes; term++) {
        int a = start(in + j, below[term]);
        FloatVector lower = FloatVector.broadcast(SPECIES, (float) w[2 * term]);
        FloatVector upper = FloatVector.broadcast(SPECIES, (float) w[2 * term + 1]);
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

  private static int start(int origin, int row) {
    return (origin + row * WIDTH) & Tile.INDEX_MASK;
  }

  private static FloatVector load(float[] cells, int index) {
    return exact(FloatVector.fromArray(SPECIES, cells, index));
  }

  /** Tells C2 the vector's class, as in {@link DoubleVectorKernel}. */
  private static FloatVector exact(FloatVector vector) {
    return (FloatVector) TYPE.cast(vector);
  }
}
