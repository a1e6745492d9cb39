package dev.smolt.report.internal.coho;

import dev.smolt.data.internal.text.Numbers;
import dev.smolt.models.Sex;
import dev.smolt.models.coho.Coho;
import dev.smolt.models.coho.CohoGrowth;
import dev.smolt.report.internal.figure.Axis;
import dev.smolt.report.internal.figure.Bars;
import dev.smolt.report.internal.figure.Colour;
import dev.smolt.report.internal.figure.Figure;
import dev.smolt.report.internal.figure.Plot;
import dev.smolt.report.internal.figure.Style;
import dev.smolt.report.internal.output.Results;
import dev.smolt.studies.coho.SexOutcome;
import dev.smolt.studies.internal.CohoNames;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Fitness curves and growth trajectories. */
final class CohoFigures {
  private static final String K_LABEL = "Growth coefficient k (per month)";
  private static final List<Double> CLUMPINGS = List.of(1.0, 0.75, 0.5, 0.25, 0.0);

  private CohoFigures() {}

  static void add(List<SexOutcome> outcomes, Results results) {
    Coho coho = outcomes.get(0).coho();
    results.figure(
        "fitness",
        "The fitness of a fry that returns at each age. The highest curve is the best age, and upright lines mark the switch points.",
        () -> Figure.panels(2, outcomes.stream().map(CohoFigures::withSwitchPoints).toList()));
    addTrajectories(coho.growth(), results);
    results.figure(
        "adult-length",
        "Adult length against smolt length, as k varies. It can rise or fall, by the age at return and by how clumped food is at sea (ψ, from 0 for even to 1 for clumped). The solid line is the scenario's own.",
        () ->
            Figure.panels(
                3, SexOutcome.AGES.stream().map(age -> adultLengths(coho.growth(), age)).toList()));
    results.figure(
        "fitness-by-clumping",
        "Fitness from clumped (ψ = 1) to evenly spread (ψ = 0) food at sea, as in Figure 1 of Snover et al. 2006.",
        () ->
            Figure.panels(
                2, CLUMPINGS.stream().flatMap(clumping -> bothSexes(coho, clumping)).toList()));
  }

  static void addTrajectories(CohoGrowth growth, Results results) {
    results.figure(
        "trajectories",
        "Growth of fish with a low, a middle and a high growth coefficient, k. Where trajectories cross, the largest smolts become the smallest adults.",
        () -> trajectories(growth));
  }

  static Bars barsByAge(Sex sex) {
    List<String> ages = SexOutcome.AGES.stream().map(String::valueOf).toList();
    return new Bars("Age at return (years)", ages, Axis.of("Share of spawners").percent())
        .title(CohoNames.plural(sex));
  }

  /** The paper's range of k, 0.03 to 0.18, in proportion to the mean. */
  static double[] ks(CohoGrowth growth) {
    return Plot.spaced(growth.meanK() * 3 / 7, growth.meanK() * 18 / 7, 151);
  }

  private static Plot fitness(Coho coho, Sex sex) {
    double[] ks = ks(coho.growth());
    Plot plot =
        new Plot(
            Axis.of(K_LABEL).range(ks[0], ks[ks.length - 1]),
            Axis.of(CohoNames.fitnessLabel(sex)).fromZero());
    for (int age : SexOutcome.AGES) {
      plot.curve(
          "Age " + age, ks, k -> coho.fitness(sex, k, age), Colour.nthStyle(age - Coho.FIRST_AGE));
    }
    return plot;
  }

  private static Plot withSwitchPoints(SexOutcome outcome) {
    Plot plot = fitness(outcome.coho(), outcome.sex()).title(CohoNames.plural(outcome.sex()));
    outcome.spans().stream()
        .skip(1)
        .forEach(
            span -> plot.verticalLine("k = " + Numbers.significant(span.fromK(), 3), span.fromK()));
    return plot;
  }

  private static Stream<Plot> bothSexes(Coho coho, double clumping) {
    Coho changed =
        coho.withGrowth(coho.growth().withSea(coho.growth().seaFoodCmPerMonth(), clumping));
    return Arrays.stream(Sex.values())
        .map(
            sex ->
                fitness(changed, sex)
                    .title(CohoNames.plural(sex) + ", ψ = " + Numbers.plain(clumping)));
  }

  private static Plot trajectories(CohoGrowth growth) {
    int last = Coho.monthOfReturn(Coho.LAST_AGE);
    double[] months = Plot.spaced(0, last, 4 * last + 1);
    Plot plot =
        new Plot(Axis.of("Months since emergence").fromZero(), Axis.of("Length (cm)").fromZero());
    plot.shade("In the stream", 0, CohoGrowth.STREAM_MONTHS, Colour.GREY);
    double[] shares = {0.05, 0.5, 0.95};
    for (int i = 0; i < shares.length; i++) {
      double k = growth.quantileOfK(shares[i]);
      String name =
          "k = "
              + Numbers.significant(k, 2)
              + " ("
              + Math.round(100 * shares[i])
              + "th percentile)";
      plot.curve(name, months, month -> growth.lengthCm(k, month), Colour.nthStyle(i));
    }
    SexOutcome.AGES.forEach(age -> plot.verticalLine("Age " + age, Coho.monthOfReturn(age)));
    return plot;
  }

  private static Plot adultLengths(CohoGrowth growth, int age) {
    double[] ks = ks(growth);
    double[] smolts = Arrays.stream(ks).map(growth::smoltLengthCm).toArray();
    Plot plot = new Plot("Smolt length (cm)", "Adult length (cm)").title("Return at age " + age);
    List<Double> clumpings = Stream.of(growth.seaClumping(), 0.0, 0.5, 1.0).distinct().toList();
    for (int i = 0; i < clumpings.size(); i++) {
      CohoGrowth changed = growth.withSea(growth.seaFoodCmPerMonth(), clumpings.get(i));
      double[] adults =
          Arrays.stream(ks).map(k -> changed.lengthCm(k, Coho.monthOfReturn(age))).toArray();
      Style style = i == 0 ? Colour.BLACK.solid() : Colour.nthStyle(i);
      plot.line("ψ = " + Numbers.plain(clumpings.get(i)), smolts, adults, style);
    }
    return plot;
  }
}
