package dev.smolt.studies.sweep;

import dev.smolt.data.internal.text.BadInputException;
import dev.smolt.data.internal.text.Numbers;
import dev.smolt.data.internal.text.Spelling;
import dev.smolt.scenarios.Scenario;
import dev.smolt.scenarios.setting.Setting;
import dev.smolt.scenarios.setting.Standing;
import dev.smolt.studies.Engine;
import dev.smolt.studies.Measure;
import dev.smolt.studies.Outcomes;
import dev.smolt.studies.Tabulated;
import dev.smolt.studies.internal.design.Assignment;
import dev.smolt.studies.internal.design.Input;
import dev.smolt.studies.internal.design.Keys;
import dev.smolt.studies.internal.numerics.RootSearch;
import dev.smolt.studies.lifehistory.Solved;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * The search for the value of one key at which a result meets a target.
 *
 * @param <P> the model's parameters
 */
public final class Calibration<P> {
  /**
   * A value that meets the target.
   *
   * @param scenario the scenario with that value
   * @param key what was varied
   * @param value its value; of several, the one nearest to the scenario's own
   * @param measure the result that was aimed at
   * @param target what it was to be
   * @param achieved what it is
   * @param values every value that was found to meet the target
   * @param tried the result at each value that was tried
   * @param solves how many it took
   * @param outcomes every result at that value
   * @param solved a life-history scenario at that value, with its doubts; null for another model
   */
  public record Found(
      Scenario<?> scenario,
      String key,
      double value,
      Measure measure,
      double target,
      double achieved,
      List<Double> values,
      Map<Double, Double> tried,
      int solves,
      Outcomes outcomes,
      @Nullable Solved solved) {
    /** The same, with no solve at that value. */
    public Found(
        Scenario<?> scenario,
        String key,
        double value,
        Measure measure,
        double target,
        double achieved,
        List<Double> values,
        Map<Double, Double> tried,
        int solves,
        Outcomes outcomes) {
      this(scenario, key, value, measure, target, achieved, values, tried, solves, outcomes, null);
    }
  }

  private static final int NAMED = 5;

  private final Tabulated<P> study;
  private final Scenario<P> scenario;
  private final Assignment vary;
  private final Assignment target;
  private final double from;
  private final double to;
  private final double wanted;
  private final double present;

  /** Reads {@code key=from:to} and {@code result=value}, and checks both ends of the range. */
  public Calibration(Tabulated<P> study, Scenario<P> scenario, String range, String goal) {
    this.study = study;
    this.scenario = scenario;
    vary = Assignment.of("--vary", range, "emergence.egg_survival=0.001:0.05");
    target = Assignment.of("--target", goal, "r0=1");
    if (vary.parts(":").size() != 2 || !vary.parts(":").stream().allMatch(Keys::isNumber)) {
      throw vary.error("write the range as two numbers, as in 0.001:0.05");
    }
    if (!Keys.isNumber(target.value())) {
      throw target.error("the target must be a number, as in r0=1");
    }
    double[] ends = vary.parts(":").stream().mapToDouble(Double::parseDouble).sorted().toArray();
    from = ends[0];
    to = ends[1];
    wanted = Double.parseDouble(target.value());
    if (from == to) {
      throw vary.error("the two ends must differ");
    }
    if (!new Keys(at(from).settings()).is(vary.key(), Setting.Kind.NUMBER)) {
      throw vary.error("that key is not continuous; try its values with `smolt sweep`");
    }
    at(to);
    Keys keys = new Keys(scenario.settings());
    present = keys.find(vary.key()).map(setting -> (Double) setting.value()).orElse(from);
  }

  /** Finds the value; of several, the one nearest to the scenario's own. */
  public Found run(Engine engine) {
    Measure measure = measure(compute(engine, from, true).measures());
    boolean withCohort =
        measure.equals(Measure.COHORT_R0)
            || (measure.kind() != Measure.Kind.FITNESS && measure.kind() != Measure.Kind.THRESHOLD);
    AtomicInteger solves = new AtomicInteger();
    RootSearch search =
        engine.follow(
            "Calibrating",
            progress ->
                new RootSearch(
                    value -> {
                      // The number of solves is not known ahead, but seldom twice that of the scan.
                      progress.accept(
                          Math.min(0.99, solves.incrementAndGet() / (2.0 * RootSearch.PARTS)));
                      return compute(engine, value, withCohort).number(measure);
                    },
                    wanted,
                    from,
                    to));
    double value =
        search.roots().stream()
            .min(Comparator.comparingDouble(root -> Math.abs(root - present)))
            .orElseThrow(() -> none(search, measure));
    // A target need not be an observation, so the value is not called fitted.
    String goal =
        "Set by smolt calibrate, to give " + measure.name() + " = " + Numbers.plain(wanted);
    return new Found(
        at(value).marked(List.of(vary.key()), new Standing(Standing.Kind.ASSUMED, goal)),
        vary.key(),
        value,
        measure,
        wanted,
        search.at(value),
        search.roots(),
        search.tried(),
        solves.get() + 2,
        compute(engine, value, true),
        Sensitivity.inFull(at(value), engine));
  }

  private Scenario<P> at(double value) {
    return scenario.with(List.of(vary.key() + "=" + Input.typed(value)), "--vary");
  }

  private Outcomes compute(Engine engine, double value, boolean withCohort) {
    return engine.run(backend -> study.outcomes(at(value).parameters(), backend, withCohort));
  }

  private Measure measure(Collection<Measure> all) {
    List<Measure> numbers = all.stream().filter(Measure::isQuantity).toList();
    List<String> names = numbers.stream().map(Measure::name).toList();
    return numbers.stream()
        .filter(measure -> measure.name().equalsIgnoreCase(target.key()))
        .findFirst()
        .orElseThrow(
            () ->
                target.error(
                    "no result has that name; "
                        + Spelling.nearest(target.key(), names)
                            .map(near -> "did you mean " + near + "? ")
                            .orElse("")
                        + "the results are "
                        + String.join(", ", names)));
  }

  private BadInputException none(RootSearch search, Measure measure) {
    var seen =
        search.tried().values().stream()
            .mapToDouble(y -> y)
            .filter(Double::isFinite)
            .summaryStatistics();
    String start =
        "no value of %s from %s to %s gives %s = %s: "
            .formatted(
                vary.key(), Numbers.plain(from), Numbers.plain(to), measure.name(), target.value());
    if (!search.jumps().isEmpty()) {
      return new BadInputException(
          start + "it jumps past that at " + listed(search.jumps()) + "; `smolt sweep` shows how");
    }
    return new BadInputException(
        start
            + (seen.getCount() == 0
                ? "no value that was tried has such a result"
                : "the values that were tried give "
                    + Numbers.plain(seen.getMin())
                    + " to "
                    + Numbers.plain(seen.getMax()))
            + "; try another range or another key");
  }

  private static String listed(List<Double> values) {
    return Numbers.some(values.stream().map(Numbers::plain).toList(), NAMED);
  }
}
