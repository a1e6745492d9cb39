package dev.smolt.report.internal.river;

import static dev.smolt.studies.internal.river.Misses.CLASS_MM;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.smolt.data.internal.fish.Survey;
import dev.smolt.data.internal.text.Numbers;
import dev.smolt.report.internal.fit.DataWords;
import dev.smolt.report.internal.output.Results;
import dev.smolt.report.internal.output.TextTable;
import dev.smolt.studies.internal.river.Misses;
import dev.smolt.studies.internal.river.Overlay;
import dev.smolt.studies.internal.river.Overlay.Spread;
import dev.smolt.studies.internal.river.Score;
import dev.smolt.studies.internal.river.Score.When;
import java.util.List;

/** Surveys beside a model: how likely they are, and in plain words where it misses. */
public final class ScoreReport {
  private static final List<String> QUARTERS =
      List.of("Jan to Mar", "Apr to Jun", "Jul to Sep", "Oct to Dec");

  private final Score score;
  private final Results results;
  private final ObjectNode json;
  private final String file;

  private ScoreReport(Score score, Results results, ArrayNode list) {
    this.score = score;
    this.results = results;
    file = String.valueOf(score.survey().file().getFileName());
    json =
        list.addObject()
            .put("kind", score.survey().kind().word())
            .put("file", score.survey().file().toString())
            .put("n", Math.round(score.survey().size()))
            .put("log_likelihood", score.logLikelihood())
            .put("outlier_share", score.outliers());
  }

  /** Adds every survey. */
  public static void add(List<Score> scores, Results results) {
    double total = scores.stream().mapToDouble(Score::logLikelihood).sum();
    ArrayNode list = results.json().put("log_likelihood", total).putArray("data");
    TextTable table =
        new TextTable("", "File", "Holds", "Fish", "Log-likelihood", "Per fish", "Outliers");
    for (Score score : scores) {
      ScoreReport one = new ScoreReport(score, results, list);
      double fish = score.survey().size();
      table.row(
          one.file,
          score.survey().kind().word(),
          Numbers.fixed(fish, 0),
          Numbers.fixed(score.logLikelihood(), 1),
          Numbers.fixed(score.logLikelihood() / fish, 3),
          Numbers.percent(score.outliers()));
      one.warn();
      one.lengths();
      one.ages();
      one.choices();
      one.conclude();
      DataWords.add(
          results,
          score.survey().file(),
          Numbers.fixed(fish, 0) + " " + holds(score.survey().kind()),
          score.survey().omissions());
      ScoreFigures.add(score, results);
    }
    results
        .answer(MissWords.verdict(scores))
        .basis(
            "The model's fish are set beside those, with errors of measurement. Every length is taken to be as easy to catch as any other, and one fish in a hundred to follow no model.")
        .basis(MissWords.RULE)
        .table(table)
        .closing(
            "The log-likelihood is "
                + Numbers.fixed(total, 1)
                + ". Of two scenarios on the same fish, the one with the higher fits better.");
    results.csv(
        "check.csv",
        List.of("file", "quantity", "age", "quarter", "from", "to", "observed", "expected"),
        rows -> scores.forEach(score -> rows(score, rows)));
  }

  static String words(When when) {
    return when.equals(When.ON_LEAVING)
        ? "Smolts"
        : "Age " + when.age() + ", " + QUARTERS.get(when.quarter());
  }

  private void warn() {
    if (score.isHopeless()) {
      results.warning(
          "The model gives %s of the fish in %s no chance, so they count as outliers and the likelihood says little. %s"
              .formatted(Numbers.percent(score.outliers()), file, cause()));
    }
    if (score.survey().size() < Misses.FEW) {
      results.warning(
          file
              + " holds only "
              + Numbers.fixed(score.survey().size(), 0)
              + " fish, which is too few to show where a model misses.");
    }
  }

  private String cause() {
    boolean nobody =
        score.ages().modelled().fish() == 0
            && score.lengths().values().stream()
                .allMatch(overlay -> overlay.modelled().fish() == 0);
    String vary =
        "Check the length unit and how ages are counted (they go up on Jan 1), and let the fish vary with variation.growth_cv.";
    return switch (score.survey().kind()) {
      case CHOICES ->
          "Its threshold is sharp, or far from theirs; fit variation.threshold_sd_mm and variation.threshold_shift_mm.";
      case SMOLTS -> nobody ? "It has no smolts at all; see its rules with `smolt solve`." : vary;
      case LENGTHS ->
          nobody
              ? "It has no fish in fresh water at those ages and dates; check emergence.date and spawning.last_age."
              : vary;
    };
  }

  private void lengths() {
    if (score.lengths().isEmpty()) {
      return;
    }
    TextTable table =
        new TextTable(
            "Lengths in " + file + " (mm)",
            "Group",
            "Fish",
            "Mean",
            "Model's mean",
            "SD",
            "Model's SD");
    ArrayNode list = json.putArray("lengths");
    score
        .lengths()
        .forEach(
            (when, overlay) -> {
              Spread seen = overlay.seen();
              Spread model = overlay.modelled();
              table.row(
                  words(when),
                  Numbers.fixed(seen.fish(), 0),
                  Numbers.fixed(seen.mean(), 1),
                  Numbers.fixed(model.mean(), 1),
                  Numbers.fixed(seen.sd(), 1),
                  Numbers.fixed(model.sd(), 1));
              ObjectNode row = list.addObject();
              if (!when.equals(When.ON_LEAVING)) {
                row.put("age", when.age()).put("quarter", when.quarter() + 1);
              }
              row.put("n", Math.round(seen.fish()))
                  .put("mean_mm", seen.mean())
                  .put("model_mean_mm", model.mean())
                  .put("sd_mm", seen.sd())
                  .put("model_sd_mm", model.sd());
            });
    results.table(table);
  }

  private void ages() {
    Overlay ages = score.ages();
    double fish = ages.seen().fish();
    if (fish == 0) {
      return;
    }
    TextTable table =
        new TextTable("Smolts in " + file, "Age (years)", "Fish", "Share", "Model's share");
    ArrayNode list = json.putArray("ages");
    for (int age : ScoreFigures.used(ages)) {
      double seen = ages.observed()[age] / fish;
      double model = ages.expected()[age] / fish;
      table.row(
          age,
          Numbers.fixed(ages.observed()[age], 0),
          Numbers.percent(seen),
          Numbers.percent(model));
      list.addObject()
          .put("age", age)
          .put("n", Math.round(ages.observed()[age]))
          .put("share", seen)
          .put("model_share", model);
    }
    results.table(table);
  }

  private void choices() {
    double fish = score.measured().seen().fish();
    if (fish == 0) {
      return;
    }
    double[] measured = score.measured().binned(CLASS_MM).observed();
    Overlay smolted = score.smolted().binned(CLASS_MM);
    json.put("smolted_share", smolted.seen().fish() / fish)
        .put("model_smolted_share", smolted.modelled().fish() / fish);
    TextTable table =
        new TextTable("Who smolted in " + file, "Length (mm)", "Fish", "Smolted", "By the model");
    ArrayNode list = json.putArray("choices");
    for (int i = 0; i < measured.length; i++) {
      if (measured[i] > 0) {
        double seen = smolted.observed()[i] / measured[i];
        double model = smolted.expected()[i] / measured[i];
        String lengths = MissWords.lengthClass(i * CLASS_MM);
        table.row(
            lengths, Numbers.fixed(measured[i], 0), Numbers.percent(seen), Numbers.percent(model));
        list.addObject()
            .put("from_mm", i * CLASS_MM)
            .put("to_mm", (i + 1) * CLASS_MM)
            .put("n", Math.round(measured[i]))
            .put("share", seen)
            .put("model_share", model);
      }
    }
    results.table(table);
  }

  private void conclude() {
    ArrayNode misses = json.putArray("misses");
    for (MissWords part : MissWords.of(score)) {
      part.misses().forEach(misses::add);
      if (part.isMissed()) {
        results.finding(part.finding());
      }
    }
  }

  private static String holds(Survey.Kind kind) {
    return switch (kind) {
      case LENGTHS -> "lengths at known ages and dates";
      case CHOICES -> "choices to smolt or to wait";
      case SMOLTS -> "smolts";
    };
  }

  private static void rows(Score score, Results.Rows rows) {
    score
        .lengths()
        .forEach(
            (when, overlay) -> rows(score, "length_mm", when, overlay, ScoreFigures.BAR_MM, rows));
    rows(score, "smolt_age", When.ON_LEAVING, score.ages(), 1, rows);
    rows(score, "measured_by_length_mm", When.ON_LEAVING, score.measured(), CLASS_MM, rows);
    rows(score, "smolted_by_length_mm", When.ON_LEAVING, score.smolted(), CLASS_MM, rows);
  }

  private static void rows(
      Score score, String quantity, When when, Overlay overlay, int width, Results.Rows rows) {
    Overlay bins = overlay.binned(width);
    boolean dated = !when.equals(When.ON_LEAVING);
    for (int i : ScoreFigures.used(bins)) {
      rows.add(
          score.survey().file().toString(),
          quantity,
          dated ? when.age() : null,
          dated ? when.quarter() + 1 : null,
          i * width,
          (i + 1) * width,
          bins.observed()[i],
          bins.expected()[i]);
    }
  }
}
