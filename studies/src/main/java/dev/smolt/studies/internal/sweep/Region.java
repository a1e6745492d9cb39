package dev.smolt.studies.internal.sweep;

import dev.smolt.studies.internal.design.GridDesign;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;

/**
 * Where on a grid a result passes a test.
 *
 * @param levels for each side, the levels at which some run passes
 * @param passing the runs that pass
 * @param inside the runs with a result that lie at those levels on every side
 * @param known the runs with a result
 */
public record Region(List<BitSet> levels, int passing, int inside, int known) {
  /** From each run's result, which is NaN if it has none. */
  public static Region of(GridDesign grid, double[] values, DoublePredicate test) {
    List<BitSet> levels = grid.factors().stream().map(factor -> new BitSet()).toList();
    int[] known = IntStream.range(0, values.length).filter(r -> !Double.isNaN(values[r])).toArray();
    int[] passing = IntStream.of(known).filter(run -> test.test(values[run])).toArray();
    for (int run : passing) {
      for (int side = 0; side < levels.size(); side++) {
        levels.get(side).set(grid.level(run, side));
      }
    }
    long inside =
        IntStream.of(known)
            .filter(
                run ->
                    IntStream.range(0, levels.size())
                        .allMatch(side -> levels.get(side).get(grid.level(run, side))))
            .count();
    return new Region(levels, passing.length, (int) inside, known.length);
  }
}
