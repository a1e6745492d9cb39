package dev.smolt.report.internal.temperature;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.summarizingDouble;

import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.smolt.data.internal.temperature.Span;
import dev.smolt.data.internal.temperature.TemperatureLog;
import dev.smolt.data.internal.temperature.TemperatureLog.Day;
import dev.smolt.data.internal.temperature.TemperatureLog.Source;
import dev.smolt.data.internal.temperature.TemperatureSettings;
import dev.smolt.data.internal.text.Numbers;
import dev.smolt.report.internal.figure.Axis;
import dev.smolt.report.internal.figure.Colour;
import dev.smolt.report.internal.figure.Plot;
import dev.smolt.report.internal.output.Results;
import dev.smolt.report.internal.output.TextTable;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;

/** What was read from a temperature file. */
public final class TemperatureResults {
  private static final int MOST_DAYS_BY_MONTH = 400;

  private TemperatureResults() {}

  /** A summary, the daily means and their plot. */
  public static Results of(TemperatureLog log) {
    List<Day> days = log.days();
    Day coldest = Collections.min(days, Comparator.comparingDouble(Day::meanC));
    Day warmest = Collections.max(days, Comparator.comparingDouble(Day::meanC));
    int filled = log.filledGaps().stream().mapToInt(Span::days).sum();
    int missing = log.longGaps().stream().mapToInt(Span::days).sum();
    Span whole = new Span(days.get(0).date(), days.get(days.size() - 1).date());
    Results results = new Results("Water temperature: " + log.file().getFileName());
    results.answer(
        "The water's mean temperature is %s °C, over %s from %s to %s. The coldest day is %s (%s °C), and the warmest %s (%s °C)."
            .formatted(
                Numbers.fixed(log.meanC(), 2),
                Numbers.count(days.size(), "day"),
                whole.from(),
                whole.to(),
                coldest.date(),
                Numbers.fixed(coldest.meanC(), 1),
                warmest.date(),
                Numbers.fixed(warmest.meanC(), 1)));
    results.finding(
        "Days filled in short gaps: %s. Missing in long gaps: %s. With implausible readings: %s."
            .formatted(
                Numbers.count(filled),
                Numbers.count(missing),
                Numbers.count(log.implausibleDays().size())));
    explain(log, results);
    results
        .detail("Data", log.file())
        .json()
        .put("days", days.size())
        .put("mean_c", log.meanC())
        .put("min_c", coldest.meanC())
        .put("max_c", warmest.meanC())
        .put("from", whole.from().toString())
        .put("to", whole.to().toString())
        .put("days_filled", filled)
        .put("days_missing", missing);
    putSpans(results, "filled_gaps", log.filledGaps());
    putSpans(results, "long_gaps", log.longGaps());
    putSpans(results, "implausible", Span.of(log.implausibleDays()));
    results.table(byPeriod(days, whole.days() <= MOST_DAYS_BY_MONTH));
    results.csv(
        "daily.csv",
        List.of("date", "mean_c", "readings", "source"),
        rows -> {
          for (Day day : days) {
            String source = day.source().name().toLowerCase(Locale.ROOT);
            rows.add(day.date().toString(), day.meanC(), day.readings(), source);
          }
        });
    return results.figure("temperature", "Daily mean water temperature.", () -> plot(log, whole));
  }

  private static void explain(TemperatureLog log, Results results) {
    TemperatureSettings rules = log.settings();
    results
        .basis(
            "The data are those of %s. Each value is a day's mean, or the middle of its least and greatest where the file has no more, so the water is warmer for part of each day."
                .formatted(log.file().getFileName()))
        .basis(
            "Readings over %s °C, and days that span more than %s °C, are left out as implausible. Gaps of up to %s are filled along a straight line."
                .formatted(
                    Numbers.plain(rules.maxC()),
                    Numbers.plain(rules.maxSwingC()),
                    Numbers.count(rules.maxGapDays(), "day")))
        .basis(
            "The mean is that of the days that have a value. Where they are not whole years, it is not the yearly mean.");
  }

  private static void putSpans(Results results, String key, List<Span> spans) {
    ArrayNode list = results.json().putArray(key);
    for (Span span : spans) {
      list.addObject()
          .put("from", span.from().toString())
          .put("to", span.to().toString())
          .put("days", span.days());
    }
  }

  private static TextTable byPeriod(List<Day> days, boolean monthly) {
    DateTimeFormatter period =
        DateTimeFormatter.ofPattern(monthly ? "uuuu-MM" : "uuuu", Locale.ROOT);
    TextTable table =
        new TextTable(
            "Daily means (°C)", monthly ? "Month" : "Year", "Days", "Mean", "Lowest", "Highest");
    days.stream()
        .collect(
            groupingBy(d -> period.format(d.date()), TreeMap::new, summarizingDouble(Day::meanC)))
        .forEach(
            (name, means) ->
                table.row(
                    name,
                    means.getCount(),
                    Numbers.fixed(means.getAverage(), 1),
                    Numbers.fixed(means.getMin(), 1),
                    Numbers.fixed(means.getMax(), 1)));
    return table;
  }

  private static Plot plot(TemperatureLog log, Span whole) {
    long first = whole.from().toEpochDay();
    double[] dates = Plot.spaced((double) first, (double) whole.to().toEpochDay(), whole.days());
    double[] means = new double[dates.length];
    Arrays.fill(means, Double.NaN);
    log.days().forEach(day -> means[(int) (day.date().toEpochDay() - first)] = day.meanC());
    Plot plot = new Plot(Axis.of("Date").dates(), Axis.of("Water temperature (°C)"));
    for (Span gap : log.longGaps()) {
      plot.shade(
          "Long gap", epochDay(gap.from()) - 0.5, epochDay(gap.to()) + 0.5, Colour.LIGHT_GREY);
    }
    plot.line("Daily mean", dates, means, Colour.BLUE.solid());
    List<Day> filled = log.days().stream().filter(day -> day.source() == Source.FILLED).toList();
    return filled.isEmpty()
        ? plot
        : plot.points(
            "Filled",
            filled.stream().mapToDouble(day -> epochDay(day.date())).toArray(),
            filled.stream().mapToDouble(Day::meanC).toArray(),
            Colour.VERMILION.solid());
  }

  private static double epochDay(LocalDate date) {
    return (double) date.toEpochDay();
  }
}
