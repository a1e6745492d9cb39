package dev.smolt.report.internal.coho;

import com.google.auto.service.AutoService;
import dev.smolt.models.coho.Coho;
import dev.smolt.report.internal.output.Results;
import dev.smolt.report.internal.scenario.ModelReport;
import dev.smolt.studies.coho.CohoStudy;
import dev.smolt.studies.coho.CohoStudy.Compared;
import dev.smolt.studies.coho.CohoStudy.Simulated;
import dev.smolt.studies.coho.CohoStudy.Solved;
import java.util.List;

/** The report of the coho model. */
@AutoService(ModelReport.class)
@SuppressWarnings("rawtypes") // AutoService cannot name a generic service exactly.
public final class CohoReport implements ModelReport<Coho, Solved, Simulated, Compared> {
  @Override
  public Class<Coho> parameters() {
    return Coho.class;
  }

  @Override
  public CohoStudy study() {
    return new CohoStudy();
  }

  @Override
  public List<String> meaning() {
    return List.of(
        "The model counts each sex apart. It finds the age of return that gives a fry the most breeding success, which real fish need not choose.",
        "Fitness is survival to the return times that success, in units of each sex's own. So R0 can only be relative: the females' fitness over that in a baseline, which is taken to be steady.");
  }

  @Override
  public void solved(Solved solved, Results results) {
    RuleResults.add(solved.sexes(), results);
    CohoFigures.add(solved.sexes(), results);
    ScheduleMaps.add(solved, results);
  }

  @Override
  public void simulated(Simulated simulated, Results results) {
    SimulationResults.add(simulated.sexes(), simulated.drawn(), simulated.fish(), results);
  }

  @Override
  public void compared(Compared compared, Results results) {
    ChangeResults.add(compared, results);
  }
}
