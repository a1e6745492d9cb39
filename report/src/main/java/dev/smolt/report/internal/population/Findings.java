package dev.smolt.report.internal.population;

import static dev.smolt.report.internal.population.Words.fish;
import static dev.smolt.report.internal.population.Words.range;
import static dev.smolt.report.internal.population.Words.signed;

import dev.smolt.data.internal.text.Numbers;
import dev.smolt.models.population.Population;
import dev.smolt.models.population.Series;
import dev.smolt.report.internal.output.Results;
import dev.smolt.studies.internal.population.Band;
import dev.smolt.studies.internal.population.Evolution;
import dev.smolt.studies.internal.population.Forecast;
import dev.smolt.studies.internal.population.Projected;
import dev.smolt.studies.internal.population.Year;
import java.util.List;

/** The sentences on which a decision would rest. */
record Findings(Projected projected) {
  /** A smaller share of R0 is not worth a date. */
  private static final double LEAST_GAIN = 0.005;

  void addTo(Results results) {
    List<Forecast> forecasts = projected.forecasts();
    for (int i = 0; i < forecasts.size(); i++) {
      Forecast forecast = forecasts.get(i);
      String head = forecasts.size() == 1 ? "" : Words.NAMES.get(i) + ". ";
      if (forecasts.size() == 1) {
        results.answer(spawners(forecast) + " " + risk(forecast)).finding(withMales(forecast));
      } else {
        results.finding(
            head + String.join(" ", spawners(forecast), withMales(forecast), risk(forecast)));
      }
      boolean isLost = forecast.last().extinction() > 0.5;
      results.finding(head + r0(forecast));
      forecast
          .evolution()
          .ifPresent(evolution -> results.finding(head + evolution(evolution, isLost)));
    }
    projected
        .change()
        .ifPresent(change -> results.answer(both(change)).finding(difference(change)));
  }

  private static String spawners(Forecast forecast) {
    Year last = forecast.last();
    Band adults = last.of(Series.ADULTS);
    Band residents = last.of(Series.RESIDENTS);
    String atHome =
        residents.high() > 0
            ? ", and %s spawn as residents (%s)"
                .formatted(fish(residents.median()), range(residents))
            : "";
    return "In year %d, a median of %s females return from the sea (95%% of runs: %s)%s."
        .formatted(last.year(), fish(adults.median()), range(adults), atHome);
  }

  private static String withMales(Forecast forecast) {
    Year last = forecast.last();
    Year first = forecast.years().get(0);
    double femaleShare = forecast.future().population().femaleShare();
    return "With the males, that is %s spawners in year %d, against %s in year %d."
        .formatted(
            fish(last.of(Series.SPAWNERS).median() / femaleShare),
            last.year(),
            fish(first.of(Series.SPAWNERS).median() / femaleShare),
            first.year());
  }

  private String both(Projected.Change change) {
    Year changed = change.forecast().last();
    Year baseline = projected.baseline().last();
    Band with = changed.of(Series.SPAWNERS);
    Band without = baseline.of(Series.SPAWNERS);
    return "With the change, a median of %s females spawn in year %d (95%% of runs: %s), against %s without it (%s). By then, a year with too few spawners has come in %s with the change, and in %s without."
        .formatted(
            fish(with.median()),
            changed.year(),
            range(with),
            fish(without.median()),
            range(without),
            ofRuns(changed.quasiExtinction()),
            ofRuns(baseline.quasiExtinction()));
  }

  private String risk(Forecast forecast) {
    Population population = forecast.future().population();
    Year last = forecast.last();
    String when =
        forecast.years().stream()
            .filter(year -> year.extinction() >= 0.5)
            .findFirst()
            .map(year -> "; the median run has lost its last fish by year " + year.year())
            .orElse("");
    String lost =
        last.extinction() > 0
            ? " The population has died out in " + ofRuns(last.extinction()) + when + "."
            : "";
    return "Quasi-extinction, a year with under %s female spawners, has come by then in %s.%s"
        .formatted(
            Numbers.plain(population.quasiExtinctionSpawners()),
            ofRuns(last.quasiExtinction()),
            lost);
  }

  private static String r0(Forecast forecast) {
    String first = Numbers.significant(forecast.firstR0(), 3);
    String last = Numbers.significant(forecast.lastR0(), 3);
    String values =
        first.equals(last) ? first : first + " at the start and " + last + " in the last year";
    String meaning =
        forecast.lastR0() < 1 && !last.equals("1.00")
            ? " Under 1, such fish do not replace themselves at any density."
            : "";
    return "With average weather, no crowding and no evolution, the cohort's R0 is %s.%s%s"
        .formatted(values, meaning, inRealYears(forecast));
  }

  /** An average year has no extremes, so it can be far kinder than any real one. */
  private static String inRealYears(Forecast forecast) {
    Band r0 = forecast.years().get(0).of(Series.R0);
    return forecast.record().used().size() < 2 || Double.isNaN(r0.mean())
        ? ""
        : " In the real years, that of the first year's fry has a mean of %s (95%% of runs: %s to %s)."
            .formatted(
                Numbers.significant(r0.mean(), 3),
                Numbers.significant(r0.low(), 3),
                Numbers.significant(r0.high(), 3));
  }

  private String evolution(Evolution evolution, boolean isLost) {
    if (evolution.bestR0() <= (1 + LEAST_GAIN) * evolution.firstR0()) {
      return "Evolution has next to nothing to gain: in the last year's river, no nearby shift of the thresholds gives %s more eggs."
          .formatted(Numbers.percent(LEAST_GAIN));
    }
    String gain =
        "In the last year's river, moving the thresholds' shift from %s to %s mm would raise R0 from %s to %s."
            .formatted(
                Numbers.fixed(evolution.firstShiftMm(), 1),
                Numbers.fixed(evolution.bestShiftMm(), 1),
                Numbers.significant(evolution.firstR0(), 3),
                Numbers.significant(evolution.bestR0(), 3));
    String end = "by year " + projected.horizon().lastYear();
    if (evolution.halfway().isEmpty()) {
      return gain
          + " Evolution has not won half of that "
          + end
          + (isLost ? ", and most runs die out first." : ".");
    }
    Year half = evolution.halfway().get();
    Year reached = evolution.nearlyThere().orElse(half);
    return "%s Evolution wins half of that by year %d, %s. By year %d, quasi-extinction has come in %s."
        .formatted(
            gain,
            half.year(),
            evolution.nearlyThere().isPresent()
                ? "and nine tenths by year " + reached.year()
                : "but not nine tenths " + end,
            reached.year(),
            ofRuns(reached.quasiExtinction()));
  }

  private String difference(Projected.Change change) {
    Year last = change.difference().get(change.difference().size() - 1);
    Band spawners = last.of(Series.SPAWNERS);
    return "With the same luck, the change makes a difference of %s female spawners in year %d (95%% of runs: %s), and of %s percentage points in the chance of quasi-extinction. Over all years together, it leaves fewer spawners in %s."
        .formatted(
            signed(spawners.median(), fish(spawners.median())),
            last.year(),
            range(spawners),
            Words.points(last.quasiExtinction()),
            ofRuns(change.chanceOfLoss()));
  }

  /** A share of the runs, with no more certainty than they can give. */
  private String ofRuns(double share) {
    int runs = projected.horizon().runs();
    if (runs == 1) {
      return share > 0 ? "the one run" : "no run";
    }
    return (share == 0 ? "none" : share == 1 ? "all" : Numbers.percent(share))
        + " of the "
        + Numbers.count(runs, "run");
  }
}
