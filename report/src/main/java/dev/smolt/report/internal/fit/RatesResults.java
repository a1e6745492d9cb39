package dev.smolt.report.internal.fit;

import static dev.smolt.report.internal.fit.ScenarioToml.number;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.smolt.data.internal.fish.SeasonStarts;
import dev.smolt.data.internal.fish.TaggedFish;
import dev.smolt.data.internal.text.Numbers;
import dev.smolt.fitting.Estimate;
import dev.smolt.fitting.RatesFit;
import dev.smolt.fitting.Recapture;
import dev.smolt.models.Check;
import dev.smolt.models.SeasonalGrowth;
import dev.smolt.report.internal.figure.Axis;
import dev.smolt.report.internal.figure.Bars;
import dev.smolt.report.internal.figure.Colour;
import dev.smolt.report.internal.figure.Figure;
import dev.smolt.report.internal.figure.Plot;
import dev.smolt.report.internal.output.Results;
import dev.smolt.report.internal.output.TextTable;
import dev.smolt.report.internal.scenario.KeyWords;
import java.time.MonthDay;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Seasonal growth rates and the daily growth SD of tagged fish. */
public final class RatesResults {
  static final DateTimeFormatter MONTH_DAY = DateTimeFormatter.ofPattern("MMM d", Locale.ROOT);

  private final TaggedFish fish;
  private final Map<String, MonthDay> seasons;
  private final List<String> names;
  private final RatesFit fit;
  private final List<Estimate> rates;
  private final Estimate dailySd;
  private final double[] residuals;
  private final Results results;

  private RatesResults(TaggedFish fish, Map<String, MonthDay> seasons, RatesFit fit) {
    this.fish = fish;
    this.seasons = seasons;
    names = fish.dated() ? List.copyOf(seasons.keySet()) : List.of("all_year");
    this.fit = fit;
    rates = IntStream.range(0, names.size()).mapToObj(fit::rate).toList();
    dailySd = fit.dailySd();
    residuals = fit.standardisedResiduals();
    results = new Results("Growth rates: " + fish.file().getFileName());
  }

  /**
   * The results of a fit, with seasons by name and first day. Fish without dates get one rate for
   * all.
   */
  public static Results of(
      TaggedFish fish,
      Map<String, MonthDay> seasons,
      double measurementSd,
      RatesFit fit,
      long seed) {
    RatesResults rates = new RatesResults(fish, seasons, fit);
    rates.describe(measurementSd);
    rates.listRates();
    rates.saveResiduals();
    rates.addToml();
    rates.addDraws(seed);
    rates.addFigure();
    return rates.results;
  }

  private String answer() {
    List<Integer> rising =
        IntStream.range(0, names.size())
            .filter(season -> !Double.isNaN(rates.get(season).value()))
            .boxed()
            .sorted(Comparator.comparingDouble(season -> rates.get(season).value()))
            .toList();
    int fastest = rising.get(rising.size() - 1);
    int slowest = rising.get(0);
    return fastest == slowest
        ? "Length grows each day by %s.".formatted(daily(fastest))
        : "Length grows fastest in %s, each day by %s, and slowest in %s, by %s."
            .formatted(
                KeyWords.name(names.get(fastest)),
                daily(fastest),
                KeyWords.name(names.get(slowest)),
                daily(slowest));
  }

  private String daily(int season) {
    return Estimates.inWords(rates.get(season), rate -> Numbers.significant(100 * rate, 3) + "%");
  }

  private void describe(double measurementSd) {
    results.answer(answer());
    DataWords.add(
            results, fish.file(), Numbers.count(residuals.length, "recapture"), fish.omissions())
        .basis(
            "Each day, length grows by its season's share, with normal noise. The rates are fitted by weighted least squares, and are the same at every length, age and temperature.")
        .basis(
            "The seasons' dates are assumed and not fitted, as is an SD of %s in a measured length."
                .formatted(Numbers.plain(measurementSd)))
        .basis(
            "The intervals come from the linearised fit, and take recaptures to be independent, so they leave out how years differ.");
    results.finding(
        "From %s, the SD of one day's growth%s is %s."
            .formatted(
                Numbers.count(residuals.length, "recapture"),
                DataWords.unit(fish.lengthUnit()),
                Estimates.inWords(dailySd)));
    if (measurementSd == 0) {
      results.finding(
          "That counts errors of measurement as growth; --measurement-sd takes them out.");
    } else if (dailySd.value() == 0) {
      results.warning("--measurement-sd explains all the scatter, so the daily SD is 0.");
    }
    int fitted = (int) rates.stream().filter(rate -> !Double.isNaN(rate.value())).count();
    OutlierWarning.add(results, residuals, fitted, i -> fish.sources().get(i).place());
    TangledSeasons.warn(results, names, fit::correlation);
    results
        .detail("Data", fish.file())
        .detail("SD of a measurement", Numbers.plain(measurementSd))
        .json()
        .put("n", residuals.length)
        .put("length_unit", fish.lengthUnit().map(String::valueOf).orElse(null))
        .put("daily_sd_mm", dailySd.value() * ScenarioToml.millimetres(fish.lengthUnit()));
    Estimates.put(results.json(), "daily_sd", dailySd);
  }

  private void listRates() {
    TextTable table =
        new TextTable(
            "Specific growth in length, per day",
            List.of("Season", "From", "Fish-days", "Rate", "SE", "95% from", "to"));
    Estimates estimates = new Estimates("parameter");
    ObjectNode json = results.json().putObject("seasons");
    for (int season = 0; season < names.size(); season++) {
      String name = names.get(season);
      String from = MONTH_DAY.format(seasons.getOrDefault(name, MonthDay.of(1, 1)));
      Estimate rate = rates.get(season);
      double days = fit.fishDays(season);
      table.row(
          label(name),
          from,
          Numbers.fixed(days, 0),
          rate.value(),
          rate.standardError(),
          rate.lower(),
          rate.upper());
      estimates.add(rate, name, label(name));
      Estimates.put(json, name, rate);
      json.withObjectProperty(name).put("from", from).put("fish_days", days);
      if (days == 0) {
        results.warning(
            "No fish was at large in " + name + ", so it has no rate, and the TOML omits it.");
      }
    }
    estimates.add(dailySd, "daily_sd", "SD of a day's growth");
    estimates.save(results.table(table), "estimates.csv");
  }

  private void saveResiduals() {
    results.csv(
        "residuals.csv",
        List.of(
            "first_date",
            "days",
            "first_length",
            "second_length",
            "expected",
            "residual_sds",
            "tag",
            "first_line",
            "second_line"),
        rows -> {
          double[] expected = fit.expectedLengths();
          for (int i = 0; i < expected.length; i++) {
            Recapture r = fish.recaptures().get(i);
            String date = fish.dated() ? r.firstDate().toString() : null;
            TaggedFish.Source source = fish.sources().get(i);
            rows.add(
                date,
                r.days(),
                r.firstLength(),
                r.secondLength(),
                expected[i],
                residuals[i],
                source.tag(),
                source.firstLine(),
                source.secondLine());
          }
        });
  }

  private void addToml() {
    double sdMm = dailySd.value() * ScenarioToml.millimetres(fish.lengthUnit());
    List<String> lines =
        new ArrayList<>(
            List.of("[growth]", "daily_sd_mm = " + number(sdMm), "", "[growth.seasons]"));
    // A usual season that has no rate keeps the one that the scenario gives it.
    if (!seasons.equals(SeasonStarts.parse(List.of()))
        || rates.stream().noneMatch(rate -> Double.isNaN(rate.value()))) {
      lines.add("replace = true");
    }
    seasons.forEach(
        (name, start) -> {
          double rate = rates.get(fish.dated() ? names.indexOf(name) : 0).value();
          if (!Double.isNaN(rate)) {
            lines.add(
                "%s = { from = \"%s\", rate = %s }"
                    .formatted(name, MONTH_DAY.format(start), number(rate)));
          }
        });
    ScenarioToml.add(results, "rates.toml", fish.lengthUnit(), String.join("\n", lines) + "\n");
  }

  private void addDraws(long seed) {
    Map<String, ToDoubleFunction<double[]>> columns = new LinkedHashMap<>();
    for (String name : seasons.keySet()) {
      int season = fish.dated() ? names.indexOf(name) : 0;
      if (!Double.isNaN(rates.get(season).value())) {
        columns.put("growth.seasons." + name + ".rate", draw -> draw[season]);
      }
    }
    double mm = ScenarioToml.millimetres(fish.lengthUnit());
    columns.put("growth.daily_sd_mm", draw -> draw[names.size()] * mm);
    ScenarioToml.addDraws(
        results,
        seed,
        List.copyOf(columns.keySet()),
        fit.draws(ScenarioToml.DRAWS, seed).stream()
            .map(
                draw -> columns.values().stream().mapToDouble(c -> c.applyAsDouble(draw)).toArray())
            .toList(),
        draw ->
            IntStream.range(0, draw.length - 1)
                .forEach(
                    i ->
                        Check.between(
                            "rate", draw[i], -SeasonalGrowth.MAX_RATE, SeasonalGrowth.MAX_RATE)));
  }

  private void addFigure() {
    String spread =
        "Each fish's second length less the expected, in SDs: the spread should be even."
            + Scatter.note(fish.recaptures().size());
    if (rates.stream().filter(rate -> !Double.isNaN(rate.value())).count() > 1) {
      results.figure(
          "rates",
          "(a) Specific growth rates, with 95% intervals. (b) " + spread,
          () -> Figure.row(bySeason(), byDaysAtLarge()));
    } else {
      results.figure("rates", spread, this::byDaysAtLarge);
    }
  }

  private Bars bySeason() {
    List<String> labels = names.stream().map(RatesResults::label).toList();
    return new Bars("Season", labels, Axis.of("Growth in length, per day").percent())
        .series(
            "", each(Estimate::value), Colour.SKY, each(Estimate::lower), each(Estimate::upper));
  }

  private Plot byDaysAtLarge() {
    double[] days = fish.recaptures().stream().mapToDouble(Recapture::days).toArray();
    Plot spread = new Plot("Days at large", "Residual (SDs)").horizontalLine("", 0);
    return Scatter.add(spread, "", days, residuals, Colour.BLUE.solid());
  }

  /** A season's name in a table or on an axis. */
  static String label(String season) {
    return KeyWords.raised(KeyWords.name(season));
  }

  private double[] each(ToDoubleFunction<Estimate> part) {
    return rates.stream().mapToDouble(part).toArray();
  }
}
