package dev.smolt.studies.internal.sweep;

import dev.smolt.models.lifehistory.Doubt;
import dev.smolt.studies.Measure;
import dev.smolt.studies.Measure.Kind;
import dev.smolt.studies.internal.folder.Ledger;
import dev.smolt.studies.internal.folder.RunResult;
import dev.smolt.studies.internal.numerics.SobolIndex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoublePredicate;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/** The measures that a report sums up, as a number for each run; NaN where a run has none. */
public final class Columns {
  /** A very large sweep reports on its first measures only, so that any heap holds them. */
  private static final int MOST_CELLS = 8_000_000;

  private static final int FAILURES_KEPT = 10;

  public final int runs;
  public final Map<Integer, String> firstFailures = new LinkedHashMap<>();
  private final Map<Measure, double[]> columns = new LinkedHashMap<>();
  private final Map<Measure, List<String>> words = new HashMap<>();
  private int failed;
  private int withoutCohortR0;
  private int absurd;

  /**
   * The spread of a measure over the runs that have it: mean, SD, and the 2.5%, 50% and 97.5%
   * points.
   */
  public record Summary(int runs, double mean, double sd, double low, double median, double high) {
    static Summary of(double[] values) {
      Percentile asInR = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
      asInR.setData(values);
      return new Summary(
          values.length,
          StatUtils.mean(values),
          Math.sqrt(StatUtils.variance(values)),
          asInR.evaluate(2.5),
          asInR.evaluate(50),
          asInR.evaluate(97.5));
    }
  }

  /** Reads every run of a finished sweep. */
  public Columns(Ledger ledger, int runs) {
    this.runs = runs;
    ledger.measures().stream()
        .filter(measure -> measure.kind() != Kind.DETAIL)
        .limit(MOST_CELLS / runs)
        .forEach(measure -> columns.put(measure, new double[runs]));
    for (int run = 0; run < runs; run++) {
      take(run, ledger.result(run));
    }
    double[] cohortR0 = columns.remove(Measure.COHORT_R0);
    if (cohortR0 == null) {
      withoutCohortR0 = 0;
    } else if (withoutCohortR0 == 0 && !Arrays.equals(cohortR0, columns.get(Measure.R0))) {
      Map<Measure, double[]> rest = new LinkedHashMap<>(columns);
      columns.clear();
      columns.put(Measure.COHORT_R0, cohortR0);
      columns.putAll(rest);
    }
  }

  /** The R0 to lead with: the cohort's, if fish vary and every run has it. */
  public Measure r0() {
    return columns.containsKey(Measure.COHORT_R0) ? Measure.COHORT_R0 : Measure.R0;
  }

  /** If some runs have the cohort's R0, how many lack it, since an earlier Smolt solved them. */
  public int withoutCohortR0() {
    return withoutCohortR0;
  }

  /** How many runs have a cohort's R0 that no real population has. */
  public int absurd() {
    return absurd;
  }

  /** Whether the runs count smolts, and none has any. */
  public boolean noSmolts() {
    return columns.containsKey(Measure.SMOLTS_PER_FRY)
        && Arrays.stream(finite(Measure.SMOLTS_PER_FRY)).allMatch(Doubt::isNoSmolts);
  }

  /** The runs that failed. */
  public int failed() {
    return failed;
  }

  /** The measures of these kinds that some run has. */
  public List<Measure> of(Kind... kinds) {
    return columns.keySet().stream()
        .filter(measure -> List.of(kinds).contains(measure.kind()) && finite(measure).length > 0)
        .toList();
  }

  /** The measures that are numbers. */
  public List<Measure> quantities() {
    return of(Kind.values()).stream().filter(Measure::isQuantity).toList();
  }

  /** Fitness, the first share and the first threshold that varies and that half the runs have. */
  public List<Measure> headlines() {
    List<Measure> headlines = new ArrayList<>(of(Kind.FITNESS));
    of(Kind.SHARE).stream().limit(1).forEach(headlines::add);
    of(Kind.THRESHOLD).stream()
        .filter(this::varies)
        .min(Comparator.comparingInt(measure -> Math.max(runs / 2, runs - finite(measure).length)))
        .ifPresent(headlines::add);
    return headlines.isEmpty() ? quantities().stream().limit(3).toList() : headlines;
  }

  /** The first measure that is a word. */
  public Optional<Measure> category() {
    return of(Kind.CATEGORY).stream().findFirst();
  }

  /** Each run's value; for a category, the place of its word among {@link #words}. */
  public double[] values(Measure measure) {
    return Objects.requireNonNull(columns.get(measure));
  }

  /** The values of the runs that have one. */
  public double[] finite(Measure measure) {
    return Arrays.stream(values(measure)).filter(Double::isFinite).toArray();
  }

  /** Whether runs differ by more than rounding. */
  public boolean varies(Measure measure) {
    var all = Arrays.stream(finite(measure)).summaryStatistics();
    return all.getMax() - all.getMin() > 1e-9 * Math.abs(all.getMax());
  }

  /** A category's words, in the order in which they first came. */
  public List<String> words(Measure category) {
    return words.computeIfAbsent(category, first -> new ArrayList<>());
  }

  /** The spread of a measure. */
  public Summary summary(Measure measure) {
    return Summary.of(finite(measure));
  }

  /** Of the runs that have a measure, the share whose value passes a test. */
  public double share(Measure measure, DoublePredicate test) {
    double[] values = finite(measure);
    return (double) Arrays.stream(values).filter(test).count() / values.length;
  }

  /** Each key's part in a measure's variance, if the runs are a Sobol design of so many keys. */
  public List<SobolIndex> sobolIndices(Measure measure, int keys) {
    return SobolIndex.of(values(measure), keys);
  }

  private void take(int run, RunResult result) {
    if (result.failed() && failed++ < FAILURES_KEPT) {
      firstFailures.put(run, result.reason());
    }
    double cohortR0 = result.values().number(Measure.COHORT_R0);
    withoutCohortR0 += !result.failed() && Double.isNaN(cohortR0) ? 1 : 0;
    absurd += Doubt.isAbsurd(cohortR0) ? 1 : 0;
    columns.forEach(
        (measure, column) -> {
          column[run] = result.values().number(measure);
          String word = result.values().word(measure).orElse(null);
          if (word != null) {
            if (!words(measure).contains(word)) {
              words(measure).add(word);
            }
            column[run] = words(measure).indexOf(word);
          }
        });
  }
}
