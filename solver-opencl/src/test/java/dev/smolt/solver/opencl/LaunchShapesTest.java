package dev.smolt.solver.opencl;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.smolt.solver.Device;
import dev.smolt.solver.Precision;
import org.jocl.cl_device_id;
import org.jocl.cl_platform_id;
import org.junit.jupiter.api.Test;

class LaunchShapesTest {
  private static final long MIB = 1 << 20;

  @Test
  void twoTilesTakeHalfOfAProcessorsLastCache() {
    assertEquals(3 * MIB, tileBytes(false, 2, 12 * MIB));
  }

  @Test
  void aLargeCacheIsNotFilled() {
    assertEquals(4 * MIB, tileBytes(false, 2, 256 * MIB));
  }

  @Test
  void everyCoreHasWorkWhenTheCacheIsSmallOrUnknown() {
    assertEquals(64 * MIB, tileBytes(false, 64, 32 * MIB));
    assertEquals(2 * MIB, tileBytes(false, 2, 0));
  }

  @Test
  void aGpusTileIgnoresItsCache() {
    assertEquals(tileBytes(true, 2, 256 * MIB), tileBytes(true, 2, 0));
  }

  private static long tileBytes(boolean gpu, int units, long cacheBytes) {
    Device device = new Device("", "test", gpu, true, "");
    Hardware hardware =
        new Hardware(
            new cl_platform_id(),
            new cl_device_id(),
            device,
            units,
            32,
            cacheBytes,
            1L << 34,
            1L << 32);
    return LaunchShapes.of(hardware, Precision.DOUBLE).tileCells() * Double.BYTES;
  }
}
