package dev.smolt.report.internal.population;

import static dev.smolt.report.internal.population.Words.fish;

import dev.smolt.data.internal.text.Numbers;
import dev.smolt.models.population.Series;
import dev.smolt.report.internal.output.Results;
import dev.smolt.report.internal.output.TextTable;
import dev.smolt.studies.internal.population.Forecast;
import dev.smolt.studies.internal.population.Projected;
import dev.smolt.studies.internal.population.Year;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/** A few of the years, for people to read. */
record YearTables(Projected projected) {
  private static final int MOST_STEPS = 6;

  void addTo(Results results) {
    List<Forecast> forecasts = projected.forecasts();
    for (int i = 0; i < forecasts.size(); i++) {
      String title =
          forecasts.size() == 1 ? "Median females" : Words.NAMES.get(i) + ", median females";
      results.table(table(title, forecasts.get(i).years(), Numbers::percent));
    }
    projected
        .change()
        .ifPresent(
            change ->
                results.table(
                    table(
                        "Changed less baseline, run by run",
                        change.difference(),
                        share -> Words.points(share) + "%")));
  }

  private static TextTable table(String title, List<Year> years, DoubleFunction<String> chance) {
    TextTable table =
        new TextTable(
            title,
            "Year",
            "Fry",
            "Smolts",
            "Adults",
            "Adults, 2.5%",
            "Adults, 97.5%",
            "Residents",
            "Quasi-extinct");
    int step =
        IntStream.of(1, 2, 5, 10, 20, 50, 100, 200)
            .filter(round -> round * MOST_STEPS >= years.size())
            .findFirst()
            .orElseThrow();
    for (Year year : years) {
      if (year.year() % step == 0
          || year.year() == years.get(0).year()
          || year.year() == years.get(years.size() - 1).year()) {
        table.row(
            year.year(),
            fish(year.of(Series.FRY).median()),
            fish(year.of(Series.SMOLTS).median()),
            fish(year.of(Series.ADULTS).median()),
            fish(year.of(Series.ADULTS).low()),
            fish(year.of(Series.ADULTS).high()),
            fish(year.of(Series.RESIDENTS).median()),
            chance.apply(year.quasiExtinction()));
      }
    }
    return table;
  }
}
