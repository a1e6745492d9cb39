package dev.smolt.data.internal.table;

import static java.util.stream.Collectors.joining;

import dev.smolt.data.internal.table.TableFormat.DecimalMark;
import dev.smolt.data.internal.text.BadInputException;
import dev.smolt.data.internal.text.Numbers;
import dev.smolt.data.internal.text.Spelling;
import dev.smolt.data.internal.text.TextFile;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A user's table: named columns over at least one row of data. Rows are numbered from 0.
 *
 * <pre>{@code
 * Table all = Table.read(file, TableFormat.DETECT, notices);
 * Column length = all.column("length", "--length");
 * double[] lengths = all.complete(length).numbers(length);
 * }</pre>
 *
 * Whatever is left out or inferred is told to the notices; whatever is wrong or ambiguous is a
 * {@link BadInputException} that names the place and the option that settles it.
 */
public final class Table {
  private static final int LISTED = 5;
  private static final int LISTED_NAMES = 30;
  private static final int QUOTED_CHARACTERS = 40;

  private record Source(
      Path file,
      Cells.Origin origin,
      List<String> titles,
      TableFormat format,
      Consumer<String> notices,
      List<String> omissions) {}

  private final Source source;
  private final List<Column> columns;
  private final List<Row> rows;
  private @Nullable DecimalMark markShown;
  private boolean markSought;

  private Table(Source source, List<Column> columns, List<Row> rows) {
    this.source = source;
    this.columns = columns;
    this.rows = rows;
  }

  /** Reads a CSV, TSV or Excel file, which it tells apart by content and not by name. */
  public static Table read(Path file, TableFormat format, Consumer<String> notices) {
    return read(file, format, notices, sheet -> false);
  }

  /** As {@link #read}; of several sheets, it takes the only one that is {@code wanted}. */
  public static Table read(
      Path file, TableFormat format, Consumer<String> notices, Predicate<Table> wanted) {
    byte[] bytes = TextFile.bytes(file);
    if (Workbook.isOne(bytes)) {
      Predicate<Cells> test = sheet -> wanted.test(of(sheet, format, notice -> {}));
      return of(Workbook.read(file, bytes, format.sheet(), test, notices), format, notices);
    }
    String text = TextFile.decode(file, bytes, notices);
    bytes = null; // so that a large file is not held twice while it is split
    return of(DelimitedText.read(file, text, notices), format, notices);
  }

  private static Table of(Cells grid, TableFormat format, Consumer<String> notices) {
    Layout layout = Layout.of(grid, format.headerRow(), notices);
    Source source =
        new Source(grid.file(), grid.origin(), layout.titles(), format, notices, new ArrayList<>());
    return new Table(source, layout.columns(), layout.body());
  }

  /** The lines above the header, such as a logger's title. */
  public List<String> titles() {
    return source.titles;
  }

  /** The file that it was read from. */
  public Path file() {
    return source.file;
  }

  /** The number of rows of data. */
  public int size() {
    return rows.size();
  }

  /** The columns that have a header, from left to right. */
  public List<Column> columns() {
    return columns;
  }

  /**
   * The column that the user named: in any case or spacing, with or without its unit, or by its
   * number from 1. {@code option} is what they named it with, for messages.
   */
  public Column column(String name, String option) {
    Column typed = Column.headed(-1, name.strip());
    return only(c -> c.header().equals(typed.header()), name, option)
        .or(() -> only(typed::isSpelledLike, name, option))
        .or(() -> only(typed::isNamedLike, name, option))
        .or(() -> only(c -> name.equals(String.valueOf(c.index() + 1)), name, option))
        .orElseThrow(
            () -> {
              List<String> headers = columns.stream().map(Column::header).toList();
              String hint =
                  Spelling.nearest(name, headers).map(h -> "did you mean " + h + "? ").orElse("");
              return error(
                  "no column is named %s (%s); %s%s".formatted(name, option, hint, menu()));
            });
  }

  /** The named column or, if {@code name} is null, the one whose header has a likely word. */
  public Column column(@Nullable String name, String option, String likelyWords) {
    if (name != null) {
      return column(name, option);
    }
    Column column =
        only(c -> c.mentions(likelyWords), option.replace("--", ""), option)
            .orElseThrow(() -> error("name the column to use with " + option + "; " + menu()));
    notice("took column " + column.header() + " for " + option);
    return column;
  }

  /** The column that passes a test, if any does. Two are an error, which {@code option} mends. */
  public Optional<Column> only(Predicate<Column> test, String role, String option) {
    List<Column> found = columns.stream().filter(test).toList();
    if (found.size() > 1) {
      String choices =
          found.stream()
              .limit(LISTED_NAMES)
              .map(c -> "\"" + c.header() + "\" (column " + (c.index() + 1) + ")")
              .collect(joining(" or "));
      throw error(
          "%s could be %s; give its name or number with %s".formatted(role, choices, option));
    }
    return found.stream().findFirst();
  }

  /** "the columns are a, b, c", for messages. */
  public String menu() {
    return "the columns are "
        + Numbers.some(columns.stream().map(Column::header).toList(), LISTED_NAMES);
  }

  /** The rows that meet every condition, such as {@code sex=M} or {@code age<50}. */
  public Table where(List<String> conditions) {
    Table table = this;
    for (String condition : conditions) {
      table = table.keep(Condition.parse(condition).on(table), "failing --where " + condition);
    }
    return table;
  }

  /** Whether it has the column that a condition tests. */
  public boolean canTest(String condition) {
    return has(Condition.parse(condition).column());
  }

  /** Whether it has a column of some name, in any case or spacing. */
  public boolean has(String name) {
    Column typed = Column.headed(-1, name.strip());
    return columns.stream().anyMatch(c -> typed.isSpelledLike(c) || typed.isNamedLike(c));
  }

  /** Whether each row meets every condition. */
  public IntPredicate meeting(List<String> conditions) {
    return conditions.stream()
        .map(c -> Condition.parse(c).on(this))
        .reduce(row -> true, IntPredicate::and);
  }

  /** The rows that have a value in each of these columns. */
  public Table complete(Column... needed) {
    Table table = this;
    for (Column column : needed) {
      Table rest = table;
      table = rest.keep(row -> !rest.text(row, column).isEmpty(), "with no " + column.header());
    }
    return table;
  }

  /**
   * The rows that pass a test. The others are counted aloud: "left out 3 of 9 rows {@code why}".
   */
  public Table keep(IntPredicate test, String why) {
    List<Row> kept = new ArrayList<>();
    List<Row> dropped = new ArrayList<>();
    for (int row = 0; row < size(); row++) {
      (test.test(row) ? kept : dropped).add(rows.get(row));
    }
    if (kept.isEmpty()) {
      throw error(
          "no rows remain after leaving out the " + Numbers.count(size(), "row") + " " + why);
    }
    if (!dropped.isEmpty()) {
      notice(
          "left out %d of %d rows %s (%s)".formatted(dropped.size(), size(), why, lines(dropped)));
    }
    return new Table(source, columns, kept);
  }

  /** This table with a column's cell emptied in the rows that pass a test. */
  public Table blanked(Column column, IntPredicate test) {
    List<Row> changed = new ArrayList<>(rows);
    IntStream.range(0, size())
        .filter(test)
        .forEach(row -> changed.set(row, rows.get(row).without(column.index())));
    return new Table(source, columns, changed);
  }

  /** This table with each row as many times as it is wanted. */
  public Table repeated(IntUnaryOperator times) {
    List<Row> many = new ArrayList<>();
    IntStream.range(0, size())
        .forEach(row -> many.addAll(Collections.nCopies(times.applyAsInt(row), rows.get(row))));
    return new Table(source, columns, many);
  }

  /** A cell's text; empty if it is blank, NA or the like. */
  public String text(int row, Column column) {
    String cell = rows.get(row).cell(column.index());
    return Row.isMissing(cell) ? "" : cell;
  }

  /** Each row's {@link #text}. */
  public List<String> texts(Column column) {
    return IntStream.range(0, size()).mapToObj(row -> text(row, column)).toList();
  }

  /** Each row's number, in the column's own unit; NaN where there is none. */
  public double[] numbers(Column column) {
    return numbers(column, UnaryOperator.identity());
  }

  /** As {@link #numbers(Column)}, with each cell's text first put through {@code rewrite}. */
  public double[] numbers(Column column, UnaryOperator<String> rewrite) {
    NumberColumn reader =
        new NumberColumn(this, column, source.origin, source.format.decimalMark());
    double[] numbers = new double[size()];
    Arrays.setAll(numbers, row -> reader.read(row, rewrite.apply(text(row, column))));
    return numbers;
  }

  /** Each row's age, where 2+ is 2 and YOY (young of the year) is 0; NaN where there is none. */
  public double[] ages(Column column) {
    return numbers(
        column,
        cell -> cell.equalsIgnoreCase("YOY") ? "0" : cell.replaceFirst("(?<=\\d) ?\\+$", ""));
  }

  /** Each row's date. Every row must have one: see {@link #complete}. */
  public List<LocalDate> dates(Column column) {
    return new DateColumn(this, column, false).read(source.format.dateOrder());
  }

  /** Each row's date, from a column for each of its parts. */
  public List<LocalDate> dates(Column year, Column month, Column day) {
    return IntStream.range(0, size())
        .mapToObj(row -> DateColumn.assemble(this, row, year, month, day))
        .toList();
  }

  /**
   * As {@link #dates(Column)}, where an order that gives an unbroken run of days is the right one.
   */
  public List<LocalDate> datesOfLog(Column column) {
    return new DateColumn(this, column, true).read(source.format.dateOrder());
  }

  /** Whether a cell could be a time written as one number, such as a Unix time. */
  public boolean isTimestamp(int row, Column column) {
    return Dates.isTimestamp(text(row, column));
  }

  /** Whether a cell is a number, however it is written. */
  public boolean isNumber(int row, Column column) {
    return NumberText.looksLikeOne(text(row, column));
  }

  /** Whether a cell is written as a date. */
  public boolean isDate(int row, Column column) {
    return Dates.looksLikeOne(text(row, column));
  }

  /** A row's line in the file, or its row in the sheet, from 1. */
  public int line(int row) {
    return rows.get(row).line();
  }

  /** Where a row is, as {@code fish.csv:14}. */
  public String place(int row) {
    return source.file + ":" + rows.get(row).line();
  }

  /** An error such as {@code fish.csv:14: length is "-5"; it must be above 0}. */
  public BadInputException error(int row, Column column, String problem) {
    String cell = rows.get(row).cell(column.index());
    String shown =
        cell.length() > QUOTED_CHARACTERS ? cell.substring(0, QUOTED_CHARACTERS) + "..." : cell;
    return new BadInputException(
        "%s: %s is \"%s\"; %s".formatted(place(row), column.header(), shown, problem));
  }

  /** An error about the table as a whole. */
  public BadInputException error(String problem) {
    return new BadInputException(source.file + ": " + problem);
  }

  /** Tells the user something about this file. */
  public void notice(String message) {
    source.notices.accept(source.file + ": " + message);
    if (message.contains("left out")) {
      source.omissions.add(message);
    }
  }

  /** The notices so far that tell of rows or fish left out, for a report to repeat. */
  public List<String> omissions() {
    return List.copyOf(source.omissions);
  }

  /** The decimal mark that the whole table shows. Every column may ask, so it is sought once. */
  Optional<DecimalMark> markShown() {
    if (!markSought) {
      markSought = true;
      markShown =
          NumberText.markShownBy(columns.stream().flatMap(c -> texts(c).stream())).orElse(null);
    }
    return Optional.ofNullable(markShown);
  }

  static String lines(List<Row> rows) {
    return (rows.size() == 1 ? "line " : "lines ")
        + Numbers.some(rows.stream().map(Row::line).toList(), LISTED);
  }
}
