package dev.smolt.report.internal.sweep;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A line in a panel, under its name in the legend. */
record Curve(String name, double[] values) {
  private static final Pattern AT_AGES = Pattern.compile("(.*), ages? (\\d+(?:, \\d+)*)");

  /** Lines within this share of each other are drawn as one. */
  private static final double UNSEEN = 1e-3;

  /** Adds it, or its age to a window's line that it would hide: "Smolt, ages 0, 1". */
  void addTo(List<Curve> curves) {
    Matcher own = AT_AGES.matcher(name);
    for (int i = 0; i < curves.size(); i++) {
      Curve other = curves.get(i);
      Matcher theirs = AT_AGES.matcher(other.name);
      if (own.matches()
          && theirs.matches()
          && own.group(1).equals(theirs.group(1))
          && hides(other)) {
        String both = "%s, ages %s, %s".formatted(own.group(1), theirs.group(2), own.group(2));
        curves.set(i, new Curve(both, other.values));
        return;
      }
    }
    curves.add(this);
  }

  private boolean hides(Curve other) {
    return IntStream.range(0, values.length)
        .allMatch(
            i ->
                Double.compare(values[i], other.values[i]) == 0
                    || Math.abs(values[i] - other.values[i]) <= UNSEEN * Math.abs(values[i]));
  }
}
