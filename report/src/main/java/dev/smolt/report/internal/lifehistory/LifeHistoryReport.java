package dev.smolt.report.internal.lifehistory;

import com.google.auto.service.AutoService;
import dev.smolt.data.internal.text.Numbers;
import dev.smolt.models.lifehistory.LifeHistory;
import dev.smolt.models.lifehistory.ObservedFish;
import dev.smolt.models.lifehistory.Resolution;
import dev.smolt.models.lifehistory.Rules;
import dev.smolt.report.internal.output.Results;
import dev.smolt.report.internal.scenario.ModelReport;
import dev.smolt.studies.lifehistory.Compared;
import dev.smolt.studies.lifehistory.LifeHistoryStudy;
import dev.smolt.studies.lifehistory.Simulated;
import dev.smolt.studies.lifehistory.Solved;
import java.util.List;

/** The report of the life-history model. */
@AutoService(ModelReport.class)
@SuppressWarnings("rawtypes") // AutoService cannot name a generic service exactly.
public final class LifeHistoryReport
    implements ModelReport<LifeHistory, Solved, Simulated, Compared> {
  private static final int FISH_FOR_FIGURES = 100_000;

  @Override
  public Class<LifeHistory> parameters() {
    return LifeHistory.class;
  }

  @Override
  public LifeHistoryStudy study() {
    return new LifeHistoryStudy();
  }

  @Override
  public void solved(Solved solved, Results results) {
    Rules rules = solved.rules();
    List<ObservedFish> fish = solved.predictions().stream().map(Solved.Prediction::fish).toList();
    int oldestSeen = fish.stream().mapToInt(one -> one.occasion().age()).max().orElse(0);
    ShownAges shown = ShownAges.of(rules.river(), solved.lastAgeReached(), oldestSeen);
    Counted counted = new Counted(rules.river());
    RulesResults.add(solved, shown, results);
    counted.explain(results);
    shown.addTo(results);
    if (!solved.predictions().isEmpty()) {
      PredictionResults.add(solved.predictions(), counted, results);
    }
    if (solved.gridCheck() != null) {
      GridCheckResults.add(rules, solved.gridCheck(), shown, results);
    }
    DoubtWords.of(solved.doubts(), rules.river(), results).forEach(results::warning);
    new RuleFigures(rules, shown).addTo(results, fish);
    new Trajectories(rules, solved::drawLives).addTo(results);
    SmoltFigure smolts = new SmoltFigure(rules.river(), solved.fates());
    if (rules.river().variation().isNone()) {
      String whose = Numbers.count(FISH_FOR_FIGURES) + " fry drawn at random";
      smolts.addTo(results, whose, () -> solved.drawFates(FISH_FOR_FIGURES));
    } else {
      smolts.addTo(results);
    }
    Resolution grid = rules.river().resolution();
    results
        .json()
        .put("points", grid.points())
        .put("scheme", grid.scheme().word())
        .put("seconds", solved.seconds());
    results.signOff(
        "Solved on %s points from %s to %s mm, by the %s scheme, in %s s."
            .formatted(
                Numbers.count(grid.points()),
                Numbers.plain(grid.minLengthMm()),
                Numbers.plain(rules.river().grid().max()),
                grid.scheme().word(),
                Numbers.fixed(solved.seconds(), 2)));
  }

  @Override
  public void simulated(Simulated simulated, Results results) {
    Rules rules = simulated.rules();
    ShownAges shown = ShownAges.of(rules.river(), simulated.lastAgeReached(), 0);
    CohortResults cohort = new CohortResults(simulated);
    cohort.addTo(results);
    shown.addTo(results);
    GenotypeResults.addSimulation(simulated.lineages(), results);
    DoubtWords.of(simulated.doubts(), rules.river(), results).forEach(results::warning);
    RulesResults.data(rules, results);
    results.reportTable(RulesResults.table(rules, shown));
    CohortFigures.fates(results, simulated, cohort.lastAgeShown());
    new SmoltFigure(rules.river(), simulated.exact()).addTo(results);
    new Trajectories(rules, simulated::drawLives).addTo(results);
    new RuleFigures(rules, shown).addTo(results, List.of());
  }

  @Override
  public void compared(Compared compared, Results results) {
    ComparisonResults comparison = ComparisonResults.of(compared);
    comparison.addTo(results);
    GenotypeResults.addChange(compared, results);
    ComparisonFigures.add(comparison, results);
  }
}
