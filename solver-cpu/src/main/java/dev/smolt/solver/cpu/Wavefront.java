package dev.smolt.solver.cpu;

import dev.smolt.solver.Band;
import dev.smolt.solver.Step;
import dev.smolt.solver.Window;
import java.util.ArrayList;
import java.util.List;

/**
 * Takes one tile of columns back through a window, in place and in cache.
 *
 * <p>Level t is the plane before step t, and the last level is the close. Rows are computed
 * upwards, and each overwrites a row of the later level that nothing will read again: a level lies
 * {@link Step#largestFall} slots under the one that it reads. So there is one buffer, and a store
 * finds its line already cached.
 *
 * <p>Several levels move up the rows together, each just far enough ahead for the next. So a level
 * reads rows that the last has just left in the second-level cache, however fine the grid.
 */
final class Wavefront {
  /** The most that the levels moving together may span: a share of the last-level cache. */
  static final int CACHE_BYTES = 8 << 20;

  /** What a level computes before the next has its turn: well within a core's private cache. */
  private static final int STRIDE_BYTES = 256 << 10;

  private final Window window;
  private final List<Step> steps;
  private final Tile tile;
  private final Closing closing;
  private final int cacheRows;
  private final int stride;

  /** By level: row r lies in slot r + shift. */
  private final int[] shift;

  private List<Band> bands = List.of();

  Wavefront(Window window, List<double[]> options, Tile tile, int cacheBytes) {
    this.window = window;
    this.tile = tile;
    steps = window.steps();
    closing = new Closing(window, options, tile);
    cacheRows = cacheBytes / Tile.ROW_BYTES;
    stride = Math.max(1, Math.min(cacheRows / 4, STRIDE_BYTES / Tile.ROW_BYTES));
    shift = new int[steps.size() + 1];
  }

  /** Writes, for each of some columns b, the value of cell (b, b) at the opening to place b. */
  void diagonal(Band columns, double[] values) {
    takeToOpening(
        columns, columns, (row, slot) -> values[row] = tile.value(slot, row - columns.from()));
  }

  /**
   * Writes, for each of some columns b, the sum down the whole column at the opening to place b.
   */
  void columnSums(Band columns, double[] values) {
    double[] sums = new double[tile.width()];
    takeToOpening(new Band(0, values.length), columns, (row, slot) -> tile.addTo(sums, slot));
    System.arraycopy(sums, 0, values, columns.from(), columns.size());
  }

  /** Takes each row of the opening, in rising order, while it is still in cache. */
  private interface RowReader {
    void read(int row, int slot);
  }

  private void takeToOpening(Band rows, Band columns, RowReader reader) {
    bands = window.reach(rows);
    List<Group> groups = groups();
    int widest = groups.stream().mapToInt(group -> group.slots().size()).max().orElseThrow();
    int capacity = tile.reserve(widest + widest / 2);
    shift[steps.size()] = capacity - groups.get(0).slots().to();
    closing.chooseColumns(columns);
    for (Group group : groups) {
      place(group, capacity);
      advance(group, reader);
    }
  }

  /** Levels that move together, and the slots that they use if the latest has no shift. */
  private record Group(int earliest, int latest, Band slots) {}

  private List<Group> groups() {
    List<Group> groups = new ArrayList<>();
    int level = steps.size();
    do {
      int latest = level;
      int lowest = bands.get(level).from();
      int highest = bands.get(level).to();
      int fallen = 0;
      int span = stride;
      while (level > 0 && (level == latest || span + lag(level - 1) <= cacheRows)) {
        level--;
        span += lag(level);
        fallen += steps.get(level).largestFall();
        lowest = Math.min(lowest, bands.get(level).from() - fallen);
        highest = Math.max(highest, bands.get(level).to() - fallen);
      }
      groups.add(new Group(level, latest, new Band(lowest, highest)));
    } while (level > 0);
    return groups;
  }

  /** The slots between where a level writes and where it reads, in the middle of its band. */
  private int lag(int level) {
    Step step = steps.get(level);
    int middle = (bands.get(level).from() + bands.get(level).to()) / 2;
    return step.largestFall() + step.reach(new Band(middle, middle + 1)).to() - middle;
  }

  /** Sets the group's shifts, first moving its input up if it would run out of the buffer. */
  private void place(Group group, int capacity) {
    int latest = group.latest();
    if (shift[latest] + group.slots().from() < 0 || shift[latest] + group.slots().to() > capacity) {
      Band input = bands.get(latest);
      int highest = capacity - group.slots().to();
      tile.move(input.from() + shift[latest], input.from() + highest, input.size());
      shift[latest] = highest;
    }
    for (int level = latest - 1; level >= group.earliest(); level--) {
      shift[level] = shift[level + 1] - steps.get(level).largestFall();
    }
  }

  private void advance(Group group, RowReader reader) {
    int[][] edges = edges(group);
    int close = steps.size();
    for (int pass = 0; pass < edges[group.earliest()].length - 1; pass++) {
      if (group.latest() == close) {
        closing.fill(edges[close][pass], edges[close][pass + 1], shift[close]);
      }
      for (int level = group.latest() - 1; level >= group.earliest(); level--) {
        int[] rows = edges[level];
        tile.stepBack(steps.get(level), rows[pass], rows[pass + 1], shift[level + 1], shift[level]);
      }
      if (group.earliest() == 0) {
        for (int row = edges[0][pass]; row < edges[0][pass + 1]; row++) {
          reader.read(row, row + shift[0]);
        }
      }
    }
  }

  /**
   * By level, the row at which each pass starts, and then the end of the last. Finding them pass by
   * pass would wait on memory at every level in turn.
   */
  private int[][] edges(Group group) {
    Band wanted = bands.get(group.earliest());
    int passes = (wanted.size() + stride - 1) / stride;
    int[][] edges = new int[group.latest() + 1][];
    for (int level = group.earliest(); level <= group.latest(); level++) {
      edges[level] = new int[passes + 1];
      edges[level][0] = bands.get(level).from();
      for (int pass = 1; pass <= passes; pass++) {
        edges[level][pass] =
            level == group.earliest()
                ? Math.min(wanted.to(), wanted.from() + pass * stride)
                : steps.get(level - 1).reach(new Band(0, edges[level - 1][pass])).to();
      }
    }
    return edges;
  }
}
