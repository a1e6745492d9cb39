package dev.smolt.report.internal.fit;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.smolt.data.internal.fish.TaggedFish;
import dev.smolt.data.internal.text.Numbers;
import dev.smolt.fitting.Estimate;
import dev.smolt.report.internal.output.Results;
import dev.smolt.report.internal.scenario.KeyWords;
import dev.smolt.studies.internal.fit.FoodFit;
import dev.smolt.studies.internal.fit.FoodFit.Predicted;
import dev.smolt.studies.internal.fit.Interval;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Seasonal food and α from tagged fish, and how well they predict other fish. */
public final class FoodResults {
  private final FoodFit fit;
  private final List<String> names;
  private final Results results;

  private FoodResults(TaggedFish fish, FoodFit fit) {
    this.fit = fit;
    names = List.copyOf(fit.plan().seasons().keySet());
    results = new Results("Food: " + fish.file().getFileName()).detail("Data", fish.file());
  }

  /** The results of a fit. */
  public static Results of(TaggedFish fish, FoodFit fit) {
    FoodResults food = new FoodResults(fish, fit);
    food.open(fish);
    food.describe(fit.fitted(), "fitted", food.results.json());
    fit.checked()
        .ifPresent(some -> food.describe(some, "checked", food.results.json().putObject("check")));
    food.describeDoubt();
    food.listEstimates();
    food.saveResiduals();
    FoodToml.add(food.results, fit, fish.lengthUnit());
    return food.results;
  }

  private void open(TaggedFish fish) {
    List<Integer> rising =
        IntStream.range(0, names.size())
            .boxed()
            .sorted(Comparator.comparingDouble(season -> fit.best().food()[season]))
            .toList();
    String food =
        names.size() == 1
            ? "Food is " + level(0)
            : "Food is highest in %s, and lowest in %s"
                .formatted(inSeason(rising.get(names.size() - 1)), inSeason(rising.get(0)));
    results.answer(
        "%s, in units of the model's standard food. A fish's daily cost of living, α, is %s."
            .formatted(food, inWords(fit.estimate(best -> best.alpha()))));
    int gaps = fit.fitted().leftOut();
    DataWords.add(
            results,
            fish.file(),
            Numbers.count(fit.fitted().intervals().size(), "recapture"),
            fish.omissions())
        .basis(
            "Food and α are fitted by least squares in length, at the temperatures of the days that each fish was at large."
                + (gaps == 0
                    ? ""
                    : " Left out, as they span days with no temperature: %s."
                        .formatted(Numbers.count(gaps, "recapture"))))
        .basis(
            "Assumed and not fitted: the seasons' dates, the feeding ability q (%s), and the curve of feeding against temperature. The food holds only with those, and that curve can decide whether warming helps or harms."
                .formatted(Numbers.plain(fit.plan().q())));
  }

  private String inSeason(int season) {
    return KeyWords.name(names.get(season)) + ", at " + level(season);
  }

  private String level(int season) {
    return inWords(fit.estimate(best -> best.food()[season]));
  }

  /** An interval of 0 to 0 would claim a certainty that only the limit gives. */
  private static String inWords(Estimate estimate) {
    return estimate.upper() == 0
        ? "0 (its limit)"
        : Estimates.inWords(estimate, value -> Numbers.significant(value, 3));
  }

  private void describe(Predicted some, String which, ObjectNode json) {
    int n = some.intervals().size();
    results.finding(
        "For %s, the second length is %s with an RMSE of %s mm and a bias of %s mm.%s"
            .formatted(
                Numbers.count(n, which + " recapture"),
                which.equals("fitted") ? "met" : "predicted",
                Numbers.fixed(some.rmseMm(), 1),
                Numbers.fixed(some.biasMm(), 1),
                Double.isNaN(some.ratesRmseMm())
                    ? ""
                    : " Plain seasonal rates give "
                        + Numbers.fixed(some.ratesRmseMm(), 1)
                        + " mm."));
    if (some.leftOut() > 0) {
      results.notice(
          "left out %d of %d recaptures to be %s, which span days with no temperature (see --max-gap)"
              .formatted(some.leftOut(), some.leftOut() + n, which));
    }
    json.put("n", n)
        .put("left_out", some.leftOut())
        .put("rmse_mm", some.rmseMm())
        .put("bias_mm", some.biasMm())
        .put("rates_rmse_mm", some.ratesRmseMm());
    FoodFigures.add(results, fit.plan(), some, which);
  }

  private void describeDoubt() {
    results.basis(
        "The intervals come from %s, which resample %s%s."
            .formatted(
                Numbers.count(fit.draws().size(), "draw"),
                fit.years() > 0 ? fit.years() + " years" : "the fish",
                fit.plan().shiftSdC() > 0
                    ? " and move the feeding curve with an assumed SD of %s °C"
                        .formatted(Numbers.plain(fit.plan().shiftSdC()))
                    : ""));
    if (fit.years() == 0) {
      results.warning(
          "The fish come from under three full years, so the intervals leave out how years differ.");
    }
    if (!fit.hasCv()) {
      results.finding(
          "Too few fish were caught three times to give a CV, so the daily SD holds all the scatter.");
    }
    if (fit.checkedAndFitted() > 0) {
      results.warning(
          "%s of the checked recaptures were also fitted, and so are no test; part them with --where or --check-where."
              .formatted(Numbers.count(fit.checkedAndFitted())));
    }
    if (fit.best().alpha() == 0) {
      results.warning(
          "α is at its limit of 0: these fish show no cost of living, so warming will cost nothing.");
    }
    OutlierWarning.add(
        results,
        fit.fitted().missesMm(),
        names.size() + 1,
        i -> fit.fitted().intervals().get(i).source().place());
    TangledSeasons.warn(results, names, (j, k) -> fit.correlations()[j][k]);
  }

  private void listEstimates() {
    ObjectNode json =
        results
            .json()
            .put("q", fit.plan().q())
            .put("alpha", fit.best().alpha())
            .put("daily_sd_mm", fit.best().dailySdMm())
            .put("growth_cv", fit.hasCv() ? fit.best().growthCv() : Double.NaN)
            .put("years", fit.years())
            .put("seed", fit.plan().seed());
    ArrayNode seasons = json.putArray("seasons");
    fit.plan()
        .seasons()
        .forEach(
            (name, start) -> {
              double level = fit.best().food()[names.indexOf(name)];
              seasons
                  .addObject()
                  .put("name", name)
                  .put("from", RatesResults.MONTH_DAY.format(start))
                  .put("level", level);
              if (level == 0) {
                results.warning(
                    "Food in %s is at its limit of 0: the fish grew less than unfed ones would."
                        .formatted(name));
              }
            });
    Estimates estimates = new Estimates("key");
    FoodToml.keys(fit)
        .forEach(
            (key, part) -> {
              Estimate estimate = fit.estimate(part);
              estimates.add(estimate, key, KeyWords.of(key));
              Estimates.put(json.withObjectProperty("estimates"), key, estimate);
            });
    estimates.save(results.table(estimates.table("Estimates", "Parameter")), "estimates.csv");
  }

  private void saveResiduals() {
    results.csv(
        "residuals.csv",
        List.of(
            "use",
            "tag",
            "first_line",
            "second_line",
            "first_date",
            "days",
            "first_length_mm",
            "second_length_mm",
            "predicted_mm",
            "by_rates_mm"),
        rows -> {
          addRows(rows, "fitted", fit.fitted());
          fit.checked().ifPresent(some -> addRows(rows, "checked", some));
        });
  }

  private static void addRows(Results.Rows rows, String use, Predicted some) {
    for (int i = 0; i < some.intervals().size(); i++) {
      Interval one = some.intervals().get(i);
      rows.add(
          use,
          one.source().tag(),
          one.source().firstLine(),
          one.source().secondLine(),
          one.from().toString(),
          one.fish().days(),
          one.fish().firstLength(),
          one.fish().secondLength(),
          some.lengthsMm()[i],
          some.byRatesMm()[i]);
    }
  }
}
