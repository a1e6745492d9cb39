package dev.smolt.studies.lifehistory;

import dev.smolt.models.lifehistory.Cohort;
import dev.smolt.models.lifehistory.Fates;
import dev.smolt.models.lifehistory.Fates.Count;
import dev.smolt.models.lifehistory.LifeHistory;
import dev.smolt.models.lifehistory.Mix;
import dev.smolt.models.lifehistory.Occasion;
import dev.smolt.models.lifehistory.Rules;
import dev.smolt.solver.Backend;
import dev.smolt.solver.Interval;
import dev.smolt.studies.Measure;
import dev.smolt.studies.Measure.Kind;
import dev.smolt.studies.Outcomes;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;

/** A river's columns in a sweep. They are listed in docs/sweeps.md. */
record LifeHistoryOutcomes(LifeHistory river) {
  Outcomes of(Rules rules, Backend backend, boolean withCohort) {
    Outcomes values = new Outcomes();
    values.put(Measure.R0, rules.r0());
    if (withCohort) {
      cohort(new Cohort(rules).exact(backend), values);
    }
    river
        .occasions()
        .forEach(occasion -> thresholds(occasion, rules.intervalsMm(occasion), values));
    return values;
  }

  /** The same for fish that keep another river's rules, and so have no thresholds of their own. */
  Outcomes under(Rules old, Backend backend) {
    Outcomes values = new Outcomes().put(Measure.R0, old.r0In(river, backend));
    cohort(new Cohort(old, river).exact(backend), values);
    return values;
  }

  private void cohort(Fates fates, Outcomes values) {
    boolean vary = !river.variation().isNone();
    values.put(Measure.COHORT_R0, vary ? Counting.r0(river, fates) : values.number(Measure.R0));
    Mix mix = new Mix(fates);
    double maturing = fates.total(Count.MATURING);
    double smolts = fates.total(Count.TO_SEA);
    double ages = 0;
    double lengths = 0;
    for (int age = 0; age <= fates.lastAge(); age++) {
      ages += fates.at(Count.TO_SEA, age) * age;
      lengths += fates.at(Count.TO_SEA, age) * fates.meanSmoltMm(age).orElse(0);
    }
    values.put(Measure.LIFE_HISTORY, Measure.lifeHistory(mix.seaEggs()));
    values.put(Measure.ANADROMOUS_EGG_SHARE, mix.seaEggs());
    values.put(
        new Measure("smolting_share", "Commitments that are to smolt", Kind.SHARE), mix.smolting());
    values.put(Measure.SMOLTS_PER_FRY, smolts);
    values.put(
        new Measure("maturing_per_fry", "Fish maturing in the stream, per fry", Kind.COHORT),
        maturing);
    values.put(new Measure("mean_smolt_age", "Mean smolt age (years)", Kind.COHORT), ages / smolts);
    values.put(
        new Measure("mean_smolt_mm", "Mean smolt length (mm)", Kind.COHORT), lengths / smolts);
  }

  private void thresholds(Occasion occasion, List<Interval> intervals, Outcomes values) {
    String window = occasion.window().name();
    String name = window + "_age" + occasion.age() + (occasion.inLagoon() ? "_lagoon_mm" : "_mm");
    String label =
        window.replace('_', ' ')
            + ", age "
            + occasion.age()
            + (occasion.inLagoon() ? ", lagoon" : "");
    Interval last =
        intervals.isEmpty()
            ? new Interval(Double.NaN, Double.NaN)
            : intervals.get(intervals.size() - 1);
    values.put(
        new Measure("threshold_" + name, "Threshold: " + label + " (mm)", Kind.THRESHOLD),
        last.from());
    values.put(
        new Measure("upper_" + name, "Upper limit: " + label + " (mm)", Kind.THRESHOLD),
        last.to() < river.grid().max() ? last.to() : Double.NaN);
    values.put(
        new Measure("intervals_" + name, "Intervals: " + label + " (mm)", Kind.DETAIL),
        intervals.stream()
            .map(interval -> hundredths(interval.from()) + ".." + hundredths(interval.to()))
            .collect(Collectors.joining(" ")));
  }

  private static String hundredths(double mm) {
    return BigDecimal.valueOf(Math.round(100 * mm), 2).toPlainString();
  }
}
