package dev.smolt.report.internal.coho;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.smolt.data.internal.text.Numbers;
import dev.smolt.models.Sex;
import dev.smolt.models.coho.CohoCohort;
import dev.smolt.models.internal.Shares;
import dev.smolt.report.internal.figure.Bars;
import dev.smolt.report.internal.figure.Colour;
import dev.smolt.report.internal.figure.Figure;
import dev.smolt.report.internal.output.Results;
import dev.smolt.report.internal.output.TextTable;
import dev.smolt.solver.Interval;
import dev.smolt.studies.coho.SexOutcome;
import dev.smolt.studies.internal.CohoNames;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** A simulated cohort beside the exact one. Lists hold females and then males. */
final class SimulationResults {

  private static final int FEW_SPAWNERS = 30;

  private SimulationResults() {}

  static void add(List<SexOutcome> outcomes, List<CohoCohort> drawn, long fish, Results results) {
    RuleResults.answer(outcomes, results);
    List<Row> rows = new ArrayList<>();
    List<Bars> panels = new ArrayList<>();
    long spawners = 0;
    for (int sex = 0; sex < outcomes.size(); sex++) {
      SexOutcome exact = outcomes.get(sex);
      long fry = exact.sex() == Sex.MALE ? fish / 2 : fish - fish / 2;
      List<Row> ofSex = rows(exact, drawn.get(sex), fry);
      long returned = ofSex.stream().mapToLong(Row::spawners).sum();
      summarise(exact, drawn.get(sex), fry, returned, results);
      rows.addAll(ofSex);
      panels.add(bars(exact, ofSex));
      spawners += returned;
    }
    if (spawners < FEW_SPAWNERS) {
      results.warning(
          "Few fish lived to spawn ("
              + spawners
              + "), so the simulated values are rough; raise --fish.");
    }
    TextTable table =
        new TextTable(
            "Spawners",
            "Sex",
            "Age",
            "Fish simulated",
            "Fish expected",
            "Simulated share",
            "95% interval",
            "Exact share");
    for (Row row : rows) {
      table.row(
          CohoNames.plural(row.exact.sex()),
          row.age,
          Numbers.count(row.spawners),
          Numbers.fixed(row.expected, 1),
          Numbers.percent(row.share()),
          Numbers.percent(row.interval().from()) + " to " + Numbers.percent(row.interval().to()),
          Numbers.percent(row.exactShare()));
    }
    results
        .table(table)
        .csv(
            "spawners.csv",
            List.of(
                "sex",
                "age",
                "simulated",
                "expected",
                "share",
                "share_low",
                "share_high",
                "exact_share"),
            out ->
                rows.forEach(
                    r ->
                        out.add(
                            r.exact.sex().word(),
                            r.age,
                            r.spawners,
                            r.expected,
                            r.share(),
                            r.interval().from(),
                            r.interval().to(),
                            r.exactShare())))
        .figure(
            "spawner-ages",
            "Ages of spawners: among the simulated fish, with 95% Wilson intervals, and by exact integration over growth rates.",
            () -> Figure.panels(2, panels));
    CohoFigures.addTrajectories(outcomes.get(0).coho().growth(), results);
  }

  private static void summarise(
      SexOutcome exact, CohoCohort drawn, long fry, long returned, Results results) {
    results.finding(
        "Of "
            + Numbers.count(fry)
            + " simulated "
            + exact.sex().word()
            + " fry, "
            + Numbers.count(Math.round(fry * drawn.smoltsPerFry()))
            + " reached the sea and "
            + Numbers.count(returned)
            + " spawned. Their mean fitness was "
            + Numbers.significant(drawn.meanFitness(), 4)
            + " (standard error "
            + Numbers.significant(drawn.meanFitnessError(), 2)
            + "); exact integration gives "
            + Numbers.significant(exact.cohort().meanFitness(), 4)
            + ".");
    ObjectNode json =
        RuleResults.describe(exact, results.json().putObject(exact.sex().word()))
            .putObject("simulated");
    json.put("fry", fry)
        .put("spawners", returned)
        .put("smolts_per_fry", drawn.smoltsPerFry())
        .put("mean_fitness", drawn.meanFitness())
        .put("mean_fitness_se", drawn.meanFitnessError());
    ArrayNode ages = json.putArray("ages");
    SexOutcome.AGES.forEach(age -> RuleResults.describeAge(drawn, age, ages));
    if (exact.sex() == Sex.FEMALE) {
      results
          .json()
          .put("eggs_unit", "grams per female fry")
          .put("expected_eggs", exact.cohort().meanFitness())
          .put("mean_eggs", drawn.meanFitness())
          .put("mean_eggs_se", drawn.meanFitnessError());
    }
  }

  private static List<Row> rows(SexOutcome exact, CohoCohort drawn, long fry) {
    long all = Math.round(fry * SexOutcome.AGES.stream().mapToDouble(drawn::spawnersPerFry).sum());
    return SexOutcome.AGES.stream()
        .map(
            age ->
                new Row(
                    exact,
                    age,
                    Math.round(fry * drawn.spawnersPerFry(age)),
                    all,
                    fry * exact.cohort().spawnersPerFry(age)))
        .toList();
  }

  private static Bars bars(SexOutcome exact, List<Row> rows) {
    Function<ToDoubleFunction<Row>, double[]> each =
        value -> rows.stream().mapToDouble(value).toArray();
    return CohoFigures.barsByAge(exact.sex())
        .series(
            "Simulated",
            each.apply(Row::share),
            Colour.SKY,
            each.apply(r -> r.interval().from()),
            each.apply(r -> r.interval().to()))
        .series("Exact", each.apply(Row::exactShare), Colour.BLUE);
  }

  private record Row(SexOutcome exact, int age, long spawners, long ofAllAges, double expected) {
    double share() {
      return (double) spawners / ofAllAges;
    }

    double exactShare() {
      return exact.cohort().shareOfSpawners(age);
    }

    Interval interval() {
      return ofAllAges == 0
          ? new Interval(Double.NaN, Double.NaN)
          : Shares.wilson(spawners, ofAllAges);
    }
  }
}
