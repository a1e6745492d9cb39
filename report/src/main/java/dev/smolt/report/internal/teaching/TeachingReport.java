package dev.smolt.report.internal.teaching;

import com.google.auto.service.AutoService;
import dev.smolt.models.teaching.Lesson;
import dev.smolt.report.internal.output.Results;
import dev.smolt.report.internal.scenario.ModelReport;
import dev.smolt.studies.teaching.TeachingStudy;
import dev.smolt.studies.teaching.TeachingStudy.Compared;
import dev.smolt.studies.teaching.TeachingStudy.Simulated;
import dev.smolt.studies.teaching.TeachingStudy.Solved;

/** The report of the teaching model. */
@AutoService(ModelReport.class)
@SuppressWarnings("rawtypes") // AutoService cannot name a generic service exactly.
public final class TeachingReport implements ModelReport<Lesson, Solved, Simulated, Compared> {
  @Override
  public Class<Lesson> parameters() {
    return Lesson.class;
  }

  @Override
  public TeachingStudy study() {
    return new TeachingStudy();
  }

  @Override
  public void solved(Solved solved, Results results) {
    PlanResults.add(solved.rules(), solved.lastAgeReached(), results);
    Boundaries.add(solved.byL50(), results);
  }

  @Override
  public void simulated(Simulated simulated, Results results) {
    TeachingCohorts.addSimulation(
        simulated.model(), simulated.exact(), simulated.drawn(), simulated.fish(), results);
  }

  @Override
  public void compared(Compared compared, Results results) {
    TeachingCohorts.addChange(
        compared.old(), compared.r0Fixed(), compared.evolved(), compared.cohorts(), results);
  }
}
