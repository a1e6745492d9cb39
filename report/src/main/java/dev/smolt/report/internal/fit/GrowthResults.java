package dev.smolt.report.internal.fit;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.smolt.data.internal.fish.AgedFish;
import dev.smolt.data.internal.text.Numbers;
import dev.smolt.fitting.Estimate;
import dev.smolt.fitting.GrowthCurve;
import dev.smolt.fitting.GrowthError;
import dev.smolt.fitting.GrowthFit;
import dev.smolt.fitting.GrowthModel;
import dev.smolt.report.internal.output.Results;
import dev.smolt.report.internal.output.TextTable;
import dev.smolt.studies.internal.fit.GrowthCurves;
import dev.smolt.studies.internal.fit.Quantity;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;

/** Every growth model fitted to the same fish, ranked by AIC, with one of them in detail. */
public final class GrowthResults {
  /** Burnham and Anderson's rule: within this of the lowest AIC, support is about equal. */
  private static final double RIVAL_AIC = 2;

  private final GrowthCurves curves;
  private final AgedFish fish;
  private final GrowthError error;
  private final List<GrowthFit> ranked;
  private final Results results;

  private GrowthResults(GrowthCurves curves) {
    this.curves = curves;
    fish = curves.fish();
    error = curves.error();
    ranked = curves.ranked();
    results = new Results("Growth curves: " + fish.table().file().getFileName());
  }

  /** The results for all the fish together. */
  public static Results of(GrowthCurves curves, long seed) {
    GrowthResults all = new GrowthResults(curves);
    for (GrowthModel model : curves.unfitted()) {
      all.results.warning(
          "The %s curve was not fitted: it needs at least %d fish of %d different ages."
              .formatted(CurveWords.name(model), model.parameters() + 1, model.parameters()));
    }
    if (all.fish.mayBeEuropean()) {
      all.results.warning(
          "The ages look European, where 1.3 is one winter in fresh water and three at sea, and so age 5. They were fitted as decimal years: give --age-unit european to convert them, or --age-unit years if that is right.");
    }
    all.describe(curves.shown());
    all.explain();
    all.compareModels();
    all.listEstimates(curves.shown());
    new GrowthFigures(curves).addModels(all.results, all.ranked, curves.shown(), all.error);
    all.saveResiduals(curves.shown());
    GrowthToml.add(all.results, curves.shown(), all.fish, seed);
    return all.results;
  }

  private void describe(GrowthFit shown) {
    String errorName = error.name().toLowerCase(Locale.ROOT);
    results.answer(answer(curves));
    String unbounded = names(ranked.stream().filter(fit -> !Quantity.hasAsymptote(fit)));
    results.finding("These curves have no asymptote, and so no L∞ or K: " + unbounded + ".");
    String loose = names(ranked.stream().filter(fit -> !fit.isDetermined()));
    if (!loose.isEmpty()) {
      results.warning(
          "These fish do not settle the parameters of some curves (%s): the fit is best with one of them at an extreme. The RSS and AIC hold, but there are no standard errors; prefer a simpler model."
              .formatted(loose));
    }
    results
        .json()
        .put("n", fish.size())
        .put("error", errorName)
        .put("length_unit", fish.lengthUnit().map(String::valueOf).orElse(null))
        .put("age_unit", "years")
        .put("t1", curves.t1())
        .put("t2", curves.t2())
        .put("best", ranked.get(0).model().toString())
        .put("model", shown.model().toString());
    results.detail("Data", fish.table().file()).detail("Error", errorName);
  }

  /** The best curve for all the fish, and the size that they reach. */
  static String answer(GrowthCurves curves) {
    List<GrowthFit> ranked = curves.ranked();
    GrowthFit shown = curves.shown();
    String rivals = names(ranked.stream().skip(1).filter(fit -> curves.deltaAic(fit) < RIVAL_AIC));
    return "Of %s fitted to %s fish, the %s curve is best supported%s. On %s, %s."
        .formatted(
            Numbers.count(ranked.size(), "curve"),
            Numbers.count(curves.fish().size()),
            CurveWords.name(ranked.get(0).model()),
            rivals.isEmpty() ? "" : " (about as good: " + rivals + ")",
            shown.model() == ranked.get(0).model() ? "that curve" : CurveWords.curve(shown.model()),
            size(curves));
  }

  private static String size(GrowthCurves curves) {
    GrowthFit shown = curves.shown();
    String unit = curves.fish().lengthUnit().map(known -> " " + known).orElse("");
    DoubleFunction<String> length = value -> Numbers.significant(value, 4) + unit;
    return Quantity.hasAsymptote(shown)
        ? "length levels off at an L∞ of "
            + Estimates.inWords(shown.estimate(GrowthCurve::asymptote), length)
        : "length does not level off, and at age %s is %s"
            .formatted(
                Numbers.plain(curves.t2()),
                Estimates.inWords(shown.estimate(curve -> curve.lengthAt(curves.t2())), length));
  }

  private void explain() {
    String used =
        "%s fish aged %s to %s years"
            .formatted(
                Numbers.count(fish.size()),
                Numbers.plain(fish.youngest()),
                Numbers.plain(fish.oldest()));
    DataWords.add(results, fish.table().file(), used, fish.table().omissions())
        .basis(
            "Each curve is a case of Schnute's (1981), fitted by least squares to %s. The best has the lowest AIC, and one within 2 of it is about as good. For --model, their names are %s."
                .formatted(
                    error == GrowthError.ADDITIVE
                        ? "length (additive error)"
                        : "the logarithm of length (multiplicative error)",
                    ranked.stream()
                        .map(fit -> fit.model() + " (" + CurveWords.name(fit.model()) + ")")
                        .collect(joining(", "))))
        .basis(
            "Ages are taken as exact, and the fish as an independent sample with no selection by size. A curve says little beyond their ages.")
        .basis(
            "Intervals come from the linearised fit and Student's t, and take the curve's form as known.");
  }

  private void compareModels() {
    String unit = DataWords.unit(fish.lengthUnit());

    TextTable table =
        new TextTable(
            "Curves, from the best",
            "Curve",
            "RSS",
            "AIC",
            "AICc",
            "ΔAIC",
            "Weight",
            "L∞" + unit,
            "K (per year)",
            "t0 (years)");
    ObjectNode models = results.json().putObject("models");
    for (GrowthFit fit : ranked) {
      double weight = curves.weight(fit);
      boolean bounded = Quantity.hasAsymptote(fit);
      ObjectNode json =
          models
              .putObject(fit.model().toString())
              .put("parameters", fit.model().parameters())
              .put("rss", fit.rss())
              .put("aic", fit.aic())
              .put("aicc", fit.aicc())
              .put("delta_aic", curves.deltaAic(fit))
              .put("weight", weight)
              .put("l_inf", bounded ? fit.curve().asymptote() : Double.NaN)
              .put("k", bounded ? fit.curve().a() : Double.NaN)
              .put("t0", fit.curve().t0())
              .put("determined", fit.isDetermined());
      table.row(
          CurveWords.label(fit.model()),
          Numbers.significant(fit.rss(), 6),
          Numbers.fixed(fit.aic(), 2),
          Numbers.fixed(fit.aicc(), 2),
          Numbers.fixed(curves.deltaAic(fit), 2),
          Numbers.fixed(weight, 3),
          json.get("l_inf").doubleValue(),
          json.get("k").doubleValue(),
          fit.curve().t0());
    }
    List<String> keys = List.of("rss", "aic", "aicc", "delta_aic", "weight", "l_inf", "k", "t0");
    results
        .table(table)
        .csv(
            "models.csv",
            Stream.concat(Stream.of("model"), keys.stream()).toList(),
            rows -> {
              for (var model : models.properties()) {
                Stream<Double> cells =
                    keys.stream().map(key -> model.getValue().get(key).asDouble());
                rows.add(Stream.concat(Stream.of(model.getKey()), cells).toArray());
              }
            });
  }

  private void listEstimates(GrowthFit shown) {
    Estimates all = new Estimates("model", "parameter");
    Estimates featured = new Estimates("parameter");
    for (GrowthFit fit : ranked) {
      ObjectNode json = results.json().withObject("/models/" + fit.model() + "/estimates");
      for (Quantity quantity : Quantity.all(fit, curves.t1(), curves.t2())) {
        Estimate estimate = fit.estimate(quantity.of());
        Estimates.put(json, quantity.key(), estimate);
        String words = new CurveWords(curves).of(quantity);
        all.add(
            estimate,
            List.of(fit.model().toString(), quantity.key()),
            List.of(CurveWords.label(fit.model()), words));
        if (fit.model() == shown.model()) {
          featured.add(estimate, quantity.key(), words);
        }
      }
    }
    results.table(featured.table("Estimates for " + CurveWords.curve(shown.model()), "Parameter"));
    results.reportTable(all.table("Estimates for every curve", "Curve", "Parameter"));
    all.save(results, "estimates.csv");
  }

  private void saveResiduals(GrowthFit shown) {
    double[] fitted = fish.fitted(shown.curve());
    double[] residuals = fish.residuals(fitted, error);
    OutlierWarning.add(
        results, residuals, shown.model().parameters(), i -> "line " + fish.table().line(i));
    results.csv(
        "residuals.csv",
        List.of("model", "age", "length", "fitted", "residual", "line"),
        rows -> {
          for (int i = 0; i < fish.size(); i++) {
            rows.add(
                shown.model().toString(),
                fish.ages()[i],
                fish.lengths()[i],
                fitted[i],
                residuals[i],
                fish.table().line(i));
          }
        });
  }

  private static String names(Stream<GrowthFit> fits) {
    return fits.map(fit -> CurveWords.name(fit.model())).collect(joining(", "));
  }
}
