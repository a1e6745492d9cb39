package dev.smolt.solver.opencl;

import dev.smolt.solver.BackendException;
import dev.smolt.solver.BackendOptions;
import dev.smolt.solver.Device;
import dev.smolt.solver.Precision;
import dev.smolt.solver.Required;

/** The best installed device, made to report other limits or to be of another kind. */
final class TestDevice {
  private TestDevice() {}

  static void require() {
    try {
      Drivers.select(Drivers.devices(), BackendOptions.defaults());
    } catch (BackendException missing) {
      Required.assume("opencl", false, String.valueOf(missing.getMessage()));
    }
  }

  static Hardware real() {
    return Drivers.select(Drivers.devices(), BackendOptions.defaults());
  }

  static Hardware limited(boolean gpu, int vectorBytes, long memoryBytes, long bufferBytes) {
    Hardware real = real();
    Device device = new Device("0", "Test device", gpu, true, "");
    return new Hardware(
        real.platform(),
        real.handle(),
        device,
        2,
        vectorBytes,
        real.cacheBytes(),
        memoryBytes,
        bufferBytes);
  }

  static OpenClBackend open(Hardware hardware, Precision precision) {
    return open(hardware, precision, Program.source());
  }

  static OpenClBackend open(Hardware hardware, Precision precision, String source) {
    LaunchShapes shapes = LaunchShapes.of(hardware, precision);
    return new OpenClBackend(Program.build(hardware, precision, shapes, source));
  }
}
