package dev.smolt.report.internal.fit;

import dev.smolt.data.internal.fish.AgedFish;
import dev.smolt.fitting.GrowthError;
import dev.smolt.fitting.GrowthFit;
import dev.smolt.report.internal.figure.Axis;
import dev.smolt.report.internal.figure.Colour;
import dev.smolt.report.internal.figure.Figure;
import dev.smolt.report.internal.figure.Plot;
import dev.smolt.report.internal.figure.Style;
import dev.smolt.report.internal.output.Results;
import dev.smolt.report.internal.scenario.KeyWords;
import dev.smolt.studies.internal.fit.GroupCurves.Group;
import dev.smolt.studies.internal.fit.GrowthCurves;
import dev.smolt.studies.internal.fit.Quantity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Curves over the fish, residuals, and bootstrap clouds. */
final class GrowthFigures {
  private static final int CURVE_POINTS = 200;

  /** A few wild draws would otherwise shrink every cloud to a dot. */
  private static final double CROPPED_TAIL = 0.002;

  private final AgedFish fish;
  private final CurveWords words;

  GrowthFigures(GrowthCurves curves) {
    fish = curves.fish();
    words = new CurveWords(curves);
  }

  void addModels(Results results, List<GrowthFit> ranked, GrowthFit shown, GrowthError error) {
    results.figure(
        "growth-curves",
        "Length at age, with the curves in order of AIC. The solid line is %s.%s"
            .formatted(CurveWords.curve(shown.model()), Scatter.note(fish.size())),
        () -> curves(ranked, shown));
    results.figure(
        "residuals",
        "Residuals from %s. A trend means the wrong shape of curve; a fan that widens with length calls for multiplicative error.%s"
            .formatted(CurveWords.curve(shown.model()), Scatter.note(fish.size())),
        () -> residuals(shown, error));
  }

  void addGroups(Results results, List<Group> groups, List<Quantity> parameters) {
    results.figure(
        "group-curves",
        "Each group's fish and curve, over the ages that it has. The points are nudged sideways to show the groups apart."
            + Scatter.note(fish.size()),
        () -> groupCurves(groups));
    int draws = groups.stream().mapToInt(g -> g.bootstrap().curves().size()).max().orElse(0);
    if (draws > 1) {
      results.figure(
          "bootstrap-clouds",
          "The parameters of the bootstrap draws. Clouds that lie apart are groups that differ. A few extreme draws may lie beyond the axes."
              + Scatter.note(draws),
          () -> clouds(groups, parameters));
    }
  }

  private Plot curves(List<GrowthFit> ranked, GrowthFit shown) {
    Plot plot = Scatter.add(lengthAtAge(), "", fish.ages(), fish.lengths(), Colour.GREY.solid());
    for (GrowthFit fit : ranked) {
      Colour colour = Colour.nth(ranked.indexOf(fit));
      Style style = fit.model() == shown.model() ? colour.solid() : colour.dashed();
      plot.curve(CurveWords.label(fit.model()), ages(fish), fit.curve()::lengthAt, style);
    }
    return plot;
  }

  private Figure residuals(GrowthFit fit, GrowthError error) {
    double[] fitted = fish.fitted(fit.curve());
    double[] residuals = fish.residuals(fitted, error);
    String unit = DataWords.unit(fish.lengthUnit());
    String label = error == GrowthError.ADDITIVE ? "Residual" + unit : "Residual of ln(length)";
    Plot byLength = new Plot("Fitted length" + unit, label).horizontalLine("", 0);
    int bins = (int) Math.min(40, Math.ceil(Math.sqrt(fish.size())));
    return Figure.row(
        Scatter.add(byLength, "", fitted, residuals, Colour.BLUE.solid()),
        new Plot(Axis.of(label), Axis.of("Fish").whole().fromZero())
            .histogram("", residuals, bins, Colour.BLUE));
  }

  private Plot groupCurves(List<Group> groups) {
    Plot plot = lengthAtAge();
    double step = (fish.oldest() - fish.youngest()) / 40 / groups.size();
    for (int i = 0; i < groups.size(); i++) {
      Group group = groups.get(i);
      double nudge = step * (i - (groups.size() - 1) / 2.0);
      double[] nudged = Arrays.stream(group.fish().ages()).map(age -> age + nudge).toArray();
      Style dots = fish.size() > Scatter.CROWDED ? style(i).faint() : style(i);
      Scatter.add(plot, "", nudged, group.fish().lengths(), dots);
      plot.curve(
          KeyWords.name(group.label()),
          ages(group.fish()),
          group.fit().curve()::lengthAt,
          style(i));
    }
    return plot;
  }

  /** l2 against each other parameter. */
  private Figure clouds(List<Group> groups, List<Quantity> parameters) {
    Quantity y = parameters.get(1);
    List<Plot> panels = new ArrayList<>();
    for (Quantity x : parameters) {
      if (!x.equals(y)) {
        Plot plot = new Plot(axis(groups, x), axis(groups, y));
        for (int i = 0; i < groups.size(); i++) {
          Group group = groups.get(i);
          Scatter.add(
              plot, KeyWords.name(group.label()), drawn(group, x), drawn(group, y), style(i));
        }
        panels.add(plot);
      }
    }
    return Figure.panels(2, panels);
  }

  private Axis axis(List<Group> groups, Quantity quantity) {
    Axis axis = Axis.of(words.of(quantity));
    double[] all =
        groups.stream()
            .flatMapToDouble(group -> Arrays.stream(drawn(group, quantity)))
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    int tail = (int) (CROPPED_TAIL * all.length);
    if (tail == 0 || all[tail] == all[all.length - 1 - tail]) {
      return axis;
    }
    double margin = (all[all.length - 1 - tail] - all[tail]) / 8;
    return axis.range(all[tail] - margin, all[all.length - 1 - tail] + margin);
  }

  private Plot lengthAtAge() {
    return new Plot("Age (years)", "Length" + DataWords.unit(fish.lengthUnit()));
  }

  private static double[] drawn(Group group, Quantity quantity) {
    return group.bootstrap().curves().stream().mapToDouble(quantity.of()).toArray();
  }

  private static double[] ages(AgedFish fish) {
    return Plot.spaced(fish.youngest(), fish.oldest(), CURVE_POINTS);
  }

  private static Style style(int group) {
    return Colour.nth(group).solid().with(Style.Marker.nth(group));
  }
}
