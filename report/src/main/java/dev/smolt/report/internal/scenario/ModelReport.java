package dev.smolt.report.internal.scenario;

import dev.smolt.report.internal.output.Results;
import dev.smolt.scenarios.Scenario;
import dev.smolt.studies.Study;
import java.util.List;
import java.util.ServiceLoader;

/**
 * Turns one model's results into words, JSON, CSV and figures. Each is marked {@code @AutoService},
 * so the only list of models is that of {@link Scenario}.
 */
public interface ModelReport<P, S, M, C> {
  /** What R0 means in a model of females. */
  String FEMALES_R0 =
      "R0 is the number of daughters, counted as fry, that one fry can expect: her eggs times egg survival, which must allow for the sons. An uncrowded population grows if it is above 1, and dwindles if it is below.";

  /** The report for a scenario's model. */
  static ModelReport<?, ?, ?, ?> of(Scenario<?> scenario) {
    for (ModelReport<?, ?, ?, ?> report : ServiceLoader.load(ModelReport.class)) {
      if (report.parameters().isInstance(scenario.parameters())) {
        return report;
      }
    }
    throw new IllegalStateException("the model " + scenario.model() + " has no report");
  }

  /** The class of the model's parameters. */
  Class<P> parameters();

  /** What computes the results. */
  Study<P, S, M, C> study();

  /** Whom the model counts and what its R0 means, for a reader who knows neither. */
  default List<String> meaning() {
    return List.of(
        "The model counts females only. It finds the choices that leave a female the most eggs in her life, which real fish need not make.",
        FEMALES_R0);
  }

  /** Adds the result of a solve. */
  void solved(S solved, Results results);

  /** Adds the result of a simulation. */
  void simulated(M simulated, Results results);

  /** Adds the result of a comparison. */
  void compared(C compared, Results results);
}
