package dev.smolt.report.internal.lifehistory;

import dev.smolt.data.internal.text.Numbers;
import dev.smolt.models.DayOfYear;
import dev.smolt.models.lifehistory.Choice;
import dev.smolt.models.lifehistory.Life;
import dev.smolt.models.lifehistory.Occasion;
import dev.smolt.models.lifehistory.Rules;
import dev.smolt.report.internal.figure.Axis;
import dev.smolt.report.internal.figure.Colour;
import dev.smolt.report.internal.figure.Plot;
import dev.smolt.report.internal.figure.Style;
import dev.smolt.report.internal.output.Results;
import dev.smolt.solver.Interval;
import dev.smolt.studies.lifehistory.Simulated;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Single fish as they grow past the thresholds, drawn as if none of them died. */
final class Trajectories {

  private final Rules rules;
  private final Supplier<List<Life>> draw;
  private final boolean alike;
  private List<Life> lives = List.of();

  Trajectories(Rules rules, Supplier<List<Life>> draw) {
    this.rules = rules;
    this.draw = draw;
    alike = rules.river().fishAreAlike();
  }

  void addTo(Results results) {
    results.figure(
        "trajectories",
        (alike
                ? "Fish that grow at from half to one and a half times the average rate, as marked on each line"
                : Simulated.LIVES + " fish drawn from the cohort")
            + ", had none of them died. Bars mark the lengths at which a fish that grew as expected commits in the stream."
            + (rules.river().occasions().stream().anyMatch(o -> o.days() > 0)
                ? " A jump at a window's end is the model's forecast from recent growth."
                : "")
            + RuleWords.departureCaption(rules.river()),
        this::plot);
    results.csv(
        "trajectories.csv",
        List.of("fish", "growth_multiplier", "life_history", "age", "day_of_year", "length_mm"),
        this::rows);
  }

  private List<Life> lives() {
    if (lives.isEmpty()) {
      lives = draw.get();
    }
    return lives;
  }

  private Plot plot() {
    int lastDay = lives().stream().mapToInt(this::lastDayShown).max().orElseThrow();
    double years = (lastDay + 60.0) / DayOfYear.DAYS;
    double longestMm =
        lives().stream()
            .flatMapToDouble(
                life ->
                    Arrays.stream(life.lengthsMm())
                        .limit(lastDayShown(life) - life.firstDay() + 1L))
            .reduce(0, Math::max);
    double topMm = Math.min(1.05 * rules.river().grid().max(), 1.2 * longestMm);
    Plot plot =
        new Plot(
            Axis.of("Age (years from Jan 1 of the year of emergence)").range(0, years),
            Axis.of(Palette.LENGTH).range(0, topMm));
    for (Occasion occasion : rules.river().occasions()) {
      double at = (occasion.lastDay() + 1.0) / DayOfYear.DAYS;
      if (at < years && !occasion.inLagoon()) {
        for (Interval range : rules.intervalsMm(occasion)) {
          plot.box(
              range.from() < topMm ? Palette.name(occasion.choice()) : "",
              at - years / 200,
              at + years / 200,
              range.from(),
              range.to(),
              Palette.of(occasion.choice()));
        }
      }
    }
    lives().forEach(life -> draw(plot, life));
    if (alike) {
      int day = dayToLabel(lastDay / 25);
      for (Life life : lives()) {
        plot.tag(
            "×" + Numbers.plain(life.growthMultiplier()),
            (double) day / DayOfYear.DAYS,
            lengthMm(life, day));
      }
    }
    return plot;
  }

  /** The day on which the lines lie furthest apart, of those clear of the windows' bars. */
  private int dayToLabel(int clearDays) {
    int first = lives().get(0).firstDay();
    int last = lives().stream().mapToInt(this::lastDayShown).min().orElseThrow();
    List<Occasion> occasions = rules.river().occasions();
    return IntStream.rangeClosed(first, last - clearDays)
        .filter(day -> occasions.stream().allMatch(o -> Math.abs(o.lastDay() - day) > clearDays))
        .boxed()
        .max(Comparator.comparingDouble(this::leastGapMm))
        .orElse(last);
  }

  private double leastGapMm(int day) {
    double[] lengths = lives().stream().mapToDouble(life -> lengthMm(life, day)).sorted().toArray();
    return IntStream.range(1, lengths.length)
        .mapToDouble(i -> lengths[i] - lengths[i - 1])
        .min()
        .orElse(0);
  }

  private static double lengthMm(Life life, int day) {
    return life.lengthsMm()[day - life.firstDay()];
  }

  /** Grey while the fish is uncommitted, and from then on in the colour of its choice. */
  private void draw(Plot plot, Life life) {
    int from = life.firstDay();
    int end = lastDayShown(life);
    String name = "Uncommitted";
    Colour colour = Colour.GREY;
    for (Occasion commitment : life.commitments()) {
      stretch(plot, life, from, commitment.lastDay() + 1, name, colour);
      from = commitment.lastDay() + 1;
      name = Palette.name(commitment.choice());
      colour = Palette.of(commitment.choice());
      int back = commitment.choice() == Choice.LAGOON ? dayBack(life, from, end) : end;
      if (back < end) {
        stretch(plot, life, from, back, name, colour);
        from = back;
        name = "Uncommitted";
        colour = Colour.GREY;
      }
    }
    stretch(plot, life, from, end, name, colour);
  }

  /** When a fish in the lagoon goes back to the stream; the end if it never does. */
  private int dayBack(Life life, int from, int end) {
    return rules.river().occasions().stream()
        .filter(o -> o.inLagoon() && o.lastDay() >= from)
        .limit(1)
        .filter(o -> !life.commitments().contains(o))
        .mapToInt(o -> o.lastDay() + 1)
        .findFirst()
        .orElse(end);
  }

  private void stretch(Plot plot, Life life, int from, int to, String name, Colour colour) {
    int[] days = IntStream.rangeClosed(from, to).toArray();
    Style style = colour == Colour.GREY && alike ? colour.dashed() : colour.solid();
    plot.line(
        name,
        Arrays.stream(days).mapToDouble(day -> (double) day / DayOfYear.DAYS).toArray(),
        Arrays.stream(days).mapToDouble(day -> lengthMm(life, day)).toArray(),
        alike ? style : style.faint());
  }

  /** A resident is followed for a year after it commits, by when it has spawned. */
  private int lastDayShown(Life life) {
    return life.commitments().stream()
        .filter(o -> o.choice() == Choice.MATURE)
        .mapToInt(o -> o.lastDay() + DayOfYear.DAYS)
        .reduce(life.firstDay() + life.lengthsMm().length - 1, Math::min);
  }

  private void rows(Results.Rows rows) {
    int number = 0;
    for (Life life : lives()) {
      number++;
      String history =
          life.commitments().stream()
              .map(o -> o.choice().word())
              .reduce((a, b) -> a + " then " + b)
              .orElse("wait");
      for (int day = life.firstDay(); day <= lastDayShown(life); day++) {
        rows.add(
            number,
            life.growthMultiplier(),
            history,
            day / DayOfYear.DAYS,
            DayOfYear.ofDayOfLife(day).number(),
            lengthMm(life, day));
      }
    }
  }
}
