package dev.smolt.report.internal.sweep;

import dev.smolt.data.internal.text.BadInputException;
import dev.smolt.data.internal.text.Numbers;
import dev.smolt.report.internal.figure.Axis;
import dev.smolt.report.internal.figure.Bars;
import dev.smolt.report.internal.figure.Colour;
import dev.smolt.report.internal.lifehistory.DoubtWords;
import dev.smolt.report.internal.output.Results;
import dev.smolt.report.internal.output.TextTable;
import dev.smolt.report.internal.scenario.KeyWords;
import dev.smolt.report.internal.scenario.Provenance;
import dev.smolt.studies.Engine;
import dev.smolt.studies.Measure;
import dev.smolt.studies.Outcomes;
import dev.smolt.studies.lifehistory.Solved;
import dev.smolt.studies.sweep.Elasticity;
import dev.smolt.studies.sweep.Sensitivity;
import dev.smolt.studies.sweep.Sensitivity.Effect;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Parameters, ranked by their effect on each result.
 *
 * @param baseline the results of the scenario as it is
 * @param effects for each result, every parameter's effect
 * @param solved a life-history scenario as it is; null for another model
 */
public record ElasticityReport(
    Outcomes baseline, Map<Measure, List<Effect>> effects, @Nullable Solved solved) {
  private static final int MOST_BARS = 20;
  private static final int MOST_CHARTS = 5;
  private static final double NEGLIGIBLE = 5e-4;
  private static final double ROUNDING_MM = 1e-6;
  private static final Pattern AGE = Pattern.compile("_age(\\d+)(_lagoon)?_mm$");
  private static final String ROUGH = "not smooth";
  private static final String ONE_SIDED = "one-sided";

  /** Adds the ranking, its charts and {@code elasticities.csv}. */
  public static void add(Sensitivity found, Engine engine, Results results) {
    new ElasticityReport(found.baseline(), found.effects(), found.solved()).addTo(results);
    found.atZero().forEach(results.json().put("step", found.step()).putArray("at_zero")::add);
    if (!found.atZero().isEmpty()) {
      results.notice("Not ranked, since they are 0: " + String.join(", ", found.atZero()) + ".");
    }
    found.stuck().forEach((key, why) -> results.warning(key + " cannot move either way: " + why));
    results
        .basis(
            "An elasticity is the percent by which a result changes when one parameter is made 1%% larger in size. Each parameter was moved by %s%% each way, with all others held, and the model solved anew."
                .formatted(Numbers.plain(100 * found.step())))
        .basis(
            "That holds only near the scenario's own values. It says nothing of how well a parameter is known, or of how far it could change.");
    results.signOff(
        "From %s, with steps of %s. Backend: %s."
            .formatted(
                Numbers.count(found.solves(), "solve"),
                Numbers.plain(100 * found.step()) + "%",
                Provenance.backend(engine, results)));
  }

  private void addTo(Results results) {
    Measure first =
        effects.keySet().stream()
            .min(Comparator.comparing(measure -> !measure.equals(Measure.COHORT_R0)))
            .orElseThrow(
                () ->
                    new BadInputException(
                        "every result of this scenario is 0, so none has an elasticity; check it with `smolt solve`"));
    results.answer(answer(first));
    results.table(ranking(first));
    degrees(first, results);
    if (shown().size() > 1) {
      results.table(others(first));
    }
    explain(first, results);
    if (solved != null) {
      DoubtWords.of(solved.doubts(), solved.rules().river(), results).forEach(results::warning);
    }
    shown().stream()
        .sorted(Comparator.comparing(measure -> !measure.equals(first)))
        .filter(measure -> strongest(measure, 2).size() > 1)
        .limit(MOST_CHARTS)
        .forEach(
            measure ->
                results.figure(
                    "elasticity-" + measure.name(),
                    MeasureWords.of(measure)
                        + ": the percent change for a change of 1% in each of the parameters that matter most.",
                    () ->
                        chart(
                            measure,
                            strongest(measure, MOST_BARS),
                            "Elasticity (% for a change of 1%)")));
    ElasticityData.add(effects.keySet(), this::ranked, results);
  }

  /** The results for tables and charts: not the thresholds of ages that next to no fish reaches. */
  private List<Measure> shown() {
    return effects.keySet().stream().filter(this::isReached).toList();
  }

  private boolean isReached(Measure measure) {
    Matcher age = AGE.matcher(measure.name());
    return solved == null
        || !age.find()
        || Integer.parseInt(age.group(1)) <= solved.lastAgeReached();
  }

  private boolean isFloor(Measure measure) {
    return solved != null
        && measure.kind() == Measure.Kind.THRESHOLD
        && baseline.number(measure) <= solved.rules().river().grid().min() + ROUNDING_MM;
  }

  /** Says what the tables leave out, and what their notes mean. */
  private void explain(Measure first, Results results) {
    if (solved != null && shown().size() < effects.size()) {
      results.closing(
          "Next to no fish is still undecided after age %d, so later thresholds are left to --json, and to elasticities.csv in --out."
              .formatted(solved.lastAgeReached()));
    }
    Set<String> notes =
        ranked(first).stream().map(ElasticityReport::note).collect(Collectors.toSet());
    if (notes.contains(ROUGH)
        || shown().stream().flatMap(m -> strongest(m, 2).stream()).anyMatch(Effect::isRough)) {
      results.closing(
          "\"Not smooth\" means that a step up and a step down disagree, as where a threshold jumps, so the number is a poor guide: sweep that parameter.");
    }
    if (notes.contains(ONE_SIDED)) {
      results.closing(
          "\"One-sided\" means that only a step one way gave a result, as when a survival is already 1.");
    }
  }

  private String answer(Measure measure) {
    String value =
        MeasureWords.of(measure) + " is " + Numbers.significant(baseline.number(measure), 3);
    List<Effect> top = strongest(measure, 3);
    if (top.isEmpty()) {
      return value + ", and a change of 1% in no parameter moves it.";
    }
    double elasticity = top.get(0).elasticity().value();
    String next =
        top.stream()
            .skip(1)
            .map(
                e ->
                    "the %s (%s%%)"
                        .formatted(
                            KeyWords.phrase(e.key()),
                            Numbers.significant(e.elasticity().value(), 3)))
            .collect(Collectors.joining(" and "));
    return "%s, and is most sensitive to the %s: making that 1%% larger in size %s it by %s%%.%s"
        .formatted(
            value,
            KeyWords.phrase(top.get(0).key()),
            elasticity > 0 ? "raises" : "lowers",
            Numbers.significant(Math.abs(elasticity), 3),
            next.isEmpty() ? "" : " Next: " + next + ".");
  }

  private TextTable ranking(Measure measure) {
    TextTable table =
        new TextTable(
            "Elasticities of " + MeasureWords.phrase(measure),
            "Parameter",
            "Key",
            "Value",
            "Elasticity",
            "Note");
    for (Effect e : ranked(measure, false)) {
      table.row(
          KeyWords.of(e.key()),
          e.key(),
          Numbers.plain(e.value()),
          Numbers.fixed(e.elasticity().value(), 3),
          note(e));
    }
    return table;
  }

  /** A degree and a percent cannot be set against each other, so these are ranked apart. */
  private void degrees(Measure measure, Results results) {
    List<Effect> ranked = ranked(measure, true);
    if (ranked.isEmpty()) {
      return;
    }
    TextTable table =
        new TextTable(
            "Temperature and " + MeasureWords.phrase(measure),
            "Parameter",
            "Key",
            "Value",
            "% per °C",
            "Note");
    ranked.forEach(
        e ->
            table.row(
                KeyWords.of(e.key()),
                e.key(),
                Numbers.plain(e.value()),
                Numbers.fixed(e.elasticity().value(), 2),
                note(e)));
    results.table(table);
    List<Effect> felt =
        ranked.stream().filter(e -> e.size() > NEGLIGIBLE).limit(MOST_BARS).toList();
    if (!felt.isEmpty()) {
      results.finding(
          "For each °C added, %s changes at a rate of %s."
              .formatted(
                  MeasureWords.phrase(measure),
                  felt.stream()
                      .limit(2)
                      .map(
                          e ->
                              Numbers.significant(e.elasticity().value(), 3)
                                  + "% with the "
                                  + KeyWords.phrase(e.key()))
                      .collect(Collectors.joining(", and "))));
    }
    if (felt.size() > 1) {
      results.figure(
          "per-degree-" + measure.name(),
          MeasureWords.of(measure) + ": the percent change for each °C added to a parameter.",
          () -> chart(measure, felt, "Change (% per °C)"));
    }
  }

  private TextTable others(Measure first) {
    TextTable table = new TextTable("The other results", "Result", "Value", "Largest elasticities");
    for (Measure measure : shown()) {
      if (!measure.equals(first)) {
        String largest =
            strongest(measure, 2).stream()
                .map(
                    e ->
                        KeyWords.phrase(e.key())
                            + ": "
                            + Numbers.fixed(e.elasticity().value(), 2)
                            + (e.elasticity().isRough() ? " (" + ROUGH + ")" : ""))
                .collect(Collectors.joining("; "));
        table.row(
            MeasureWords.of(measure),
            isFloor(measure) ? MeasureWords.FLOOR : baseline.number(measure),
            largest.isEmpty() ? "none moves it" : largest);
      }
    }
    return table;
  }

  private Bars chart(Measure measure, List<Effect> shown, String unit) {
    double[] values = shown.stream().mapToDouble(e -> e.elasticity().value()).toArray();
    return new Bars(
            "",
            shown.stream().map(e -> KeyWords.raised(KeyWords.phrase(e.key()))).toList(),
            Axis.of(unit))
        .title(MeasureWords.of(measure))
        .horizontal()
        .series("", values, Colour.BLUE);
  }

  private List<Effect> strongest(Measure measure, int most) {
    return ranked(measure, false).stream().filter(e -> e.size() > NEGLIGIBLE).limit(most).toList();
  }

  private List<Effect> ranked(Measure measure) {
    return Stream.concat(ranked(measure, false).stream(), ranked(measure, true).stream()).toList();
  }

  private List<Effect> ranked(Measure measure, boolean perDegree) {
    return effects.getOrDefault(measure, List.of()).stream()
        .filter(effect -> effect.isPerDegree() == perDegree)
        .sorted(Comparator.comparingDouble(Effect::size).reversed())
        .toList();
  }

  static String note(Effect effect) {
    Elasticity elasticity = effect.elasticity();
    if (Double.isNaN(elasticity.down()) || Double.isNaN(elasticity.up())) {
      return effect.size() < 0 ? "no result either way" : ONE_SIDED;
    }
    return effect.isRough() ? ROUGH : "";
  }
}
