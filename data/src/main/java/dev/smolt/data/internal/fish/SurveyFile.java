package dev.smolt.data.internal.fish;

import dev.smolt.data.internal.fish.Survey.Fish;
import dev.smolt.data.internal.fish.Survey.Kind;
import dev.smolt.data.internal.table.Column;
import dev.smolt.data.internal.table.Table;
import dev.smolt.data.internal.table.Unit;
import dev.smolt.data.internal.text.Numbers;
import dev.smolt.models.DayOfYear;
import dev.smolt.models.lifehistory.Spawning;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How to read a table of observed fish. Whatever is left out is found from the headers.
 *
 * @param columns the header of the column for each of {@link #ROLES} that the user named
 * @param date the date of every choice, if its file has none
 * @param age the age at every choice, if its file has none
 * @param unit the unit of the lengths
 */
public record SurveyFile(
    Map<String, String> columns,
    @Nullable DayOfYear date,
    @Nullable Integer age,
    @Nullable LengthUnit unit) {
  /** What a column can hold, and the words that its header is then likely to have. */
  public static final Map<String, String> ROLES =
      new TreeMap<>(
          Map.of(
              "date", "date",
              "age", "ages?",
              "length", "length|len|fl|forklength",
              "smolted", "smolt(ed|ing)?|migrated|migrant",
              "count", "counts?|n|number|freq(uency)?",
              "year", "cohort|brood|year"));

  private static final double MAX_COUNT = 1e9;
  private static final double MAX_MM = 2000;

  /** Reads the fish. Rows that lack what their kind needs are left out, aloud. */
  public Survey read(Table all, Kind kind) {
    Optional<Column> ages = find(all, "age", kind == Kind.LENGTHS);
    Optional<Column> lengths = find(all, "length", kind != Kind.SMOLTS);
    Optional<Column> dates =
        kind == Kind.SMOLTS ? Optional.empty() : find(all, "date", kind == Kind.LENGTHS);
    Optional<Column> smolted = kind == Kind.CHOICES ? find(all, "smolted", true) : Optional.empty();
    String counted = columns.get("count");
    Optional<Column> counts =
        Counts.find(
            all,
            counted != null && (all.has(counted) || counted.equals(Counts.NONE)) ? counted : null,
            "--column count=",
            Stream.of(ages, lengths, smolted).flatMap(Optional::stream).toList());
    Optional<Column> years = find(all, "year", false);
    Table table = smolted.isPresent() ? FateColumn.known(all, smolted.get()) : all;
    table = Missing.AGE.blank(table, ages);
    table = Missing.LENGTH.blank(table, lengths);
    table = Missing.DATE.blank(table, dates);
    table = Missing.OTHER.blank(table, counts);
    table = Missing.AGE.blank(table, years);
    table =
        table.complete(
            Stream.of(
                    kind == Kind.LENGTHS ? ages : Optional.<Column>empty(),
                    kind == Kind.SMOLTS ? Optional.<Column>empty() : lengths,
                    dates,
                    counts)
                .flatMap(Optional::stream)
                .toArray(Column[]::new));
    if (kind == Kind.SMOLTS) {
      List<Column> either = Stream.of(ages, lengths).flatMap(Optional::stream).toList();
      if (either.isEmpty()) {
        throw all.error(
            "smolts need a column of ages or of lengths; name one, as in --column length=FL; "
                + all.menu());
      }
      table = table.keep(known(table, either), "with no age and no length");
    }
    double[] age =
        whole(table, ages, Spawning.MAX_AGE, "an age in whole years, which go up on Jan 1");
    double[] count = whole(table, counts, MAX_COUNT, "a whole number of fish");
    double[] mm = millimetres(table, lengths);
    List<LocalDate> days = dates.isPresent() ? table.dates(dates.get()) : List.of();
    double[] fates = smolted.isPresent() ? fates(table, smolted.get()) : new double[table.size()];
    Map<Fish, Double> alike = new LinkedHashMap<>();
    for (int row = 0; row < table.size(); row++) {
      int ownAge = Double.isNaN(age[row]) ? given(kind, this.age) : (int) age[row];
      int day =
          days.isEmpty()
              ? given(kind, date == null ? null : date.number() - 1)
              : dayOf(days.get(row));
      int year =
          years.isPresent()
              ? year(table, row, years.get())
              : days.isEmpty() ? Survey.UNKNOWN : days.get(row).getYear() - Math.max(0, ownAge);
      alike.merge(
          new Fish(year, ownAge, day, mm[row], fates[row] == 1, 1),
          counts.isPresent() ? count[row] : 1,
          Double::sum);
    }
    alike.values().removeIf(fish -> fish == 0);
    if (alike.isEmpty()) {
      throw table.error("every count is 0, so it holds no fish");
    }
    return new Survey(
        table.file(),
        kind,
        alike.entrySet().stream().map(e -> times(e.getKey(), e.getValue())).toList(),
        table.omissions());
  }

  private static IntPredicate known(Table table, List<Column> either) {
    return row -> either.stream().anyMatch(column -> !table.text(row, column).isEmpty());
  }

  private static Fish times(Fish one, double count) {
    return new Fish(one.year(), one.age(), one.day(), one.lengthMm(), one.smolted(), count);
  }

  private static int given(Kind kind, @Nullable Integer forAll) {
    return kind == Kind.CHOICES && forAll != null ? forAll : Survey.UNKNOWN;
  }

  /** In a year of 365 days, where Feb 29 is Feb 28. */
  private static int dayOf(LocalDate date) {
    return date.withYear(2001).getDayOfYear() - 1;
  }

  private Optional<Column> find(Table table, String role, boolean needed) {
    String option = "--column " + role + "=NAME";
    String named = columns.get(role);
    if (named != null && table.has(named)) {
      return Optional.of(table.column(named, option));
    }
    Optional<Column> found =
        role.equals("year")
            ? table.only(c -> isLikely(c, role) && c.mentions("cohort|brood"), "the cohort", option)
            : Optional.empty();
    found = found.or(() -> table.only(c -> isLikely(c, role), "the " + role, option));
    if (found.isEmpty() && role.matches("age|length|date")) {
      found =
          table.only(
              Role.valueOf(role.toUpperCase(Locale.ROOT)).all(table)::contains,
              "the " + role,
              option);
    }
    if (needed && found.isEmpty()) {
      throw table.error(
          "no column seems to hold the " + role + "; name it with " + option + "; " + table.menu());
    }
    found
        .filter(c -> !List.of(role, "cohort").contains(String.join(" ", c.words())))
        .ifPresent(c -> table.notice("took column " + c.header() + " for the " + role));
    return found;
  }

  /** "Smolt age" is an age, and "age (years)" is no year. */
  private static boolean isLikely(Column column, String role) {
    boolean measured = column.mentions(ROLES.get("age") + "|" + ROLES.get("length") + "|date");
    return column.mentions(Objects.requireNonNull(ROLES.get(role)))
        && switch (role) {
          case "year", "smolted" ->
              !measured
                  && !(role.equals("smolted") && column.mentions(ROLES.get("count") + "|year"));
          default -> true;
        };
  }

  private static double[] whole(Table table, Optional<Column> column, double most, String what) {
    if (column.isEmpty()) {
      return DoubleStream.generate(() -> Double.NaN).limit(table.size()).toArray();
    }
    if (column.get().unit().filter(unit -> unit != Unit.YEARS).isPresent()) {
      throw table.error(
          column.get().header()
              + " must hold "
              + what
              + "; convert it, or name another column with --column");
    }
    double[] numbers = table.ages(column.get());
    for (int row = 0; row < numbers.length; row++) {
      if (numbers[row] < 0 || numbers[row] > most || numbers[row] % 1 > 0) {
        throw table.error(
            row, column.get(), "it must be " + what + ", from 0 to " + Numbers.count((long) most));
      }
    }
    return numbers;
  }

  private double[] millimetres(Table table, Optional<Column> column) {
    if (column.isEmpty()) {
      return whole(table, column, 0, "");
    }
    double factor = LengthUnit.of(table, column.get(), unit).orElse(LengthUnit.MM).inMillimetres();
    double[] mm =
        Arrays.stream(table.numbers(column.get())).map(length -> factor * length).toArray();
    for (int row = 0; row < mm.length; row++) {
      if (mm[row] <= 0 || mm[row] > MAX_MM) {
        throw table.error(
            row,
            column.get(),
            "a length must be above 0 and at most 2,000 mm; if it is unknown, write NA");
      }
    }
    return mm;
  }

  private static int year(Table table, int row, Column column) {
    String text = table.text(row, column).replaceFirst("(?<=\\d)[.,]0*$", "");
    if (!text.matches("|\\d{1,4}")) {
      throw table.error(row, column, "it must be a year such as 2019, or be left empty");
    }
    return text.isEmpty() ? Survey.UNKNOWN : Integer.parseInt(text);
  }

  private static double[] fates(Table table, Column column) {
    double[] fates = FateColumn.read(table, column);
    for (int row = 0; row < fates.length; row++) {
      if (fates[row] != 0 && fates[row] != 1) {
        throw table.error(
            row,
            column,
            "it must be 1 or 0 (yes or no); put numbers of fish in a column named count");
      }
    }
    return fates;
  }
}
