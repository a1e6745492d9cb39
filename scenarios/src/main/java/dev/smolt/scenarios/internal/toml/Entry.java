package dev.smolt.scenarios.internal.toml;

import dev.smolt.scenarios.setting.Standing;

/**
 * One key's value as it was written.
 *
 * @param value a Long, Double, Boolean, String, TOML date or list of these
 * @param origin where
 * @param standing what its file claims for it
 */
record Entry(Object value, Origin origin, Standing standing) {
  Entry(Object value, Origin origin) {
    this(value, origin, Standing.OWN);
  }

  Entry inLayer(int layer) {
    return new Entry(value, origin.inLayer(layer), standing);
  }

  Entry marked(Standing other) {
    return new Entry(value, origin, other);
  }
}
