package dev.smolt.report.internal.figure;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Where an axis is marked, and with what words. */
final class Ticks {
  record Tick(double at, String text) {}

  private Ticks() {}

  /** At most about {@code room} ticks between two values. */
  static List<Tick> of(Axis axis, double low, double high, int room) {
    Stream<Tick> ticks =
        switch (axis.scale()) {
          case LINEAR -> numbered(round(low, high, room, 0));
          case WHOLE -> numbered(round(low, high, room, 1));
          case PERCENT -> round(low, high, room, 0).mapToObj(v -> new Tick(v, text(100 * v) + "%"));
          case LOG -> numbered(logarithmic(low, high, room));
          case LOG2 -> numbered(powers(2, low, high, room));
          case MONTHS -> months(low, high, room);
          case DATES -> dates(low, high, room);
          case NAMES ->
              IntStream.range(0, axis.names().size())
                  .mapToObj(i -> new Tick(i, Theme.text(axis.names().get(i), 90)));
        };
    double slack = 1e-9 * (axis.isLog() ? low : high - low);
    return ticks.filter(tick -> tick.at() >= low - slack && tick.at() <= high + slack).toList();
  }

  /** Multiples of 1, 2 or 5 times a power of ten, that cover a range. */
  static DoubleStream round(double low, double high, int room, double smallestStep) {
    double rough = Math.max(smallestStep, (high - low) / room);
    double power = Math.pow(10, Math.floor(Math.log10(rough)));
    double step =
        power * (rough <= power ? 1 : rough <= 2 * power ? 2 : rough <= 5 * power ? 5 : 10);
    double first = Math.floor(low / step);
    return IntStream.rangeClosed(0, room + 1).mapToDouble(i -> (first + i) * step);
  }

  static String text(double value) {
    BigDecimal digits = BigDecimal.valueOf(value).round(new MathContext(11)).stripTrailingZeros();
    int exponent = digits.precision() - digits.scale() - 1;
    String text =
        exponent < -5 || exponent > 6
            ? digits.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent
            : digits.toPlainString();
    return text.replace('-', '−');
  }

  private static Stream<Tick> numbered(DoubleStream values) {
    return values.filter(Double::isFinite).mapToObj(value -> new Tick(value, text(value)));
  }

  private static DoubleStream logarithmic(double low, double high, int room) {
    double decades = Math.log10(high / low);
    if (decades < 0.8) {
      return round(low, high, room, 0);
    }
    DoubleStream powers = powers(10, low, high, room);
    return 3 * decades <= room + 1 ? powers.flatMap(p -> DoubleStream.of(p, 2 * p, 5 * p)) : powers;
  }

  private static DoubleStream powers(int base, double low, double high, int room) {
    int first = (int) Math.floor(Math.log(low) / Math.log(base));
    int last = (int) Math.ceil(Math.log(high) / Math.log(base));
    int stride = 1 + Math.max(0, last - first - 2) / room;
    return IntStream.rangeClosed(first, last)
        .filter(exponent -> exponent % stride == 0)
        .mapToDouble(exponent -> Math.pow(base, exponent));
  }

  private static Stream<Tick> months(double low, double high, int room) {
    int stride = monthStride((high - low) / 30.5, 2 * room);
    DateTimeFormatter name = DateTimeFormatter.ofPattern("MMM", Locale.ENGLISH);
    return IntStream.iterate(12 * (int) Math.floor((low - 1) / 365), month -> month + stride)
        .mapToObj(
            month -> {
              LocalDate first = LocalDate.of(2001, Math.floorMod(month, 12) + 1, 1);
              double day = 365.0 * Math.floorDiv(month, 12) + first.getDayOfYear();
              return new Tick(day, name.format(first));
            })
        .takeWhile(tick -> tick.at() <= high);
  }

  private static Stream<Tick> dates(double low, double high, int room) {
    if (high - low < 90) {
      DateTimeFormatter day = DateTimeFormatter.ofPattern("d MMM yyyy", Locale.ENGLISH);
      return round(low, high, Math.max(2, room - 2), 1)
          .mapToObj(at -> new Tick(at, day.format(LocalDate.ofEpochDay((long) at))));
    }
    int stride = monthStride((high - low) / 30.5, room);
    DateTimeFormatter name =
        DateTimeFormatter.ofPattern(stride < 12 ? "MMM yyyy" : "yyyy", Locale.ENGLISH);
    return Stream.iterate(
            LocalDate.ofEpochDay((long) low).withDayOfYear(1), date -> date.plusMonths(stride))
        .map(date -> new Tick((double) date.toEpochDay(), name.format(date)))
        .takeWhile(tick -> tick.at() <= high);
  }

  private static int monthStride(double months, int room) {
    return IntStream.of(1, 2, 3, 6)
        .filter(stride -> months / stride <= room)
        .findFirst()
        .orElse(12 * (int) Math.ceil(months / 12 / room));
  }
}
