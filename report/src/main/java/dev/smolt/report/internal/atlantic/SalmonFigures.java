package dev.smolt.report.internal.atlantic;

import dev.smolt.data.internal.text.Numbers;
import dev.smolt.models.DayOfYear;
import dev.smolt.models.atlantic.AtlanticSalmon;
import dev.smolt.models.atlantic.SalmonLife;
import dev.smolt.models.atlantic.SalmonLife.Reading;
import dev.smolt.models.atlantic.Switches;
import dev.smolt.report.internal.figure.Axis;
import dev.smolt.report.internal.figure.Colour;
import dev.smolt.report.internal.figure.Figure;
import dev.smolt.report.internal.figure.Plot;
import dev.smolt.report.internal.figure.Timeline;
import dev.smolt.report.internal.output.Results;
import dev.smolt.studies.atlantic.AtlanticStudy;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The year's switches, and how a sample of fish meets them. */
final class SalmonFigures {
  private static final int SAMPLE = 2000;
  private static final int TRAJECTORIES = 60;

  private SalmonFigures() {}

  static void add(AtlanticStudy.Followed followed, Results results) {
    AtlanticSalmon salmon = followed.salmon();
    results
        .figure(
            "timeline",
            "The year of an Atlantic salmon. Each switch comes months before the event that it settles.",
            () -> timeline(salmon))
        .figure(
            "trajectories",
            "Growth of "
                + TRAJECTORIES
                + " sample fish if they lived, by the first turn that each takes. A line ends at the return from the sea.",
            () -> trajectories(salmon, followed.drawLives(TRAJECTORIES)))
        .figure(
            "first-summer",
            "A sample of "
                + Numbers.count(SAMPLE)
                + " fish at the emigration switch in their first August,"
                + " and their lengths at the end of the next February.",
            () -> firstSummer(salmon, followed.drawLives(SAMPLE)));
  }

  /** A fish's emigration switch at age 0, unless it was maturing. */
  static Optional<Reading> firstAugust(SalmonLife life) {
    return life.readings().stream()
        .filter(reading -> reading.which() == SalmonLife.Switch.E && reading.age() == 0)
        .findFirst();
  }

  private static Timeline timeline(AtlanticSalmon salmon) {
    return new Timeline()
        .mark("Fry emerge", day(salmon.emergence().month(), 1), Colour.GREY)
        .mark("Switch: start maturing (G1)", day(11, 30), Colour.ORANGE)
        .mark("Switch: go on maturing (G2)", day(4, 30), Colour.ORANGE)
        .span("Maturing, until spawning", day(5, 1), day(11, 30), Colour.ORANGE)
        .mark("Switch: go to sea (E)", day(8, 31), Colour.BLUE)
        .span("Fish that stay feed less", day(9, 1), day(2, 28), Colour.GREY)
        .mark("Smolts leave", day(5, 1), Colour.BLUE);
  }

  private static int day(int month, int day) {
    return DayOfYear.of(month, day).number();
  }

  private static Plot trajectories(AtlanticSalmon salmon, List<SalmonLife> lives) {
    Plot plot =
        new Plot(
            Axis.of("Age (years from Jan 1 of the year of emergence)").whole().fromZero(),
            Axis.of("Length (mm, log scale)").log());
    Comparator<SalmonLife> byFirstTurn =
        Comparator.comparing((SalmonLife life) -> life.events().get(0).stage())
            .thenComparingInt(life -> life.events().get(0).years());
    List<String> names = new ArrayList<>();
    for (SalmonLife life : lives.stream().sorted(byFirstTurn).toList()) {
      SalmonLife.Event first = life.events().get(0);
      String name =
          switch (first.stage()) {
            case SMOLT -> "Smolts at age " + first.years();
            case MATURE_PARR -> "Matures as parr";
            case ADULT, UNFINISHED -> "Neither";
          };
      if (!names.contains(name)) {
        names.add(name);
      }
      double[] lengths = life.lengthsMm().stream().mapToDouble(Double::doubleValue).toArray();
      double start = (salmon.emergence().month() - 1) / 12.0;
      double[] ages = Plot.spaced(start, start + (lengths.length - 1) / 12.0, lengths.length);
      plot.line(name, ages, lengths, Colour.nth(names.indexOf(name)).solid().faint());
    }
    return plot;
  }

  private static Figure firstSummer(AtlanticSalmon salmon, List<SalmonLife> lives) {
    Plot august = new Plot("Growth in August (mm)", "Length (mm)").title("At the switch");
    Plot february = new Plot("Length (mm)", "Number of fish").title("Six months later");
    int endOfFebruary = 15 - salmon.emergence().month();
    for (boolean on : List.of(false, true)) {
      List<SalmonLife> group =
          lives.stream()
              .filter(life -> firstAugust(life).filter(e -> e.on() == on).isPresent())
              .toList();
      List<Reading> readings = group.stream().flatMap(life -> firstAugust(life).stream()).toList();
      String name = on ? "Will go to sea" : "Stays";
      Colour colour = on ? Colour.BLUE : Colour.ORANGE;
      august.points(
          name,
          readings.stream().mapToDouble(Reading::changePerMonth).toArray(),
          readings.stream().mapToDouble(Reading::state).toArray(),
          colour.solid().faint());
      double[] edges =
          Plot.spaced(
              0,
              1.001
                  * lives.stream()
                      .mapToDouble(life -> life.lengthsMm().get(endOfFebruary))
                      .max()
                      .orElse(1),
              51);
      double[] counts = new double[edges.length - 1];
      group.forEach(life -> counts[(int) (life.lengthsMm().get(endOfFebruary) / edges[1])]++);
      february.histogram(name, edges, counts, colour);
    }
    Switches switches = salmon.switches();
    double fastest =
        lives.stream()
            .flatMap(life -> firstAugust(life).stream())
            .mapToDouble(Reading::changePerMonth)
            .max()
            .orElse(1);
    august.curve(
        "Mean threshold",
        Plot.spaced(0, fastest, 2),
        mm -> switches.emigrationMm() - switches.lookaheadMonths() * mm,
        Colour.BLACK.dashed());
    return Figure.row(august, february);
  }
}
