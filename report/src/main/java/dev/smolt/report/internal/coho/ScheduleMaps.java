package dev.smolt.report.internal.coho;

import dev.smolt.data.internal.text.Numbers;
import dev.smolt.models.Sex;
import dev.smolt.models.coho.Coho;
import dev.smolt.models.coho.CohoGrowth;
import dev.smolt.models.coho.MortalitySchedule;
import dev.smolt.report.internal.figure.Axis;
import dev.smolt.report.internal.figure.Figure;
import dev.smolt.report.internal.figure.Plot;
import dev.smolt.report.internal.output.Results;
import dev.smolt.studies.coho.CohoStudy;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** The paper's Figures 2 to 5: early males and late females over Table 1's mortality schedules. */
final class ScheduleMaps {
  private static final List<Double> CLUMPINGS = List.of(0.35, 0.25, 0.15, 0.0);
  private static final List<Double> FOODS = List.of(6.2, 6.4, 6.6);
  private static final List<Double> MEAN_KS = List.of(0.06, 0.07, 0.08);

  private final CohoStudy.Solved solved;
  private final Sex sex;
  private final Map<CohoGrowth, double[][]> shares = new HashMap<>();

  private ScheduleMaps(CohoStudy.Solved solved, Sex sex) {
    this.solved = solved;
    this.sex = sex;
  }

  static void add(CohoStudy.Solved solved, Results results) {
    CohoGrowth growth = solved.sexes().get(0).coho().growth();
    List<CohoGrowth> seas =
        CLUMPINGS.stream()
            .flatMap(clumping -> FOODS.stream().map(food -> growth.withSea(food, clumping)))
            .toList();
    List<CohoGrowth> streams = MEAN_KS.stream().map(growth::withMeanK).toList();
    List<ScheduleMaps> both =
        List.of(new ScheduleMaps(solved, Sex.MALE), new ScheduleMaps(solved, Sex.FEMALE));
    for (ScheduleMaps maps : both) {
      String name = maps.sex == Sex.MALE ? "early-males" : "late-females";
      String caption =
          "Contours give the percentage of "
              + maps.sex.word()
              + " spawners that are of age "
              + maps.age()
              + ", by the share of mortality that ignores size (Table 1 of Snover et al. 2006), ";
      results.figure(
          name + "-by-sea",
          caption + "for the paper's values of clumping (ψ) and food at sea (E, in cm per month).",
          () ->
              maps.figure(
                  seas,
                  g -> "ψ = " + Numbers.plain(g.seaClumping()) + ", E = " + g.seaFoodCmPerMonth()));
      results.figure(
          name + "-by-mean-k",
          caption + "for the paper's values of the mean k.",
          () -> maps.figure(streams, g -> "Mean k = " + g.meanK()));
    }
    List<CohoGrowth> all = Stream.concat(seas.stream(), streams.stream()).distinct().toList();
    results.csv(
        "mortality-schedules.csv",
        List.of(
            "sex",
            "age",
            "sea_clumping",
            "sea_food_cm_per_month",
            "mean_k",
            "stream_size_independent",
            "sea_size_independent",
            "share_of_spawners"),
        rows -> both.forEach(maps -> all.forEach(each -> maps.rows(each, rows))));
  }

  /**
   * The share of spawners that are early males or late females, by stream and then sea schedule.
   */
  private double[][] shares(CohoGrowth growth) {
    return shares.computeIfAbsent(growth, g -> solved.bySchedule(g, sex, age()));
  }

  private int age() {
    return sex == Sex.MALE ? Coho.FIRST_AGE : Coho.LAST_AGE;
  }

  private Figure figure(List<CohoGrowth> growths, Function<CohoGrowth, String> title) {
    return Figure.panels(
        3, growths.stream().map(growth -> plot(growth).title(title.apply(growth))).toList());
  }

  private Plot plot(CohoGrowth growth) {
    double[][] percents =
        Arrays.stream(shares(growth))
            .map(row -> Arrays.stream(row).map(share -> 100 * share).toArray())
            .toArray(double[][]::new);
    return new Plot(
            Axis.of("Size-independent mortality, stream").percent(),
            Axis.of("Size-independent mortality, sea").percent())
        .contours(axis(MortalitySchedule.STREAM), axis(MortalitySchedule.SEA), percents);
  }

  private void rows(CohoGrowth growth, Results.Rows rows) {
    double[] stream = axis(MortalitySchedule.STREAM);
    double[] sea = axis(MortalitySchedule.SEA);
    for (int i = 0; i < stream.length; i++) {
      for (int j = 0; j < sea.length; j++) {
        rows.add(
            sex.word(),
            age(),
            growth.seaClumping(),
            growth.seaFoodCmPerMonth(),
            growth.meanK(),
            stream[i],
            sea[j],
            shares(growth)[i][j]);
      }
    }
  }

  private static double[] axis(List<MortalitySchedule> schedules) {
    return schedules.stream().mapToDouble(MortalitySchedule::sizeIndependentShare).toArray();
  }
}
