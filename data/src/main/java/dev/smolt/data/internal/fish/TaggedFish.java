package dev.smolt.data.internal.fish;

import dev.smolt.data.internal.table.Column;
import dev.smolt.fitting.Recapture;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * Tagged fish, each measured twice. {@link CaptureFile} reads them.
 *
 * @param sources where each recapture came from
 * @param dated whether the dates are known, and not just the time between them
 */
public record TaggedFish(
    Path file,
    List<Recapture> recaptures,
    List<Source> sources,
    boolean dated,
    Optional<LengthUnit> lengthUnit,
    List<String> omissions) {

  /** A recapture's tag, which is empty if the table has none, and its lines in the file. */
  public record Source(String tag, int firstLine, int secondLine) {
    /** As in {@code tag P17, lines 36 and 37}. */
    public String place() {
      return (tag.isEmpty() ? "" : "tag " + tag + ", ")
          + (firstLine == secondLine ? "line " : "lines " + firstLine + " and ")
          + secondLine;
    }
  }

  /** The unit of a time at large. */
  public enum TimeUnit {
    DAYS(1),
    WEEKS(7),
    MONTHS(365.25 / 12),
    YEARS(365.25);

    private final double days;

    TimeUnit(double days) {
      this.days = days;
    }

    double inDays(double time) {
      return time * days;
    }
  }

  /** The two columns of lengths in a table with one row for each fish. */
  public record Lengths(Column first, Column second) {}
}
