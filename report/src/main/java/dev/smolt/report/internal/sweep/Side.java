package dev.smolt.report.internal.sweep;

import dev.smolt.data.internal.text.DateText;
import dev.smolt.data.internal.text.Numbers;
import dev.smolt.models.BadParameterException;
import dev.smolt.models.DayOfYear;
import dev.smolt.report.internal.figure.Axis;
import dev.smolt.report.internal.scenario.KeyWords;
import dev.smolt.scenarios.setting.Setting;
import dev.smolt.studies.internal.design.Factor;
import dev.smolt.studies.internal.design.Input;
import dev.smolt.studies.internal.design.Keys;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A factor as an axis, with its levels in rising order, and in words. */
final class Side {
  private static final int MOST_NAMES = 24;
  private static final int LONGEST_NAME = 24;
  private static final int MOST_LISTED = 6;
  private static final int FEW_DIGITS = 4;
  private static final int MOST_DIGITS = 6;

  /** A shorter span of dates could have under two ticks of months, so its dates are named. */
  private static final int TWO_MONTHS = 61;

  /** What heads its axis or its column. */
  final String label;

  final Axis axis;

  /** Where each level lies on the axis, in rising order. */
  final double[] positions;

  /** Whether values between the levels mean anything. */
  final boolean continuous;

  private final Factor factor;
  private final List<Integer> rising;
  private final int[] places;
  private final int digits;

  /** The input whose values name the levels: the only one, or a table's first label. */
  private final OptionalInt naming;

  Side(Factor factor, Keys keys) {
    this.factor = factor;
    List<Input> inputs = factor.inputs();
    naming =
        IntStream.range(0, inputs.size())
            .filter(i -> inputs.size() == 1 || !inputs.get(i).isKey())
            .findFirst();
    label = naming.isEmpty() ? "Row of the table" : words(inputs.get(naming.getAsInt()));
    int size = factor.size();
    double[] days = keys.is(factor.name(), Setting.Kind.DATE) ? days() : new double[0];
    DoubleSummaryStatistics span = Arrays.stream(days).summaryStatistics();
    boolean dated = span.getMax() - span.getMin() >= TWO_MONTHS;
    continuous = dated || isNumeric();
    boolean named = !continuous && size <= MOST_NAMES;
    double[] byLevel = dated ? days : new double[size];
    if (!dated) {
      Arrays.setAll(
          byLevel, level -> continuous ? (Double) value(level) : level + (named ? 0.0 : 1.0));
    }
    rising =
        IntStream.range(0, size).boxed().sorted(Comparator.comparing(i -> byLevel[i])).toList();
    positions = rising.stream().mapToDouble(level -> byLevel[level]).toArray();
    boolean fewWillDo =
        Arrays.stream(positions).mapToObj(at -> rounded(at, FEW_DIGITS)).distinct().count() == size;
    digits = continuous && fewWillDo ? FEW_DIGITS : MOST_DIGITS;
    places = new int[size];
    IntStream.range(0, size).forEach(place -> places[rising.get(place)] = place);
    Axis plain = Axis.of(label);
    if (dated) {
      axis = plain.months();
    } else if (continuous) {
      axis = factor.logarithmic() ? plain.log() : plain;
    } else if (named) {
      axis = plain.named(IntStream.range(0, size).mapToObj(this::shortName).toList());
    } else {
      axis =
          Axis.of(
                  "%s (1 is %s, %d is %s)"
                      .formatted(label, shortName(0), size, shortName(size - 1)))
              .whole();
    }
  }

  int size() {
    return positions.length;
  }

  boolean varies() {
    return size() > 1;
  }

  /** A level's place among the positions. */
  int place(int level) {
    return places[level];
  }

  /** A level in a word or two: its value, or a table's first label, or its row's number. */
  String name(int level) {
    Object value = value(level);
    if (value instanceof Double number) {
      return rounded(number, digits);
    }
    String text = value.toString();
    if (text.isEmpty()) {
      return "unchanged";
    }
    return factor.name().endsWith(".file") ? fileName(text) : text;
  }

  /** What it varies, within a sentence. */
  String subject() {
    return "the " + (isTable() ? KeyWords.lowered(label) : KeyWords.phrase(factor.name()));
  }

  /** A level within a sentence, with its unit. */
  String at(int level) {
    return naming.isEmpty() ? "row " + name(level) : name(level) + unit();
  }

  /** One of its levels, as in "warming is 2 °C". */
  String is(int level) {
    return subject() + " is " + name(level) + unit();
  }

  /** The gap under a place among the positions, as in "between 1 and 2 °C". */
  String justBelow(int place) {
    return "between " + name(rising.get(place - 1)) + " and " + at(rising.get(place));
  }

  /** Some of its levels, as in "warming is 0 to 2 °C". */
  String among(BitSet levels) {
    List<String> stretches = new ArrayList<>();
    int place = 0;
    while (place < size()) {
      int from = place++;
      if (levels.get(rising.get(from))) {
        while (continuous && place < size() && levels.get(rising.get(place))) {
          place++;
        }
        stretches.add(
            name(rising.get(from))
                + (place - 1 > from ? " to " + name(rising.get(place - 1)) : ""));
      }
    }
    return "%s is %s%s"
        .formatted(
            subject(),
            stretches.size() > 2
                ? "one of " + Numbers.some(stretches, MOST_LISTED)
                : String.join(" or ", stretches),
            unit());
  }

  /** All that it sets, with the keys that a user would type. */
  String description() {
    String keys =
        factor.inputs().stream()
            .filter(Input::isKey)
            .map(input -> KeyWords.withKey(input.name()))
            .collect(Collectors.joining(", "));
    if (isTable()) {
      return "%s, by the %s of %s"
          .formatted(keys, Numbers.count(size(), "row"), fileName(factor.inputs().get(0).source()));
    }
    return varies()
        ? "%s, at %s from %s to %s"
            .formatted(
                keys,
                Numbers.count(size(), "value"),
                name(rising.get(0)),
                at(rising.get(size() - 1)))
        : keys + ", at " + at(0);
  }

  private boolean isNumeric() {
    return !isTable()
        && IntStream.range(0, factor.size()).allMatch(i -> value(i) instanceof Double);
  }

  /** Each level's day of the year, or nothing if one is no date. A range may pass the new year. */
  private double[] days() {
    double[] days = new double[factor.size()];
    try {
      Arrays.setAll(days, level -> DateText.parse(Input.typed(value(level))).number());
    } catch (BadParameterException noDate) {
      return new double[0];
    }
    double[] onward =
        Arrays.stream(days).map(day -> day < days[0] ? day + DayOfYear.DAYS : day).toArray();
    return IntStream.range(1, days.length).allMatch(i -> onward[i] > onward[i - 1]) ? onward : days;
  }

  private boolean isTable() {
    return factor.name().equals(Factor.TABLE);
  }

  private String unit() {
    return continuous ? KeyWords.unitAfterNumber(factor.name()) : "";
  }

  private String shortName(int level) {
    String text = name(level);
    return text.length() > LONGEST_NAME ? text.substring(0, LONGEST_NAME - 3) + "..." : text;
  }

  private Object value(int level) {
    return naming.isEmpty() ? level + 1 : factor.levels().apply(level).get(naming.getAsInt());
  }

  /** To so many digits, but with every whole one. */
  private static String rounded(double number, int digits) {
    return Numbers.plain(
        Math.abs(number) >= Math.pow(10, digits)
            ? Math.rint(number)
            : BigDecimal.valueOf(number).round(new MathContext(digits)).doubleValue());
  }

  private static String words(Input input) {
    return input.isKey() ? KeyWords.of(input.name()) : KeyWords.raised(KeyWords.name(input.name()));
  }

  private static String fileName(String path) {
    return path.replaceFirst(".*[/\\\\]", "");
  }
}
