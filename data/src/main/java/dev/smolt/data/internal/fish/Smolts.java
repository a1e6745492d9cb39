package dev.smolt.data.internal.fish;

import dev.smolt.data.internal.fish.Batches.Counted;
import dev.smolt.data.internal.table.Column;
import dev.smolt.data.internal.table.Table;
import dev.smolt.fitting.SurvivalFit.Release;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Smolts released and returned, from one row for each fish or for each bin of lengths.
 *
 * @param binned whether the rows were bins
 */
public record Smolts(
    Path file,
    List<Release> releases,
    boolean binned,
    Optional<LengthUnit> lengthUnit,
    List<String> omissions) {
  private static final Pattern RANGE = Pattern.compile("([\\d.,]+) ?(?:-|–|to) ?([\\d.,]+)");

  /** What the user has said of a table. Whatever is null is found from it. */
  public record Given(
      @Nullable String length,
      @Nullable String returned,
      @Nullable String released,
      @Nullable String count,
      @Nullable LengthUnit unit) {}

  /** Reads the named columns, or the likely ones. */
  public static Smolts read(Table all, Given given) {
    Column length = Role.LENGTH.in(all, given.length, "--length");
    Column returned = Role.RETURNED.in(all, given.returned, "--returned");
    Table known = Missing.LENGTH.complete(FateColumn.known(all, returned), length);
    Batches batches =
        Batches.find(known, length, returned, given.released, given.count).orElse(null);
    Table table = batches == null ? known : Missing.OTHER.complete(known, batches.column());
    double[] lengths = LengthUnit.checked(table, length, midpoints(table, length));
    double[] back = FateColumn.read(table, returned);
    double[] counts = new double[table.size()];
    Arrays.fill(counts, 1);
    if (batches != null) {
      counts = Counts.read(table, batches.column());
    }
    Counted counted = batches == null ? Counted.ALIKE : batches.counted();
    boolean inWords = FateColumn.inWords(table, returned);
    List<Release> releases = new ArrayList<>();
    for (int row = 0; row < table.size(); row++) {
      double out = counts[row] + (counted == Counted.LOST ? back[row] : 0);
      if (counted == Counted.ALIKE && back[row] != 0 && back[row] != 1) {
        throw table.error(
            row,
            returned,
            "for one fish it must be 1 or 0, or yes or no; for a bin of fish, name the column of"
                + " releases with --released");
      }
      if (counted != Counted.ALIKE && inWords && back[row] == 1 && out > 1) {
        throw table.error(
            row,
            returned,
            "for a bin it must be the number that returned; if the row's fish all did, name their"
                + " column with --count, and not --released");
      }
      if (counted != Counted.ALIKE && !(back[row] >= 0 && back[row] <= out && back[row] % 1 == 0)) {
        throw table.error(
            row, returned, "it must be a whole number of fish, from 0 to " + (long) out);
      }
      releases.add(
          new Release(lengths[row], out, counted == Counted.ALIKE ? back[row] * out : back[row]));
    }
    return new Smolts(
        table.file(),
        releases,
        counted != Counted.ALIKE,
        LengthUnit.of(table, length, given.unit),
        table.omissions());
  }

  /** Each row's length, where a range such as 150-160 stands for its middle, aloud. */
  static double[] midpoints(Table table, Column length) {
    if (hasRanges(table, length)) {
      table.notice("took the middle of each range under " + length.header());
    }
    return middles(table, length);
  }

  static boolean hasRanges(Table table, Column length) {
    return table.texts(length).stream().anyMatch(RANGE.asMatchPredicate());
  }

  static double[] middles(Table table, Column length) {
    double[] from = table.numbers(length, cell -> end(cell, "$1"));
    if (hasRanges(table, length)) {
      double[] to = table.numbers(length, cell -> end(cell, "$2"));
      Arrays.setAll(from, row -> (from[row] + to[row]) / 2);
    }
    return from;
  }

  private static String end(String cell, String group) {
    return RANGE.matcher(cell).matches() ? RANGE.matcher(cell).replaceFirst(group) : cell;
  }

  /** How many went. */
  public long released() {
    return (long) releases.stream().mapToDouble(Release::released).sum();
  }

  /** How many came back. */
  public long returned() {
    return (long) releases.stream().mapToDouble(Release::returned).sum();
  }
}
