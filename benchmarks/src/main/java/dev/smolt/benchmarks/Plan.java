package dev.smolt.benchmarks;

import java.util.List;

/**
 * How much to measure. Sizes are grid points.
 *
 * @param name what the report calls it
 * @param sweeps the sizes of the window sweep
 * @param solves the sizes of the whole-process solves; errors are taken against the last
 * @param mostOnDevice the largest sweep on OpenCL, and of the C baselines
 * @param mostInScipy the largest sweep in SciPy
 * @param mostInR the largest sweep in R, and on the reference backend
 * @param rounds how often the sweeps that the targets compare are taken, in turn
 * @param iterations JMH's timed iterations, of one run each
 * @param warmUpMillis the least time of each iteration before them
 */
record Plan(
    String name,
    List<Integer> sweeps,
    List<Integer> solves,
    int mostOnDevice,
    int mostInScipy,
    int mostInR,
    int rounds,
    int iterations,
    int warmUpMillis) {
  /** The size at which most targets are set, and threads, widths and precisions compared. */
  static final int STANDARD = 4096;

  static final int LARGE_SWEEP = 16_384;
  static final int LARGE_SOLVE = 32_768;

  /** A size at which even the reference backend solves in a second or two. */
  static final int SMALL = 512;

  static final Plan FULL =
      new Plan(
          "full",
          List.of(SMALL, 1024, 2048, STANDARD, 8192, LARGE_SWEEP),
          List.of(256, SMALL, 1024, 2048, STANDARD, 8192, 16_384, LARGE_SOLVE),
          LARGE_SWEEP,
          STANDARD,
          1024,
          5,
          5,
          1000);

  static final Plan QUICK =
      new Plan(
          "quick",
          List.of(SMALL, STANDARD, LARGE_SWEEP),
          List.of(SMALL, 2048, STANDARD, 8192),
          STANDARD,
          SMALL,
          SMALL,
          1,
          2,
          400);

  List<Integer> sweepsUpTo(int most) {
    return sweeps.stream().filter(points -> points <= most).toList();
  }

  /** Where one run takes seconds, fewer are enough. */
  int iterationsAt(int points) {
    return points < LARGE_SWEEP ? iterations : (iterations + 1) / 2;
  }

  int warmUpsAt(int points) {
    return points < LARGE_SWEEP ? 3 : 1;
  }
}
