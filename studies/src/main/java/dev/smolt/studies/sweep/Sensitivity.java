package dev.smolt.studies.sweep;

import dev.smolt.models.lifehistory.LifeHistory;
import dev.smolt.scenarios.Scenario;
import dev.smolt.scenarios.setting.Setting;
import dev.smolt.studies.Engine;
import dev.smolt.studies.Measure;
import dev.smolt.studies.Outcomes;
import dev.smolt.studies.Tabulated;
import dev.smolt.studies.internal.design.Input;
import dev.smolt.studies.internal.design.Keys;
import dev.smolt.studies.internal.folder.RunResult;
import dev.smolt.studies.internal.sweep.Solves;
import dev.smolt.studies.lifehistory.LifeHistoryStudy;
import dev.smolt.studies.lifehistory.Solved;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What moves when each continuous parameter of a scenario is nudged both ways. Only fitness and
 * thresholds are followed.
 *
 * @param step the nudge, as a share of each value
 * @param baseline the results of the scenario as it is
 * @param effects for each result that is not 0, every parameter's effect
 * @param atZero the keys that were not nudged, since they are 0 and not in °C
 * @param stuck the keys that could move neither way, each with the reason
 * @param solves how many it took
 * @param solved a life-history scenario as it is, with its doubts; null for another model
 */
public record Sensitivity(
    double step,
    Outcomes baseline,
    Map<Measure, List<Effect>> effects,
    List<String> atZero,
    Map<String, String> stuck,
    int solves,
    @Nullable Solved solved) {
  /** A step of 1% moves a temperature by 0.1 °C, which does about as much to growth. */
  private static final double DEGREES_PER_SHARE = 10;

  /** Keys that set the grid, or only clean a file, or that no solve uses. */
  private static final Pattern NOT_OF_THE_FISH =
      Pattern.compile("(grid|population)\\..*|(.*\\.)?(temperature|flow)\\.(max|min)(_\\w+)?");

  /** The same, with no solve of the scenario as it is. */
  public Sensitivity(
      double step,
      Outcomes baseline,
      Map<Measure, List<Effect>> effects,
      List<String> atZero,
      Map<String, String> stuck,
      int solves) {
    this(step, baseline, effects, atZero, stuck, solves, null);
  }

  /**
   * What one parameter does to one result.
   *
   * @param key the parameter
   * @param value its value in the scenario
   * @param elasticity the result's answer to it: to 1% more of it, or else to 1 °C more
   */
  public record Effect(String key, double value, Elasticity elasticity) {
    /** Whether the parameter was moved by degrees, and not by a share of itself. */
    public boolean isPerDegree() {
      return movesByDegrees(key, value);
    }

    /** Whether the two sides disagree, as at a jump or a kink. */
    public boolean isRough() {
      double scale = isPerDegree() ? DEGREES_PER_SHARE / 100 : 1;
      return new Elasticity(scale * elasticity.down(), scale * elasticity.up()).isRough();
    }

    /** What effects are ranked by: the size of the elasticity, or -1 if there is none. */
    public double size() {
      return Double.isNaN(elasticity.value()) ? -1 : Math.abs(elasticity.value());
    }
  }

  /** Nudges a scenario, with solves side by side on the engine's threads. */
  public static <P> Sensitivity of(
      Tabulated<P> study, Scenario<P> scenario, double step, Engine engine) {
    List<Setting> continuous =
        scenario.settings().stream()
            .filter(
                s -> s.kind() == Setting.Kind.NUMBER && !NOT_OF_THE_FISH.matcher(s.key()).matches())
            .toList();
    List<Setting> parameters = continuous.stream().filter(Sensitivity::canMove).toList();
    Outcomes baseline =
        engine.run(backend -> study.fitnessAndThresholds(scenario.parameters(), backend));
    RunResult[] nudged = nudge(study, scenario, parameters, step, engine);
    Map<Measure, List<Effect>> effects = new LinkedHashMap<>();
    Map<String, String> stuck = new LinkedHashMap<>();
    for (int i = 0; i < parameters.size(); i++) {
      Setting parameter = parameters.get(i);
      RunResult below = nudged[2 * i];
      RunResult above = nudged[2 * i + 1];
      if (below.failed() && above.failed()) {
        stuck.put(parameter.key(), below.reason());
      }
      // The factor whose logarithm turns a difference of logarithms into percent per degree.
      double factor =
          movesByDegrees(parameter.key(), value(parameter))
              ? StrictMath.exp(DEGREES_PER_SHARE * step / 100)
              : 1 + step;
      for (Measure m : baseline.measures()) {
        if (m.isQuantity() && Math.abs(baseline.number(m)) > 0) {
          Elasticity elasticity =
              Elasticity.of(
                  below.values().number(m), baseline.number(m), above.values().number(m), factor);
          effects
              .computeIfAbsent(m, first -> new ArrayList<>())
              .add(new Effect(parameter.key(), value(parameter), elasticity));
        }
      }
    }
    List<String> zeros = continuous.stream().filter(s -> !canMove(s)).map(Setting::key).toList();
    return new Sensitivity(
        step, baseline, effects, zeros, stuck, nudged.length + 1, inFull(scenario, engine));
  }

  /** A life-history scenario as {@code solve} finds it, or null for another model. */
  static @Nullable Solved inFull(Scenario<?> scenario, Engine engine) {
    return scenario.parameters() instanceof LifeHistory river
        ? new LifeHistoryStudy().solve(river, engine)
        : null;
  }

  /** For each parameter, the run below it and then the run above. */
  private static <P> RunResult[] nudge(
      Tabulated<P> study,
      Scenario<P> scenario,
      List<Setting> parameters,
      double step,
      Engine engine) {
    RunResult[] nudged = new RunResult[2 * parameters.size()];
    Solves<P> solves = new Solves<>(study, engine);
    solves.forEach(
        "Nudging",
        nudged.length,
        run -> {
          Setting parameter = parameters.get(run / 2);
          double value = moved(parameter, step, run % 2 == 1);
          List<String> change = List.of(parameter.key() + "=" + Input.typed(value));
          nudged[run] =
              solves.attempt(() -> scenario.with(change, "--vary"), study::fitnessAndThresholds);
        });
    return nudged;
  }

  private static double moved(Setting parameter, double step, boolean up) {
    double value = value(parameter);
    if (movesByDegrees(parameter.key(), value)) {
      return value + (up ? step : -step) * DEGREES_PER_SHARE;
    }
    return up ? value * (1 + step) : value / (1 + step);
  }

  private static boolean canMove(Setting setting) {
    return value(setting) != 0 || movesByDegrees(setting.key(), 0);
  }

  /** A share of an offset, or of 0 °C, says nothing. */
  private static boolean movesByDegrees(String key, double value) {
    return key.endsWith(".offset_c")
        || key.endsWith(".shift_c")
        || (value == 0 && Keys.isCelsius(key));
  }

  private static double value(Setting setting) {
    return (Double) setting.value();
  }
}
