package dev.smolt.report.internal.lifehistory;

import dev.smolt.data.internal.text.Numbers;
import dev.smolt.models.lifehistory.Choice;
import dev.smolt.models.lifehistory.Fates.Count;
import dev.smolt.models.lifehistory.Mix;
import dev.smolt.models.lifehistory.Occasion;
import dev.smolt.models.lifehistory.Rules;
import dev.smolt.report.internal.figure.Axis;
import dev.smolt.report.internal.figure.Bars;
import dev.smolt.report.internal.figure.Colour;
import dev.smolt.report.internal.figure.Figure;
import dev.smolt.report.internal.figure.Plot;
import dev.smolt.report.internal.output.Results;
import dev.smolt.report.internal.scenario.KeyWords;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The figures of a changed river. */
final class ComparisonFigures {
  private static final int MOST_WINDOWS = 12;

  /** A life history, with the share of each case's fish that follow it. */
  private record Course(String name, Colour colour, double[] shares) {}

  private ComparisonFigures() {}

  static void add(ComparisonResults comparison, Results results) {
    List<ComparisonResults.Case> cases = comparison.cases();
    List<Course> courses = courses(cases);
    if (courses.size() > 1) {
      results.figure(
          "comparison",
          "(a) R0 of the whole cohort. (b) The life histories of the fish that live to commit; those that smolt are divided as the smolts that reach the sea.",
          () -> Figure.panels(1, List.of(r0(cases), mix(cases, courses))));
    } else {
      results.figure("comparison", "R0 of the whole cohort.", () -> r0(cases));
      courses.stream()
          .filter(only -> Arrays.stream(only.shares()).allMatch(share -> share > 0))
          .forEach(
              only ->
                  results.finding(
                      "The life history does not change: " + KeyWords.lowered(only.name()) + "."));
    }
    List<List<Occasion>> windows =
        comparison.shown().byWindow(comparison.evolved().river()).stream()
            .filter(ages -> ages.stream().anyMatch(o -> anyCommit(comparison, o)))
            .toList();
    if (!windows.isEmpty()) {
      results.figure(
          "thresholds",
          "The lengths at which a fish that grew as expected commits, under the old rules and the new. A bar that ends at "
              + Numbers.plain(comparison.evolved().river().grid().max())
              + " mm, the model's greatest length, has no upper limit."
              + RuleWords.departureCaption(comparison.evolved().river())
              + comparison.shown().caption(),
          () ->
              Figure.grid(
                  windows.stream()
                      .limit(MOST_WINDOWS)
                      .map(ages -> thresholds(comparison, ages))
                      .toList()));
    }
  }

  private static Bars r0(List<ComparisonResults.Case> cases) {
    return new Bars("", labels(cases), Axis.of("R0").fromZero())
        .horizontal()
        .replacement()
        .series(
            "",
            cases.stream().mapToDouble(ComparisonResults.Case::cohortR0).toArray(),
            Colour.LIGHT_GREY);
  }

  private static Bars mix(List<ComparisonResults.Case> cases, List<Course> courses) {
    Bars bars =
        new Bars("", labels(cases), Axis.of("Share of the fish that commit").percent().range(0, 1))
            .horizontal()
            .stacked();
    courses.forEach(course -> bars.series(course.name(), course.shares(), course.colour()));
    return bars;
  }

  /** Those that a visible share of any case's fish follow. */
  private static List<Course> courses(List<ComparisonResults.Case> cases) {
    List<Mix> mixes = cases.stream().map(ComparisonResults.Case::mix).toList();
    List<Course> courses = new ArrayList<>();
    double[] maturing = mixes.stream().mapToDouble(Mix::maturing).toArray();
    courses.add(new Course("Mature in the stream", Palette.of(Choice.MATURE), maturing));
    for (Palette.SeaAges ages : Palette.seaAges(mixes.stream().map(Mix::fates).toList())) {
      ToDoubleFunction<Mix> share =
          mix ->
              mix.smolting()
                  * ages.sum(mix.fates(), Count.TO_SEA)
                  / mix.fates().total(Count.TO_SEA);
      courses.add(
          new Course(
              "To sea at " + ages.words(),
              ages.colour(),
              mixes.stream().mapToDouble(share).toArray()));
    }
    courses.removeIf(course -> Arrays.stream(course.shares()).noneMatch(share -> share >= 0.001));
    return courses;
  }

  private static boolean anyCommit(ComparisonResults comparison, Occasion occasion) {
    return Stream.of(comparison.old(), comparison.evolved())
        .anyMatch(rules -> rules.covers(occasion) && !rules.intervalsMm(occasion).isEmpty());
  }

  private static Plot thresholds(ComparisonResults comparison, List<Occasion> ages) {
    Occasion first = ages.get(0);
    Plot plot =
        new Plot(
                Axis.of("Age (years)")
                    .whole()
                    .range(first.age() - 0.6, first.age() + ages.size() - 0.4),
                Axis.of(Palette.LENGTH).fromZero())
            .title(KeyWords.raised(RuleWords.theWindow(first)));
    for (Occasion occasion : ages) {
      ranges(plot, "Old rules", comparison.old(), occasion, -0.35, Colour.LIGHT_GREY);
      ranges(plot, "New rules", comparison.evolved(), occasion, 0.02, Palette.of(first.choice()));
    }
    return plot;
  }

  private static void ranges(
      Plot plot, String name, Rules rules, Occasion occasion, double offset, Colour colour) {
    if (rules.covers(occasion)) {
      double left = occasion.age() + offset;
      rules
          .intervalsMm(occasion)
          .forEach(range -> plot.box(name, left, left + 0.33, range.from(), range.to(), colour));
    }
  }

  private static List<String> labels(List<ComparisonResults.Case> cases) {
    return cases.stream().map(ComparisonResults.Case::label).toList();
  }
}
