package dev.smolt.report.internal.fit;

import dev.smolt.data.internal.fish.LengthUnit;
import dev.smolt.report.internal.output.Results;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** What any report says of the field data that it rests on. */
public final class DataWords {
  private DataWords() {}

  /** Adds what a file gave, such as "200 aged fish", and what of it was left out. */
  public static Results add(Results results, Path file, String used, List<String> omissions) {
    String leftOut =
        omissions.isEmpty() ? "" : " In reading it, Smolt " + String.join("; ", omissions) + ".";
    return results.basis(
        "The data are %s, from %s.%s".formatted(used, file.getFileName(), leftOut));
  }

  /** What follows a length's name on an axis or a header. */
  static String unit(Optional<LengthUnit> unit) {
    return unit.isPresent() ? LengthUnit.suffix(unit) : " (file's unit)";
  }
}
