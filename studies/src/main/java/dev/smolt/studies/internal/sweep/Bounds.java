package dev.smolt.studies.internal.sweep;

import dev.smolt.data.internal.text.DateText;
import dev.smolt.scenarios.setting.Setting;
import dev.smolt.studies.Measure;
import dev.smolt.studies.Measure.Kind;
import dev.smolt.studies.internal.design.Design;
import dev.smolt.studies.internal.design.Input;
import dev.smolt.studies.internal.design.Keys;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/**
 * The runs of a life-history sweep that meet the model's bounds. It is judged from their results
 * alone, so it needs no solve, and holds for merged shards too.
 */
public record Bounds(Design design, Keys keys, Columns columns) {
  /** A share of the eggs that is too large to pass in silence. */
  private static final double MUCH = 0.1;

  /** A mean length of this share of the limit is as good as at it. */
  private static final double NEAR_LIMIT = 0.98;

  private static final double ROUNDING_MM = 1e-6;

  /** How many runs have smolts that matter, and whose mean length is near the limit. */
  public long atLengthLimit() {
    return count(
        "mean_smolt_mm",
        (run, mm) ->
            seaEggs(run) >= MUCH && mm >= NEAR_LIMIT * number("growth.max_length_mm", run));
  }

  /** How many owe much to the last chance to go to sea, as a mean age within a year of it shows. */
  public long atLastAge() {
    return count("mean_smolt_age", (run, age) -> seaEggs(run) * (age + 1 - lastAtSea(run)) >= MUCH);
  }

  /** Whether a run's result is a threshold at which even the smallest fish commit. */
  public boolean isFloor(Measure measure, int run) {
    return measure.kind() == Kind.THRESHOLD && columns.values(measure)[run] <= floor(run);
  }

  /** Whether any run has such a threshold. */
  public boolean hasFloor() {
    double[] floors = runs().mapToDouble(this::floor).toArray();
    return columns.of(Kind.THRESHOLD).stream()
        .map(columns::values)
        .anyMatch(all -> runs().anyMatch(run -> all[run] <= floors[run]));
  }

  private double floor(int run) {
    return number("grid.min_length_mm", run) + ROUNDING_MM;
  }

  private long count(String result, BiPredicate<Integer, Double> test) {
    if (!columns.quantities().contains(Measure.ANADROMOUS_EGG_SHARE)) {
      return 0;
    }
    return columns.of(Kind.COHORT).stream()
        .filter(measure -> measure.name().equals(result))
        .map(columns::values)
        .mapToLong(
            all ->
                runs().filter(run -> !Double.isNaN(all[run]) && test.test(run, all[run])).count())
        .sum();
  }

  private IntStream runs() {
    return IntStream.range(0, design.runs());
  }

  private double seaEggs(int run) {
    return columns.values(Measure.ANADROMOUS_EGG_SHARE)[run];
  }

  /** The model ends on a spawning day, which may come before that year's day of going to sea. */
  private double lastAtSea(int run) {
    return number("spawning.last_age", run)
        - (day("ocean.date", run) > day("spawning.date", run) ? 1 : 0);
  }

  private int day(String key, int run) {
    return value(key, run).map(date -> DateText.parse(Input.typed(date)).number()).orElse(0);
  }

  private double number(String key, int run) {
    return value(key, run).orElse("") instanceof Number number ? number.doubleValue() : Double.NaN;
  }

  /** The run's own value, or else the scenario's. */
  private Optional<Object> value(String key, int run) {
    List<Input> inputs = design.inputs();
    return IntStream.range(0, inputs.size())
        .filter(i -> inputs.get(i).isKey() && inputs.get(i).name().equals(key))
        .mapToObj(i -> design.values(run).get(i))
        .filter(value -> !value.equals(""))
        .findFirst()
        .or(() -> keys.find(key).map(Setting::value));
  }
}
