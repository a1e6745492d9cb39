package dev.smolt.report.internal.atlantic;

import com.google.auto.service.AutoService;
import dev.smolt.data.internal.text.Numbers;
import dev.smolt.models.atlantic.AtlanticSalmon;
import dev.smolt.report.internal.output.Results;
import dev.smolt.report.internal.scenario.ModelReport;
import dev.smolt.studies.atlantic.AtlanticStudy;
import dev.smolt.studies.atlantic.AtlanticStudy.Compared;
import dev.smolt.studies.atlantic.AtlanticStudy.Followed;
import java.util.ArrayList;
import java.util.List;

/** The report of the Atlantic salmon model. */
@AutoService(ModelReport.class)
@SuppressWarnings("rawtypes") // AutoService cannot name a generic service exactly.
public final class AtlanticReport
    implements ModelReport<AtlanticSalmon, Followed, Followed, Compared> {
  private static final String STANDARD =
      "Results come from %s simulated fry, with seed %s."
          .formatted(Numbers.count(AtlanticStudy.STANDARD_FRY), AtlanticStudy.STANDARD_SEED);

  @Override
  public Class<AtlanticSalmon> parameters() {
    return AtlanticSalmon.class;
  }

  @Override
  public AtlanticStudy study() {
    return new AtlanticStudy();
  }

  @Override
  public List<String> meaning() {
    return List.of(
        "The model counts both sexes, and half of the fry are female. Fish follow given thresholds, and nothing is optimised.",
        "R0 is the number of fry that one fry can expect to leave: the eggs per fry times egg survival. An uncrowded population grows if it is above 1, and dwindles if it is below.");
  }

  @Override
  public void solved(Followed solved, Results results) {
    CohortResults.add(solved.cohort(), results);
    results.basis(STANDARD);
    AverageFish.add(solved, results);
    SalmonFigures.add(solved, results);
  }

  @Override
  public void simulated(Followed simulated, Results results) {
    CohortResults.add(simulated.cohort(), results);
    results.finding(
        "The cohort is "
            + Numbers.count(simulated.fry())
            + " fry, each counted by its chance of being alive.");
    SalmonFigures.add(simulated, results);
  }

  @Override
  public void compared(Compared compared, Results results) {
    List<ChangeResults.Case> cases = new ArrayList<>();
    cases.add(new ChangeResults.Case("baseline", "Baseline", compared.baseline()));
    cases.add(new ChangeResults.Case("fixed_rules", "Changed river", compared.fixedRules()));
    if (compared.changedThresholds() != null) {
      cases.add(
          new ChangeResults.Case(
              "changed_thresholds", "With new thresholds", compared.changedThresholds()));
    }
    ChangeResults.add(cases, results);
    results.finding("This model does not evolve its thresholds. " + STANDARD);
  }
}
