package dev.smolt.report.internal.doubt;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.smolt.data.internal.text.Numbers;
import dev.smolt.report.internal.answer.R0Words;
import dev.smolt.report.internal.output.Results;
import dev.smolt.studies.Measure;
import dev.smolt.studies.internal.design.Draws;
import dev.smolt.studies.internal.doubt.Spread;
import dev.smolt.studies.internal.doubt.Uncertainty;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Intervals as JSON and CSV. Their words are {@link OneRiver}'s or {@link TwoRivers}'. */
public final class IntervalReport {
  private static final List<String> CASES = List.of("baseline", "fixed_rules", "evolved_rules");
  private static final String VALUE = "value";
  private static final Pattern AGE = Pattern.compile("_age(\\d+)(?:_lagoon)?_mm$");

  /** One interval: of a result's value in a case, or of its change from the baseline. */
  private record Line(
      String inCase, Measure measure, String quantity, Spread spread, double chanceOfLoss) {
    Line(String inCase, Measure measure, String quantity, Spread spread) {
      this(inCase, measure, quantity, spread, Double.NaN);
    }
  }

  private IntervalReport() {}

  /** Adds the intervals to a command's results. */
  public static void add(Uncertainty found, Results results) {
    List<Map<Measure, Spread>> cases = found.cases();
    List<Map<Measure, Spread>> shown = worthShowing(withoutTwins(cases), results);
    if (cases.size() == 1) {
      new OneRiver(shown.get(0), found.draws().size()).addTo(results);
    } else {
      new TwoRivers(shown, found.draws().size()).addTo(results);
    }
    List<Line> lines = lines(cases);
    json(lines, cases.size() == 1, DrawWords.add(found.draws(), results));
    results.csv(
        "intervals.csv",
        List.of(
            "case",
            "result",
            "quantity",
            VALUE,
            "median",
            "low",
            "high",
            "draws",
            "chance_of_loss"),
        rows ->
            lines.forEach(
                line -> {
                  Spread s = line.spread;
                  rows.add(
                      line.inCase,
                      line.measure.name(),
                      line.quantity,
                      s.value(),
                      s.median(),
                      s.low(),
                      s.high(),
                      s.found().length,
                      line.chanceOfLoss());
                }));
    byDraw(found, results);
  }

  /** A result as people read it, with the digits to tell the ends of its interval apart. */
  static DoubleFunction<String> text(Measure measure, Spread spread) {
    int digits = R0Words.digits(3, spread.low(), spread.high());
    return measure.kind() == Measure.Kind.SHARE
        ? Numbers::percent
        : value -> Numbers.significant(value, digits);
  }

  /** A result's name among others. Where fish vary, R0 is the cohort's, as in the other tables. */
  static String label(Measure measure, Map<Measure, Spread> among) {
    if (measure.equals(Measure.R0) && among.containsKey(Measure.COHORT_R0)) {
      return "R0 of the average fry";
    }
    return measure.equals(Measure.COHORT_R0) ? "R0" : measure.label();
  }

  /** The leading result's name inside a sentence. */
  static String named(Measure measure) {
    return isR0(measure)
        ? "R0"
        : measure.label().replaceFirst("^Females: ([^(]*) \\(.*", "the females' $1");
  }

  static boolean isR0(Measure measure) {
    return measure.equals(Measure.R0) || measure.equals(Measure.COHORT_R0);
  }

  /** The results that stand for R0. A cohort's leads, since it is that of fish as they vary. */
  static List<Measure> fitness(Map<Measure, Spread> spreads) {
    List<Measure> all =
        spreads.keySet().stream().filter(m -> m.kind() == Measure.Kind.FITNESS).toList();
    return Stream.concat(all.stream().filter(Measure.COHORT_R0::equals), all.stream())
        .distinct()
        .toList();
  }

  /** A chance, with no more certainty than the draws can give. */
  static String chance(double share, int draws) {
    long count = Math.round(share * draws);
    return (count == 0 ? "none" : count == draws ? "all" : Numbers.count(count))
        + " of the "
        + Numbers.count(draws, "draw")
        + (count == 0 || count == draws ? "" : " (" + Numbers.percent(share) + ")");
  }

  /**
   * Without the thresholds of ages that the rest of the report leaves out, and the shares and
   * counts that are the same in every draw and case.
   */
  private static List<Map<Measure, Spread>> worthShowing(
      List<Map<Measure, Spread>> cases, Results results) {
    int lastAge = results.json().path("last_age_shown").asInt(Integer.MAX_VALUE);
    Predicate<Measure> idle =
        measure -> {
          Matcher age = AGE.matcher(measure.name());
          return measure.kind() == Measure.Kind.THRESHOLD
              ? age.find() && Integer.parseInt(age.group(1)) > lastAge
              : measure.kind() != Measure.Kind.FITNESS && isConstant(measure, cases);
        };
    List<Map<Measure, Spread>> fewer = new ArrayList<>();
    for (Map<Measure, Spread> all : cases) {
      Map<Measure, Spread> rest = new LinkedHashMap<>(all);
      rest.keySet().removeIf(idle);
      fewer.add(rest);
    }
    return fewer;
  }

  private static boolean isConstant(Measure measure, List<Map<Measure, Spread>> cases) {
    return cases.stream()
            .map(one -> one.get(measure))
            .flatMapToDouble(
                s -> s == null ? DoubleStream.of(Double.NaN) : Arrays.stream(s.found()))
            .distinct()
            .count()
        == 1;
  }

  /** Where fish do not vary, the cohort's R0 only repeats R0. */
  private static List<Map<Measure, Spread>> withoutTwins(List<Map<Measure, Spread>> cases) {
    List<Map<Measure, Spread>> fewer = new ArrayList<>();
    for (Map<Measure, Spread> all : cases) {
      Map<Measure, Spread> rest = new LinkedHashMap<>(all);
      Spread cohort = rest.remove(Measure.COHORT_R0);
      Spread average = rest.get(Measure.R0);
      if (cohort == null || average == null || !Arrays.equals(cohort.found(), average.found())) {
        return cases;
      }
      fewer.add(rest);
    }
    return fewer;
  }

  private static List<Line> lines(List<Map<Measure, Spread>> cases) {
    List<Line> lines = new ArrayList<>();
    for (int i = 0; i < cases.size(); i++) {
      for (Map.Entry<Measure, Spread> result : cases.get(i).entrySet()) {
        Measure measure = result.getKey();
        Spread spread = result.getValue();
        Spread before = cases.get(0).get(measure);
        lines.add(new Line(CASES.get(i), measure, VALUE, spread));
        if (i > 0 && before != null) {
          boolean isFitness = measure.kind() == Measure.Kind.FITNESS;
          double loss = isFitness ? spread.chanceOfLoss(before) : Double.NaN;
          lines.add(new Line(CASES.get(i), measure, "change", spread.minus(before), loss));
          if (isFitness) {
            lines.add(
                new Line(CASES.get(i), measure, "relative_change", spread.relativeTo(before)));
          }
        }
      }
    }
    return lines;
  }

  private static void json(List<Line> lines, boolean alone, ObjectNode json) {
    for (Line line : lines) {
      ObjectNode result =
          json.withObjectProperty(alone ? "results" : line.inCase)
              .withObjectProperty(line.measure.name());
      Spread s = line.spread;
      (line.quantity.equals(VALUE) ? result : result.putObject(line.quantity))
          .put(VALUE, s.value())
          .put("median", s.median())
          .put("low", s.low())
          .put("high", s.high())
          .put("draws", s.found().length);
      if (!Double.isNaN(line.chanceOfLoss())) {
        result.put("chance_of_loss", line.chanceOfLoss());
      }
    }
  }

  private static void byDraw(Uncertainty found, Results results) {
    Draws<?> draws = found.draws();
    List<Measure> measures =
        found.cases().stream().flatMap(one -> one.keySet().stream()).distinct().toList();
    List<String> columns = new ArrayList<>(List.of("draw", "case"));
    columns.addAll(draws.keys());
    measures.forEach(measure -> columns.add(measure.name()));
    results.csv(
        "results-by-draw.csv",
        columns,
        rows -> {
          for (int draw = 0; draw < draws.size(); draw++) {
            for (int i = 0; i < found.cases().size(); i++) {
              List<Object> cells = new ArrayList<>(List.of(draw + 1, CASES.get(i)));
              for (String key : draws.keys()) {
                cells.add(i == 0 ? draws.value(key, draw) : draws.changedValue(key, draw));
              }
              for (Measure measure : measures) {
                Spread spread = found.cases().get(i).get(measure);
                cells.add(spread == null ? Double.NaN : spread.in(draw));
              }
              rows.add(cells.toArray());
            }
          }
        });
  }
}
