package dev.smolt.report.internal.fit;

import static dev.smolt.report.internal.fit.ScenarioToml.number;

import dev.smolt.data.internal.fish.Smolts;
import dev.smolt.data.internal.text.BadInputException;
import dev.smolt.data.internal.text.Numbers;
import dev.smolt.fitting.Estimate;
import dev.smolt.fitting.SurvivalFit;
import dev.smolt.fitting.SurvivalFit.Release;
import dev.smolt.models.BadParameterException;
import dev.smolt.models.OceanSurvival;
import dev.smolt.report.internal.figure.Axis;
import dev.smolt.report.internal.figure.Colour;
import dev.smolt.report.internal.figure.Plot;
import dev.smolt.report.internal.output.Results;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Logistic ocean survival by length, perhaps rescaled to a survival known at one length. */
public final class SurvivalResults {
  private static final int CURVE_POINTS = 101;
  private static final int SHOWN_BINS = 12;
  private static final int FEW_EVENTS = 10;
  private static final double OVERDISPERSED = 2;

  /** A survival known from elsewhere, at a length in the data's unit. */
  public record Known(double survival, double length) {
    /** Checks both. */
    public Known {
      if (!(survival > 0 && survival <= 1)) {
        throw new BadInputException(
            "--known-survival is " + survival + "; it must be above 0 and at most 1 (6% is 0.06)");
      }
      if (!(length > 0 && Double.isFinite(length))) {
        throw new BadInputException("--at-length is " + length + "; it must be above 0");
      }
    }

    double scaleOf(double intercept, double slope) {
      return survival * (1 + Math.exp(-intercept - slope * length));
    }
  }

  private final Smolts smolts;
  private final SurvivalFit fit;
  private final double scale;
  private final double[] lengths;
  private final Results results;

  private SurvivalResults(Smolts smolts, SurvivalFit fit, @Nullable Known known) {
    this.smolts = smolts;
    this.fit = fit;
    scale = known == null ? 1 : known.survival / fit.survivalAt(known.length).value();
    DoubleSummaryStatistics range =
        smolts.releases().stream().mapToDouble(Release::length).summaryStatistics();
    lengths = Plot.spaced(range.getMin(), range.getMax(), CURVE_POINTS);
    results = new Results("Ocean survival: " + smolts.file().getFileName());
  }

  /** The results of a fit. */
  public static Results of(Smolts smolts, SurvivalFit fit, @Nullable Known known, long seed) {
    SurvivalResults survival = new SurvivalResults(smolts, fit, known);
    survival.describe(known);
    survival.warn(known);
    survival.listEstimates();
    survival.addToml(known, seed);
    return survival.results.figure(
        "survival",
        "The share that returned, in bins of length, and the fitted curve with its 95% interval.",
        survival::plot);
  }

  private void describe(@Nullable Known known) {
    double shortest = lengths[0];
    double longest = lengths[CURVE_POINTS - 1];
    String unit = smolts.lengthUnit().map(given -> " " + given).orElse("");
    results.answer(
        "A smolt's chance of returning goes from %s at a length of %s%s to %s at %s%s."
            .formatted(
                Estimates.inWords(fit.survivalAt(shortest), Numbers::percent),
                Numbers.plain(shortest),
                unit,
                Estimates.inWords(fit.survivalAt(longest), Numbers::percent),
                Numbers.plain(longest),
                unit));
    String used =
        "%s smolts, of which %s returned"
            .formatted(Numbers.count(smolts.released()), Numbers.count(smolts.returned()));
    DataWords.add(results, smolts.file(), used, smolts.omissions())
        .basis(
            "The log odds of return are a straight line in length, fitted by maximum likelihood. A fish that came back unseen counts as dead, and the curve says little beyond these lengths.")
        .basis(
            "The intervals are Wald's, and take the fish to be independent, so they leave out how years at sea differ.");
    if (known != null) {
      results.basis(
          "The known survival is taken as exact. The answer is the curve before it is rescaled to meet that.");
      results.finding(
          "Multiplied by %s, the curve meets the known survival of %s at length %s%s."
              .formatted(
                  Numbers.significant(scale, 4),
                  Numbers.percent(known.survival),
                  Numbers.plain(known.length),
                  unit));
    }
    results
        .detail("Data", smolts.file())
        .json()
        .put("n", smolts.released())
        .put("returned", smolts.returned())
        .put("length_unit", smolts.lengthUnit().map(String::valueOf).orElse(null))
        .put("intercept", fit.intercept().value())
        .put("slope", fit.slope().value())
        .put("scale", scale)
        .put("deviance", fit.deviance());
  }

  private void warn(@Nullable Known known) {
    if (Math.min(smolts.returned(), smolts.released() - smolts.returned()) < FEW_EVENTS) {
      results.warning("Under 10 fish had the rarer fate, so the intervals are only rough.");
    }
    if (smolts.binned() && fit.dispersion() > OVERDISPERSED) {
      results.warning(
          "The bins have %s times the variance that chance would give, so the intervals are too narrow."
              .formatted(Numbers.significant(fit.dispersion(), 2)));
    }
    if (known != null && (known.length < lengths[0] || known.length > lengths[CURVE_POINTS - 1])) {
      results.warning("--at-length is outside the smolts' lengths; is it in the same unit?");
    }
    if (scale * Arrays.stream(along(Estimate::value)).max().orElseThrow() > 1) {
      results.warning("The rescaled curve passes 1 at some of these lengths, and is capped there.");
    }
  }

  private void listEstimates() {
    Estimates estimates = new Estimates("parameter");
    estimates.add(fit.intercept(), "intercept", "Intercept");
    estimates.add(
        fit.slope(),
        "slope",
        "Slope" + smolts.lengthUnit().map(unit -> " (per " + unit + ")").orElse(""));
    Estimates.put(results.json().withObjectProperty("estimates"), "intercept", fit.intercept());
    Estimates.put(results.json().withObjectProperty("estimates"), "slope", fit.slope());
    results.table(estimates.table("Log odds of return = intercept + slope × length", "Parameter"));
    estimates.save(results, "estimates.csv");
    results.csv(
        "survival.csv",
        List.of("length", "fitted", "lower", "upper", "rescaled"),
        rows -> {
          for (double length : lengths) {
            Estimate chance = fit.survivalAt(length);
            rows.add(length, chance.value(), chance.lower(), chance.upper(), rescaled(length));
          }
        });
  }

  private void addToml(@Nullable Known known, long seed) {
    double slopePerMm = fit.slope().value() / ScenarioToml.millimetres(smolts.lengthUnit());
    try {
      var curve = new OceanSurvival.Logistic(scale, fit.intercept().value(), slopePerMm, 1);
      ScenarioToml.add(
          results,
          "ocean.toml",
          smolts.lengthUnit(),
          """
          [ocean]
          survival = { kind = "logistic", scale = %s, intercept = %s, slope = %s, cap = 1 }
          """
              .formatted(number(curve.scale()), number(curve.intercept()), number(slopePerMm)));
      addDraws(known, seed);
    } catch (BadParameterException outOfRange) {
      results.warning(
          "No TOML is written, since a scenario cannot take this curve (%s). Check the units."
              .formatted(outOfRange.getMessage()));
    }
  }

  /** With a known survival, each draw has the scale that takes its own curve through it. */
  private void addDraws(@Nullable Known known, long seed) {
    double mm = ScenarioToml.millimetres(smolts.lengthUnit());
    List<String> keys =
        List.of("ocean.survival.intercept", "ocean.survival.slope", "ocean.survival.scale");
    ScenarioToml.addDraws(
        results,
        seed,
        known == null ? keys.subList(0, 2) : keys,
        fit.draws(ScenarioToml.DRAWS, seed).stream()
            .map(
                d ->
                    known == null
                        ? new double[] {d[0], d[1] / mm}
                        : new double[] {d[0], d[1] / mm, known.scaleOf(d[0], d[1])})
            .toList(),
        d -> new OceanSurvival.Logistic(known == null ? 1 : d[2], d[0], d[1], 1));
  }

  private Plot plot() {
    // The user's own bins are kept apart; single fish are pooled.
    int bins = smolts.binned() && smolts.releases().size() <= 3 * SHOWN_BINS ? 1000 : SHOWN_BINS;
    double[] released = new double[bins];
    double[] meanLength = new double[bins];
    double[] share = new double[bins];
    for (Release release : smolts.releases()) {
      double along = (release.length() - lengths[0]) / (lengths[CURVE_POINTS - 1] - lengths[0]);
      int bin = Math.min(bins - 1, (int) (along * bins));
      released[bin] += release.released();
      meanLength[bin] += release.released() * release.length();
      share[bin] += release.returned();
    }
    Arrays.setAll(meanLength, bin -> meanLength[bin] / released[bin]);
    Arrays.setAll(share, bin -> share[bin] / released[bin]);
    Axis length = Axis.of("Length at release" + DataWords.unit(smolts.lengthUnit()));
    Plot plot =
        new Plot(length, Axis.of("Smolts that returned").percent().fromZero())
            .band("", lengths, along(Estimate::lower), along(Estimate::upper), Colour.BLUE)
            .line("Fitted", lengths, along(Estimate::value), Colour.BLUE.solid())
            .points("Observed", meanLength, share, Colour.BLACK.solid());
    return scale == 1
        ? plot
        : plot.curve("Rescaled", lengths, this::rescaled, Colour.VERMILION.dashed());
  }

  private double rescaled(double length) {
    return Math.min(1, scale * fit.survivalAt(length).value());
  }

  private double[] along(ToDoubleFunction<Estimate> part) {
    return Arrays.stream(lengths).mapToObj(fit::survivalAt).mapToDouble(part).toArray();
  }
}
