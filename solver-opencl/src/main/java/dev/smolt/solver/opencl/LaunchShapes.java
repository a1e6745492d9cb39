package dev.smolt.solver.opencl;

import dev.smolt.solver.Precision;

/**
 * Every choice that bears on speed and memory, and none that bears on the answer.
 *
 * @param strip the columns that share a band of rows; a narrow strip skips more of the plane
 * @param vectorWidth the columns in a vector
 * @param itemVectors the vectors of a row that one work item takes
 * @param groupSize the work items in a group, if the kernel allows so many
 * @param tileCells the cells that one launch takes, or one strip's if that has more
 * @param tableBytes the memory for step tables, which the open workspaces share
 */
record LaunchShapes(
    int strip, int vectorWidth, int itemVectors, int groupSize, long tileCells, long tableBytes) {

  /** Each window holds two tiles, so further workspaces wait their turn. */
  static final int WINDOWS_AT_ONCE = 4;

  /** A driver holds memory for each launch that is waiting. */
  static final int LAUNCHES_IN_FLIGHT = 8192;

  /** Fills the largest GPU many times over, yet is far from a watchdog's two seconds of work. */
  private static final long GPU_TILE_CELLS = 1 << 23;

  /** A launch on a CPU must outlast the waking of its threads. */
  private static final long LEAST_BYTES_PER_CORE = 1 << 20;

  /** A large last cache is shared with other work, so a tile does not grow to fill it. */
  private static final long MOST_BYTES_PER_CORE = 2 << 20;

  static LaunchShapes of(Hardware hardware, Precision precision) {
    int real = Memory.bytesOf(precision);
    long tileBytes = Math.min(hardware.bufferBytes(), hardware.memoryBytes() / 8 / WINDOWS_AT_ONCE);
    long cells = Math.min(GPU_TILE_CELLS, tileBytes / real);
    long tables = Math.min(hardware.memoryBytes() / 4, 1L << 30);
    if (hardware.device().gpu()) {
      return new LaunchShapes(32, 1, 1, 256, cells, tables);
    }
    int strip = 256 / real;
    int width = Integer.highestOneBit(Math.max(1, Math.min(16, hardware.vectorBytes() / real)));
    long cached = cpuTileBytes(hardware) / real;
    return new LaunchShapes(
        strip, width, Math.min(8, strip / width), 128, Math.min(cells, cached), tables);
  }

  /** A window's two tiles take half of the last cache, within the bounds for each core. */
  private static long cpuTileBytes(Hardware hardware) {
    int cores = hardware.computeUnits();
    long cached = Math.min(hardware.cacheBytes() / 4, cores * MOST_BYTES_PER_CORE);
    return Math.max(cores * LEAST_BYTES_PER_CORE, cached);
  }

  /** The work items that share a row of a strip in a step. */
  int rowItems() {
    return strip / vectorWidth / itemVectors;
  }

  String buildOptions() {
    return "-DSTRIP=" + strip + " -DVECTOR_WIDTH=" + vectorWidth + " -DITEM_VECTORS=" + itemVectors;
  }
}
