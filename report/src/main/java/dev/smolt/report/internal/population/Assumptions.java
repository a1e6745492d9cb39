package dev.smolt.report.internal.population;

import dev.smolt.data.internal.text.Numbers;
import dev.smolt.models.lifehistory.LifeHistory;
import dev.smolt.models.population.Future;
import dev.smolt.models.population.Population;
import dev.smolt.report.internal.lifehistory.DoubtWords;
import dev.smolt.report.internal.output.Results;
import dev.smolt.scenarios.Scenario;
import dev.smolt.studies.internal.population.Alternative;
import dev.smolt.studies.internal.population.ByYear;
import dev.smolt.studies.internal.population.Forecast;
import dev.smolt.studies.internal.population.Projected;
import dev.smolt.studies.internal.population.ProjectionStudy;
import dev.smolt.studies.internal.population.RealYears;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** What a projection took for granted, what was done about gaps, and the reasons to doubt it. */
record Assumptions(ProjectionStudy study, Projected projected) {
  private static final double HOT_C = 22;
  private static final int YEARS_NAMED = 8;

  void addTo(Results results) {
    results.basis(
        "It follows %s of the population, each with its own luck, for %s. A chance is a share of those runs; it is what these values imply, and no forecast."
            .formatted(
                Numbers.count(projected.horizon().runs(), "simulated run"),
                Numbers.count(projected.horizon().years(), "year")));
    results.basis(start());
    projected.forecasts().stream()
        .map(Forecast::record)
        .map(Assumptions::weather)
        .distinct()
        .forEach(results::basis);
    assumed(results);
    warnings(results);
    if (any(forecast -> forecast.future().population().density().crowding() > 0)) {
      results.basis(
          "The rules give the most eggs to uncrowded fish. Where crowding slows growth, those need not be the rules that evolve.");
    }
    results.detail("Seed", projected.horizon().seed());
    results.detail("Broods followed", Numbers.count(projected.broods()));
    byYear(results);
  }

  private String start() {
    Future future = projected.baseline().future();
    String why =
        future.population().startFry().isPresent()
            ? "as population.start_fry says"
            : future.startFry() == projected.equilibriumFry()
                ? "the equilibrium in average years"
                : "a tenth of the capacity (assumed), as R0 is too low to keep up so many; population.start_fry sets another start";
    return "Counts are of females. Year %d and each year before it have %s fry, %s."
        .formatted(projected.horizon().firstYear(), Words.fish(future.startFry()), why);
  }

  private static String weather(RealYears record) {
    List<Integer> used = record.used();
    if (used.isEmpty()) {
      return record.leftOut().isEmpty()
          ? "There is no record of real years, so every year has the same weather."
          : "No calendar year has half of its days in each of the river's files, so every year has the average weather.";
    }
    String filled =
        record.filledDays() == 0
            ? ""
            : " On %s without a value, they have the average year's."
                .formatted(Numbers.count(record.filledDays(), "day"));
    String leftOut =
        record.leftOut().isEmpty()
            ? ""
            : " Left out, as a file lacks half of the days: %s."
                .formatted(Numbers.some(record.leftOut(), YEARS_NAMED));
    return "Each run goes round %s from %d to %d in order, from a random start.%s%s"
        .formatted(
            Numbers.count(used.size(), "real year"),
            used.get(0),
            used.get(used.size() - 1),
            filled,
            leftOut);
  }

  private void assumed(Results results) {
    Population usual = Population.DEFAULT;
    List<String> assumed = new ArrayList<>();
    if (isLeftOut("sea_years")) {
      assumed.add(
          "half of the adults come back after one year and half after two (population.sea_years)");
    }
    if (isLeftOut("quasi_extinction_spawners")) {
      assumed.add(
          "quasi-extinction is a year with under %s female spawners (population.quasi_extinction_spawners)"
              .formatted(Numbers.plain(usual.quasiExtinctionSpawners())));
    }
    if (isLeftOut("ocean_sd")) {
      assumed.add(
          "every year at sea is alike (population.ocean_sd), though real seas vary and that adds risk");
    }
    if (!assumed.isEmpty()) {
      results.basis("Assumed, until you set them: " + String.join("; ", assumed) + ".");
    }
    if (isLeftOut("fry_capacity")) {
      results.warning(
          "The river's room for fry is assumed to be %s females. The counts and the chance of quasi-extinction rest on that; set population.fry_capacity."
              .formatted(Words.fish(usual.density().fryCapacity())));
    }
  }

  private void warnings(Results results) {
    LifeHistory river = baseline().parameters();
    DoubtWords.of(projected.doubts(), river, results).forEach(results::warning);
    if (river.fishAreAlike()) {
      results.warning(
          "The fish are all alike, so a whole brood makes one choice, and results jump with small changes. Let them vary with variation.growth_cv or variation.threshold_sd_mm.");
    }
    if (any(forecast -> forecast.years().get(0).quasiExtinction() > 0.5)) {
      results.warning(
          "Most runs have too few spawners from the first year on. Check population.fry_capacity, population.start_fry and population.quasi_extinction_spawners.");
    }
    boolean toldOfHeat =
        baseline().warnings().stream().anyMatch(warning -> warning.contains("by_temperature"));
    projected.forecasts().stream()
        .mapToDouble(forecast -> forecast.future().warmestHarmlessC())
        .filter(celsius -> celsius > HOT_C && !toldOfHeat)
        .max()
        .ifPresent(
            celsius ->
                results.warning(
                    "In these years the stream reaches %s °C, and heat kills no fish; set survival.by_temperature."
                        .formatted(Numbers.fixed(celsius, 1))));
  }

  /** Keeps the changes with the results, since the scenarios do not hold them. */
  private void byYear(Results results) {
    List<Alternative> futures = study.alternatives();
    if (futures.stream().allMatch(future -> future.byYear().isEmpty())) {
      return;
    }
    results.csv(
        "changes-by-year.csv",
        List.of("future", "year", "last_year", "key", "value"),
        rows -> {
          for (int i = 0; i < futures.size(); i++) {
            for (ByYear row : futures.get(i).byYear()) {
              for (String assignment : row.assignments()) {
                String[] parts = assignment.split("=", 2);
                rows.add(Words.KEYS.get(i), row.from(), row.to(), parts[0], parts[1]);
              }
            }
          }
        });
  }

  private boolean isLeftOut(String key) {
    return baseline().originOf("population." + key).isEmpty();
  }

  private boolean any(Predicate<Forecast> test) {
    return projected.forecasts().stream().anyMatch(test);
  }

  private Scenario<LifeHistory> baseline() {
    return study.alternatives().get(0).scenario();
  }
}
