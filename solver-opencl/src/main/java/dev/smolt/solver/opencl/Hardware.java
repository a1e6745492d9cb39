package dev.smolt.solver.opencl;

import dev.smolt.solver.Device;
import org.jocl.cl_device_id;
import org.jocl.cl_platform_id;

/**
 * A device, and what it reports of itself.
 *
 * @param platform its driver
 * @param handle the driver's handle on it
 * @param device how users see it
 * @param computeUnits its cores, or a GPU's multiprocessors
 * @param vectorBytes the width of its vector registers
 * @param cacheBytes its last cache, or 0 if it reports none
 * @param memoryBytes all of its memory
 * @param bufferBytes the most that one buffer may hold
 */
record Hardware(
    cl_platform_id platform,
    cl_device_id handle,
    Device device,
    int computeUnits,
    int vectorBytes,
    long cacheBytes,
    long memoryBytes,
    long bufferBytes) {

  Hardware withDevice(Device other) {
    return new Hardware(
        platform, handle, other, computeUnits, vectorBytes, cacheBytes, memoryBytes, bufferBytes);
  }
}
