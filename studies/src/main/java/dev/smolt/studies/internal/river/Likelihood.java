package dev.smolt.studies.internal.river;

import dev.smolt.data.internal.fish.Survey;
import dev.smolt.data.internal.fish.Survey.Fish;
import dev.smolt.fitting.internal.Evidence;
import dev.smolt.models.lifehistory.LifeHistory;
import dev.smolt.scenarios.setting.Standing;
import dev.smolt.solver.Backend;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** How likely some surveys are in a river. Threads may share it. */
public final class Likelihood {
  /** The chance of one observation, in its two parts. For a length it is a chance per mm. */
  record Chance(double byModel, double asOutlier) {
    double log() {
      return StrictMath.log((1 - Errors.OUTLIERS) * byModel + Errors.OUTLIERS * asOutlier);
    }

    boolean isOutlier() {
      return (1 - Errors.OUTLIERS) * byModel < Errors.OUTLIERS * asOutlier;
    }
  }

  private final List<Survey> surveys;
  private final Errors errors;

  /** The years in order, after {@link Survey#UNKNOWN}. */
  private final int[] parts;

  /** Prepares to score some surveys. */
  public Likelihood(List<Survey> surveys, Errors errors) {
    this.surveys = surveys;
    this.errors = errors;
    IntStream years =
        surveys.stream().flatMap(survey -> survey.fish().stream()).mapToInt(Fish::year);
    parts = IntStream.concat(IntStream.of(Survey.UNKNOWN), years).distinct().sorted().toArray();
  }

  /** The surveys. */
  public List<Survey> surveys() {
    return surveys;
  }

  /** How many years or cohorts their fish are known to come from. */
  public int years() {
    return parts.length - 1;
  }

  /** Each survey beside what a river's model expects. */
  public List<Score> scores(LifeHistory river, Backend backend) {
    Prediction prediction = new Prediction(river, surveys, errors, backend);
    return surveys.stream().map(survey -> Score.of(survey, prediction)).toList();
  }

  /** The fish as evidence for a model of the rivers at some points. Each year's are a cluster. */
  Evidence evidence(Function<double[], Optional<LifeHistory>> riverAt, Backend backend) {
    List<Fish> all = surveys.stream().flatMap(survey -> survey.fish().stream()).toList();
    return new Evidence(
        z -> riverAt.apply(z).map(river -> logChances(river, backend)),
        all.stream().mapToDouble(Fish::count).toArray(),
        all.stream().mapToInt(fish -> Arrays.binarySearch(parts, fish.year())).toArray());
  }

  private double[] logChances(LifeHistory river, Backend backend) {
    Prediction prediction = new Prediction(river, surveys, errors, backend);
    return surveys.stream()
        .flatMapToDouble(
            survey ->
                survey.fish().stream()
                    .mapToDouble(fish -> chance(survey.kind(), fish, prediction).log()))
        .toArray();
  }

  static Chance chance(Survey.Kind kind, Fish fish, Prediction model) {
    return switch (kind) {
      case LENGTHS ->
          new Chance(Prediction.at(model.lengths(fish), fish.lengthMm()), 1 / model.spanMm());
      case CHOICES -> {
        double smolts = model.chanceOfSmolting(fish);
        yield new Chance(fish.smolted() ? smolts : 1 - smolts, 0.5);
      }
      case SMOLTS -> {
        double[] byMm = model.smolts(fish.age());
        double ofAge = fish.age() == Survey.UNKNOWN ? 1 : 1.0 / model.ages();
        yield Double.isNaN(fish.lengthMm())
            ? new Chance(StatUtils.sum(byMm), ofAge)
            : new Chance(Prediction.at(byMm, fish.lengthMm()), ofAge / model.spanMm());
      }
    };
  }

  /** That of a value which is fitted to these fish. */
  Standing standing() {
    String files =
        surveys.stream()
            .map(survey -> String.valueOf(survey.file().getFileName()))
            .distinct()
            .collect(Collectors.joining(", "));
    return new Standing(Standing.Kind.FITTED, "By smolt fit river, to " + files);
  }
}
