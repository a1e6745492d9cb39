package dev.smolt.report.internal.lifehistory;

import dev.smolt.models.DayOfYear;
import dev.smolt.models.SeasonalGrowth;
import dev.smolt.models.lifehistory.Choice;
import dev.smolt.models.lifehistory.DecisionWindow;
import dev.smolt.models.lifehistory.LifeHistory;
import dev.smolt.models.lifehistory.ObservedFish;
import dev.smolt.models.lifehistory.Occasion;
import dev.smolt.models.lifehistory.Rules;
import dev.smolt.report.internal.figure.Axis;
import dev.smolt.report.internal.figure.Colour;
import dev.smolt.report.internal.figure.Figure;
import dev.smolt.report.internal.figure.Plot;
import dev.smolt.report.internal.figure.Timeline;
import dev.smolt.report.internal.output.Results;
import dev.smolt.report.internal.scenario.KeyWords;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The figures of solved rules. Nothing is computed until one is drawn. */
record RuleFigures(Rules rules, ShownAges shown) {
  private static final int MOST_PANELS = 6;

  void addTo(Results results, List<ObservedFish> fish) {
    results.figure(
        "timeline",
        "The model's year: its decision windows, and the dates of emergence, spawning and going to sea.",
        this::timeline);
    new DecisionMaps(rules, shown, fish).addTo(results);
    rules.river().occasions().stream()
        .filter(o -> o.age() == 0 && o.choice() == Choice.MATURE)
        .findFirst()
        .ifPresent(
            occasion ->
                results.figure(
                    "age-0-maturity",
                    "Which fry mature on "
                        + occasion.window().closes()
                        + " of their first year, if they stay in the stream and grow without noise.",
                    () -> firstMaturity(occasion)));
    for (List<Occasion> ages : shown.byWindow(rules.river())) {
      Occasion any = ages.get(0);
      results.figure(
          "values-" + any.window().name() + (any.inLagoon() ? "-lagoon" : ""),
          "What each choice is worth in the "
              + RuleWords.theWindow(any)
              + ", to a fish that grew as expected; it commits in the shaded lengths. The youngest age with each rule is shown."
              + shown.caption(any.window()),
          () -> values(ages));
    }
  }

  private Figure timeline() {
    LifeHistory river = rules.river();
    Timeline year =
        new Timeline().mark("Fry emerge", river.emergence().date().number(), Colour.BLACK);
    for (List<Occasion> ages : AgeSpan.byWindow(river.occasions())) {
      DecisionWindow window = ages.get(0).window();
      String label =
          KeyWords.raised(RuleWords.theWindow(ages.get(0)))
              + " ("
              + new AgeSpan(ages).words()
              + ")";
      DayOfYear opens = window.opens();
      if (opens == null) {
        year.mark(label, window.closes().number(), Palette.of(window.choice()));
      } else {
        year.span(label, opens.number(), window.closes().number(), Palette.of(window.choice()));
      }
    }
    if (river.offers(Choice.MATURE)) {
      year.mark("Residents spawn", river.spawning().date().number(), Palette.of(Choice.MATURE));
    }
    return river.offers(Choice.SMOLT)
        ? year.mark("Smolts go to sea", river.ocean().date().number(), Palette.of(Choice.SMOLT))
        : year;
  }

  private Figure firstMaturity(Occasion occasion) {
    LifeHistory river = rules.river();
    double mmPerDay =
        river.growth().kind() instanceof SeasonalGrowth seasonal
            ? seasonal.firstYearMmPerDay() * river.growth().multiplier()
            : 0;
    double unit = mmPerDay > 0 ? mmPerDay : 1;
    int usualDay = river.emergence().date().atAge(0);
    int[] days =
        IntStream.rangeClosed(
                Math.max(0, usualDay - 120), Math.min(occasion.firstDay(), usualDay + 90))
            .toArray();
    double[] paces = Plot.spaced(0, 4, 161);
    int[][] cells =
        Arrays.stream(days)
            .parallel()
            .mapToObj(
                day ->
                    Arrays.stream(paces)
                        .mapToInt(pace -> matures(occasion, day, pace) ? 1 : 0)
                        .toArray())
            .toArray(int[][]::new);
    Plot plot =
        new Plot(
            Axis.of("Emergence date").months(),
            Axis.of(mmPerDay > 0 ? "Growth rate (mm/day)" : "Growth (multiple of the average)")
                .range(0, 4 * unit));
    return DecisionMaps.choices(
            plot,
            occasion,
            Arrays.stream(days).mapToDouble(day -> day + 1).toArray(),
            Arrays.stream(paces).map(pace -> pace * unit).toArray(),
            cells)
        .points(
            "The average fry",
            new double[] {usualDay + 1},
            new double[] {unit},
            Colour.BLACK.solid());
  }

  private boolean matures(Occasion occasion, int emerged, double pace) {
    LifeHistory river = rules.river();
    int end = occasion.lastDay() + 1;
    int opening = end - occasion.days();
    double startMm = river.lengthAfterMm(river.emergence().lengthMm(), pace, emerged, opening);
    return rules
        .payoff(occasion, startMm, river.lengthAfterMm(startMm, pace, opening, end))
        .commits();
  }

  private Figure values(List<Occasion> ages) {
    List<Plot> panels =
        AgeSpan.of(ages, o -> RuleWords.who(rules, o)).stream()
            .filter(span -> span.first().equals(ages.get(0)) || matters(span.first()))
            .limit(MOST_PANELS)
            .map(span -> values(span.first()))
            .toList();
    return Figure.grid(panels);
  }

  /** Close to the model's end, neither choice may be worth anything. */
  private boolean matters(Occasion occasion) {
    return !rules.intervalsMm(occasion).isEmpty()
        || rules.payoff(occasion, rules.river().grid().max()).waiting() > 0;
  }

  private Plot values(Occasion occasion) {
    double[] lengths = Plot.spaced(rules.river().grid().min(), rules.river().grid().max(), 300);
    double[] committing =
        Arrays.stream(lengths).map(mm -> rules.payoff(occasion, mm).committing()).toArray();
    double[] waiting =
        Arrays.stream(lengths).map(mm -> rules.payoff(occasion, mm).waiting()).toArray();
    String worth = "Expected lifetime " + new Counted(rules.river()).offspring();
    // A logarithmic axis shows where the curves cross, but would hide a choice that is worthless.
    boolean positive =
        DoubleStream.concat(Arrays.stream(committing), Arrays.stream(waiting))
            .allMatch(value -> value > 0);
    Plot plot =
        new Plot(
                DecisionMaps.lengthAxis(occasion),
                positive ? Axis.of(worth + " (log scale)").log() : Axis.of(worth).fromZero())
            .title("At age " + occasion.age());
    Colour colour = Palette.of(occasion.choice());
    rules.intervalsMm(occasion).forEach(range -> plot.shade("", range.from(), range.to(), colour));
    return plot.line(Palette.name(occasion.choice()), lengths, committing, colour.solid())
        .line(Palette.otherwise(occasion), lengths, waiting, Colour.BLACK.dashed());
  }
}
