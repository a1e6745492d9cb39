package dev.smolt.report.internal.fit;

import static dev.smolt.report.internal.fit.ScenarioToml.number;
import static java.util.stream.Collectors.joining;

import dev.smolt.data.internal.fish.LengthUnit;
import dev.smolt.models.Feeding;
import dev.smolt.report.internal.output.Results;
import dev.smolt.studies.internal.fit.FoodFit;
import dev.smolt.studies.internal.fit.FoodFit.Values;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/** Fitted food as a scenario's growth, whole enough to lie over any life-history scenario. */
final class FoodToml {
  private FoodToml() {}

  /** What is drawn, by its key in a scenario. */
  static Map<String, ToDoubleFunction<Values>> keys(FoodFit fit) {
    Map<String, ToDoubleFunction<Values>> keys = new LinkedHashMap<>();
    for (String name : fit.plan().seasons().keySet()) {
      int season = keys.size();
      keys.put("growth.food." + name + ".level", values -> values.food()[season]);
    }
    keys.put("growth.alpha", Values::alpha);
    keys.put("growth.phi.shift_c", Values::shiftC);
    keys.put("growth.daily_sd_mm", Values::dailySdMm);
    if (fit.hasCv()) {
      keys.put("variation.growth_cv", Values::growthCv);
    }
    return keys;
  }

  static void add(Results results, FoodFit fit, Optional<LengthUnit> unit) {
    Values best = fit.best();
    String text =
        """
        [growth]  # q and the feeding curve are assumed; the food holds only with them
        kind = "bioenergetic"
        q = %s
        alpha = %s
        daily_sd_mm = %s

        [growth.phi]
        %s
        shift_c = %s

        [growth.food]
        replace = true
        %s
        [variation]
        growth_cv = %s
        """
            .formatted(
                number(fit.plan().q()),
                number(best.alpha()),
                number(best.dailySdMm()),
                curve(fit.plan().feeding()),
                number(best.shiftC()),
                food(fit),
                fit.hasCv() ? number(best.growthCv()) : "0  # not fitted: the daily SD holds it");
    ScenarioToml.add(
        results,
        "food.toml",
        unit,
        text + temperatures(results, fit.monthlyC()),
        fit.hasCv() ? Set.of() : Set.of("variation.growth_cv"));
    Map<String, ToDoubleFunction<Values>> keys = keys(fit);
    ScenarioToml.addDraws(
        results,
        fit.plan().seed(),
        List.copyOf(keys.keySet()),
        fit.draws().stream()
            .map(draw -> keys.values().stream().mapToDouble(k -> k.applyAsDouble(draw)).toArray())
            .toList());
  }

  private static String food(FoodFit fit) {
    StringBuilder lines = new StringBuilder();
    int season = 0;
    for (var named : fit.plan().seasons().entrySet()) {
      lines.append(
          "%s = { from = \"%s\", level = %s }\n"
              .formatted(
                  named.getKey(),
                  RatesResults.MONTH_DAY.format(named.getValue()),
                  number(fit.best().food()[season++])));
    }
    return lines.toString();
  }

  private static String curve(Feeding feeding) {
    if (feeding instanceof Feeding.ThorntonLessem c) {
      return "kind = \"thornton-lessem\"\ncq = %s\ncto = %s\nctm = %s\nctl = %s\nck1 = %s\nck4 = %s"
          .formatted(c.cq(), c.cto(), c.ctm(), c.ctl(), c.ck1(), c.ck4());
    }
    return ((Feeding.Table) feeding)
        .byCelsius().points().stream()
            .map(point -> "[" + number(point.x()) + ", " + number(point.y()) + "]")
            .collect(joining(", ", "kind = \"table\"\npoints = [", "]"));
  }

  private static String temperatures(Results results, List<Double> monthlyC) {
    if (monthlyC.isEmpty()) {
      results.warning(
          "The temperatures lack some months, so the TOML has none. Give the scenario this river's.");
      return "";
    }
    return """

        [temperature]  # the record's means, unless the scenario names a file
        monthly_c = [%s]
        yields_to_file = true
        """
        .formatted(
            monthlyC.stream().map(c -> number(Math.rint(100 * c) / 100)).collect(joining(", ")));
  }
}
